// The macro expands the source as its author wrote it. A compiler that ran first may have renamed
// or dropped what only a cluster uses, so what it made is refused.
import { readFileSync } from "node:fs";
import { placeOf } from "@zalgo/common/internal";
import { NAMES_MACROS } from "./bindings.ts";
import { EmbedError } from "./error.ts";
import { expand, type Expansion, type TransformOptions } from "./expand.ts";

/** Matches the name of a file that the macro can read. */
export const SOURCE_FILE = /\.(?:[cm]?[jt]sx?|vue|svelte)$/i;

/** A module's id without its query. */
export function pathOf(id: string): string {
  return id.replace(/\?.*/, "");
}

/** The text of the file behind a module, unless the module is a virtual one. */
export function writtenText(id: string): string | undefined {
  try {
    return readFileSync(pathOf(id), "utf8");
  } catch {
    return undefined;
  }
}

/**
 * The error for a module that another compiler has had first. Its place is where `written` imports
 * the macros.
 */
export function compiledError(file: string, written: string): EmbedError {
  const problem = {
    code: "compiled",
    reason:
      "Another compiler had this file before the macro, and may have renamed or dropped what a cluster uses",
    remedy: "Put the macro first, or leave the file to a compiler that takes the macro's output.",
  };
  return new EmbedError(
    problem,
    pathOf(file),
    placeOf(written, Math.max(0, written.search(NAMES_MACROS))),
  );
}

/** Tools drop a byte order mark and the comment that names a source map, and may change line ends. */
const essence = (text: string): string =>
  text.replace(/\/[/*][#@] sourceMappingURL=.*|[\r\ufeff]/g, "").trim();

/**
 * Expands a module that a tool hands over, after making sure that it is what its file says.
 * @throws EmbedError with the code `compiled` if it is not.
 */
export function expandAsWritten(
  code: string,
  id: string,
  options?: TransformOptions,
): Expansion | undefined {
  const expansion = expand(code, id, options);
  const written = expansion && writtenText(id);
  // A script block of a page is a part of its file.
  if (written !== undefined && !essence(written).includes(essence(code)))
    throw compiledError(id, written);
  return expansion;
}

/** Call this when `importer` turns out to load the macros at run time. That is fine only for zalgofy. */
export function checkImporter(importer: string): undefined {
  const written = writtenText(importer);
  if (!written?.includes("zalgoEmbed")) return;
  const path = pathOf(importer);
  if (SOURCE_FILE.test(path) && NAMES_MACROS.test(expand(written, path)?.code ?? written)) return;
  throw compiledError(path, written);
}

/** The code of an expansion, with its source map in a comment. */
export function withInlineMap({ code, map }: Expansion): string {
  return `${code}\n//# sourceMappingURL=${map.toUrl()}`;
}
