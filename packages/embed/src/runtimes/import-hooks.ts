// The Node hook for `import`. Another loader, such as tsx, can come before or after it.
import {
  syncBuiltinESMExports,
  type LoadFnOutput,
  type LoadHook,
  type LoadHookContext,
} from "node:module";
import { fileURLToPath } from "node:url";
import { compiledError, withInlineMap, writtenText } from "../as-written.ts";
import { NAMES_MACROS } from "../bindings.ts";
import { expand } from "../expand.ts";
import { fromEnvironment } from "../options.ts";
import { answerReads } from "./require-hook.ts";

/** A module that uses macros: its text on disk (`written`), and that text expanded (`source`). */
interface Expanded {
  readonly path: string;
  readonly written: string;
  readonly source: string;
}

function textOf({ source }: LoadFnOutput): string {
  return typeof source === "string" ? source : new TextDecoder().decode(source);
}

function expansionOf(url: string, loaded: LoadFnOutput): Expanded | undefined {
  const isCode = loaded.source && /^(?:module|commonjs)/.test(loaded.format ?? "");
  if (!isCode || !NAMES_MACROS.test(textOf(loaded))) return undefined;
  const path = url.startsWith("file:") ? fileURLToPath(url) : url;
  const written = writtenText(path) ?? textOf(loaded);
  const expansion = expand(written, path, fromEnvironment());
  return expansion && { path, written, source: withInlineMap(expansion) };
}

const isAsWritten = (loaded: LoadFnOutput, { written }: Expanded): boolean =>
  textOf(loaded).trim() === written.trim();

/** Throws if the next loader ignored the expanded source and read the file again. */
function checked(loaded: LoadFnOutput, { path, written, source }: Expanded): LoadFnOutput {
  if (NAMES_MACROS.test(textOf(loaded)) && !NAMES_MACROS.test(source))
    throw compiledError(path, written);
  return loaded;
}

// If the next loader compiled the file, both hooks call it again with the expanded source in the
// context. Node's own loader, at the end of the chain, returns that source instead of reading the
// file.

/** The hook for `module.register`. */
export const load: LoadHook = async (url, context, next) => {
  const loaded = await next(url, context);
  const expanded = expansionOf(url, loaded);
  if (!expanded) return loaded;
  const { source } = expanded;
  if (isAsWritten(loaded, expanded)) return { ...loaded, source };
  return checked(await next(url, { ...context, source } as LoadHookContext), expanded);
};

/** The hook for `module.registerHooks`. */
export function loadSync(
  url: string,
  context: object,
  next: (url: string, context: object) => LoadFnOutput,
): LoadFnOutput {
  const loaded = next(url, context);
  const expanded = expansionOf(url, loaded);
  if (!expanded) return loaded;
  const { path, source } = expanded;
  if (isAsWritten(loaded, expanded)) return { ...loaded, source };
  // For CommonJS, tsx reads the file itself instead of calling Node's loader.
  const stop = answerReads(path);
  syncBuiltinESMExports();
  try {
    return checked(next(url, { ...context, source }), expanded);
  } finally {
    stop();
    syncBuiltinESMExports();
  }
}
