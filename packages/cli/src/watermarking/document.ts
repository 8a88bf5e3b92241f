// Reads a file that is to be marked, and refuses one that tags would break.
import { basename, extname } from "node:path";
import { collect } from "@zalgo/common/files/internal";
import {
  archiveKind,
  concatBytes,
  printable,
  readSavedText,
  saveAs,
  sniffEncoding,
} from "@zalgo/common/internal";
import { inMemory } from "@zalgo/carriers/files";
import { FileScanner, type FileType } from "@zalgo/scan/files";
import { watermarker, type CopyOptions, type PlacementOptions } from "@zalgo/watermark";
import { usageError } from "../errors.ts";
import { nameOf, openPath } from "../io/input.ts";
import { say, type Streams } from "../io/streams.ts";

type Syntax = NonNullable<PlacementOptions["syntax"]>;

/** Returns the bytes of one recipient's copy of a file. */
export type Copier = (options: CopyOptions) => Uint8Array;

/** The types of file whose text can be neither marked nor traced. */
export const BINARY_TYPES: readonly FileType[] = ["binary", "pdf", "png", "jpeg"];

const EXTENSIONS: Record<Syntax, readonly string[]> = {
  text: ["", ".txt", ".text"],
  markdown: [".md", ".markdown", ".mdown", ".mkd"],
  html: [".html", ".htm", ".xhtml"],
};
const SYNTAXES = Object.keys(EXTENSIONS) as Syntax[];

/** Matches the files of code that have no extension, such as `.bashrc` and `Makefile`. */
const CODE_NAME = /^(?:\.\w+|[A-Z]\w+file|makefile)$/;
/** Matches the start of a script, and of HTML or XML. */
const CODE_START = /^(?:#!\/|\s*<(?:[?!](?!--)|html\b))/i;

function syntaxOf(path: string, text: string): Syntax | undefined {
  const syntax = SYNTAXES.find((each) => EXTENSIONS[each].includes(extname(path).toLowerCase()));
  const isCode = syntax !== "html" && (CODE_NAME.test(basename(path)) || CODE_START.test(text));
  return isCode ? undefined : syntax;
}

const DECLARED_CHARSET = /<(?:meta|\?xml)\s[^<>]{0,200}(?:charset|encoding)\s*=\s*["']?([\w-]+)/i;

/** A browser decodes a page as that declares, and would show a tag in UTF-8 as garbage otherwise. */
function checkCharset(path: string, page: string, io: Streams): void {
  const declared = DECLARED_CHARSET.exec(page)?.[1];
  const remedy = 'Save it as UTF-8, with <meta charset="utf-8">.';
  if (declared === undefined)
    say(io, `${nameOf(path)} declares no charset, so a browser may show its tags. ${remedy}`);
  else if (!/^utf-?8$/i.test(declared))
    throw usageError(`${nameOf(path)} declares ${declared}, in which tags would show`, remedy);
}

/** Reads the file at `path`, and finds the places for its tags. Its syntax is `given`, or else follows its extension. */
export async function copierFor(
  path: string,
  { syntax: given, every }: { syntax?: string | undefined; every: number | undefined },
  io: Streams,
): Promise<Copier> {
  if (given !== undefined && !SYNTAXES.includes(given as Syntax))
    throw usageError(
      `"${printable(given)}" is not a value of --syntax`,
      "Use text, markdown or html.",
    );
  const refuse = (remedy: string): never => {
    const reason = "only DOCX, HTML, Markdown and plain text can";
    throw usageError(`${nameOf(path)} cannot be marked: ${reason}`, remedy);
  };
  const bytes = await collect(openPath(path, io).chunks);
  if (/\.do[ct][xm]$/i.test(path))
    return (await import("@zalgo/watermark/docx")).docxWatermarker(bytes, { every });
  const { type } = new FileScanner(bytes);
  if (archiveKind(inMemory(bytes), path) || BINARY_TYPES.includes(type) || type === "rtf")
    refuse("Save it as a .docx or .txt file, and mark that.");
  const text = readSavedText(bytes);
  if (text.includes("\0")) refuse("If it is text, save it as UTF-8.");
  const syntax =
    (given as Syntax | undefined) ??
    syntaxOf(path, text) ??
    refuse("If it is prose, add --syntax text, markdown or html.");
  const encoding = sniffEncoding(bytes);
  const bom = bytes.subarray(0, encoding.bomLength);
  if (syntax === "html" && bom.length === 0) checkCharset(path, text, io);
  const copyFor = watermarker(text, { every, syntax });
  return (options) => concatBytes([bom, saveAs(copyFor(options), encoding)]);
}
