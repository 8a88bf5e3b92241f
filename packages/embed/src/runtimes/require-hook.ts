// The Node hook for `require`. tsx reads files itself and calls no other hook, so the only way to
// run before it is to intercept `readFileSync`.
import fs from "node:fs";
import Module from "node:module";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { placeOf } from "@zalgo/common/internal";
import { pathOf, SOURCE_FILE, withInlineMap, writtenText } from "../as-written.ts";
import { NAMES_MACROS } from "../bindings.ts";
import { EmbedError } from "../error.ts";
import { expand } from "../expand.ts";
import { languageOf } from "../language.ts";
import { fromEnvironment } from "../options.ts";
import { parse } from "../syntax.ts";

/** The internal methods of a CommonJS module that loaders conventionally patch. */
interface Loading {
  load: (this: Loading, path: string) => void;
  _compile: (this: Loading, code: string, path: string, format?: string) => unknown;
}

/**
 * Patches `readFileSync` to return the expanded source of `path`. Returns a function that removes
 * the patch.
 */
export function answerReads(path: string): () => void {
  const { readFileSync } = fs;
  const url = pathToFileURL(path).href;
  fs.readFileSync = ((...args: Parameters<typeof readFileSync>) => {
    const content = readFileSync(...args);
    const expansion =
      String(args[0]) === path || String(args[0]) === url
        ? expand(String(content), path, fromEnvironment())
        : undefined;
    if (!expansion) return content;
    return typeof content === "string"
      ? withInlineMap(expansion)
      : Buffer.from(withInlineMap(expansion));
  }) as typeof readFileSync;
  const patched = fs.readFileSync;
  return () => {
    if (fs.readFileSync === patched) fs.readFileSync = readFileSync;
  };
}

/** Returns the relative paths in a module's `import` and `export ... from` statements. */
function relativeImports(code: string, path: string): string[] {
  // Only a parser can tell a statement from a string, but this test avoids parsing most files.
  if (!/\b(?:from|import)\s*["']\./.test(code)) return [];
  return parse(code, languageOf(path)).program.body.flatMap((node) => {
    const specifier = "source" in node ? node.source?.value : undefined;
    return specifier?.startsWith(".") ? [pathOf(specifier)] : [];
  });
}

/**
 * Node 20 runs no hooks on the imports of an ES module loaded by `require`, so macros there are an
 * error.
 */
function checkImportsOf(code: string, path: string, seen = new Set([path])): void {
  for (const specifier of relativeImports(code, path)) {
    const imported = resolve(dirname(path), specifier);
    const written = seen.has(imported) ? undefined : writtenText(imported);
    seen.add(imported);
    if (written === undefined) continue;
    if (written.includes("zalgoEmbed") && expand(written, imported)) {
      const reason =
        "This version of Node cannot expand macros in the imports of an ES module that was loaded with require";
      const problem = {
        code: "no-hook",
        reason,
        remedy: "Load it with import, or use Node 22.15 or later.",
      };
      throw new EmbedError(problem, imported, placeOf(written, written.search(NAMES_MACROS)));
    }
    checkImportsOf(written, imported, seen);
  }
}

/** Expands the files that `require` loads, before any other hook compiles them. */
export function hookRequire(hooksSeeImports: boolean): void {
  const prototype = Module.prototype as unknown as Loading;
  const { load } = prototype;
  prototype.load = function (path) {
    const stop = SOURCE_FILE.test(path) ? answerReads(path) : () => undefined;
    const compile = this._compile;
    this._compile = function (code, ...rest) {
      // Remove the patch first, so that the module gets the real content if it reads its own file.
      stop();
      if (!hooksSeeImports && !path.includes("node_modules")) checkImportsOf(code, path);
      return compile.call(this, code, ...rest);
    };
    try {
      load.call(this, path);
    } finally {
      stop();
    }
  };
}
