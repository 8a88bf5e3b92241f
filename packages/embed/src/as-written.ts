// The macro must see the original source. A compiler that runs earlier can rename or remove
// variables that only the code in a cluster uses, so compiled input is rejected.
import { readFileSync } from "node:fs";
import { placeOf } from "@zalgo/common/internal";
import { NAMES_MACROS } from "./bindings.ts";
import { EmbedError } from "./error.ts";
import { expand, type Expansion } from "./expand.ts";
import type { TransformOptions } from "./options.ts";

/** Matches the names of the files that the macro can process. */
export const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|vue|svelte)$/i;

/** Removes the query string from a module id. */
export function pathOf(id: string): string {
  return id.replace(/\?.*/, "");
}

/** Reads a module's file from disk. Returns `undefined` for a virtual module. */
export function writtenText(id: string): string | undefined {
  try {
    return readFileSync(pathOf(id), "utf8");
  } catch {
    return undefined;
  }
}

/**
 * Creates the error for a module that was compiled before the macro ran. It points at the macro
 * import in `written`.
 */
export function compiledError(file: string, written: string): EmbedError {
  const problem = {
    code: "compiled",
    reason:
      "This file was compiled before the macro ran, so names that a cluster uses may have been renamed or removed",
    remedy: "Run the macro first, or use a compiler that accepts the macro's output as its input.",
  };
  return new EmbedError(
    problem,
    pathOf(file),
    placeOf(written, Math.max(0, written.search(NAMES_MACROS))),
  );
}

/** Removes what tools change harmlessly: a byte order mark, the source map comment and CR. */
const essence = (text: string): string =>
  text.replace(/\/[/*][#@] sourceMappingURL=.*|[\r\ufeff]/g, "").trim();

/**
 * Expands a module that a bundler supplies, after checking that it still equals its file on disk.
 * @throws EmbedError with the code `compiled` if it does not.
 */
export function expandAsWritten(
  code: string,
  id: string,
  options?: TransformOptions,
): Expansion | undefined {
  const expansion = expand(code, id, options);
  const written = expansion && writtenText(id);
  // `code` can be one script block of a component, so it only needs to be contained in the file.
  if (written !== undefined && !essence(written).includes(essence(code)))
    throw compiledError(id, written);
  return expansion;
}

/** The options for a trial, after which the real expansion gives the warnings. */
const SILENT: TransformOptions = { onWarning: () => undefined };

/**
 * Call this when `importer` still imports the macros after expansion. It throws if the import is
 * for `zalgoEmbed`, which cannot run at run time.
 */
export function checkImporter(importer: string): undefined {
  const written = writtenText(importer);
  if (!written?.includes("zalgoEmbed")) return;
  const path = pathOf(importer);
  if (SOURCE_FILE.test(path) && NAMES_MACROS.test(expand(written, path, SILENT)?.code ?? written))
    return;
  throw compiledError(path, written);
}

/** Returns the expanded code with an inline source map. */
export function withInlineMap({ code, map }: Expansion): string {
  return `${code}\n//# sourceMappingURL=${map.toUrl()}`;
}
