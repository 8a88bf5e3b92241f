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
import type { WatermarkOptions } from "@zalgo/watermark";
import { usageError } from "../errors.ts";
import { nameOf, openPath } from "../io/input.ts";
import type { Streams } from "../io/streams.ts";

type Syntax = NonNullable<WatermarkOptions["syntax"]>;

/** A text file that can be marked. */
export interface Document {
  readonly text: string;
  readonly syntax: Syntax;
  /** Returns the bytes of a copy, in the file's own encoding and with its byte order mark. */
  readonly toBytes: (copy: string) => Uint8Array;
}

/** The types of file whose text can be neither marked nor traced. */
export const BINARY_TYPES: readonly FileType[] = ["binary", "pdf", "png", "jpeg"];

const EXTENSIONS: Record<Syntax, readonly string[]> = {
  text: ["", ".txt", ".text"],
  markdown: [".md", ".markdown", ".mdown", ".mkd"],
};

/** Matches the files of code that have no extension, such as `.bashrc` and `Makefile`. */
const CODE_NAME = /^(?:\.\w+|[A-Z]\w+file|makefile)$/;
/** Matches the start of a script, and of HTML or XML. */
const CODE_START = /^(?:#!\/|\s*<(?:[?!](?!--)|html\b))/i;

function syntaxOf(path: string, text: string): Syntax | undefined {
  if (CODE_NAME.test(basename(path)) || CODE_START.test(text)) return undefined;
  const extension = extname(path).toLowerCase();
  return (["text", "markdown"] as const).find((syntax) => EXTENSIONS[syntax].includes(extension));
}

/** Reads the file at `path`. Its syntax is `given`, or else follows its extension. */
export async function readDocument(
  path: string,
  given: string | undefined,
  io: Streams,
): Promise<Document> {
  if (given !== undefined && given !== "text" && given !== "markdown")
    throw usageError(`"${printable(given)}" is not a value of --syntax`, "Use text or markdown.");
  const refuse = (remedy: string): never => {
    const reason = "only plain text and Markdown can, not HTML, source code, DOCX or PDF";
    throw usageError(`${nameOf(path)} cannot be marked: ${reason}`, remedy);
  };
  const bytes = await collect(openPath(path, io).chunks);
  const { type } = new FileScanner(bytes);
  if (archiveKind(inMemory(bytes), path) || BINARY_TYPES.includes(type) || type === "rtf")
    refuse("Save its text as a .txt or .md file, and mark that.");
  const text = readSavedText(bytes);
  if (text.includes("\0")) refuse("If it is text, save it as UTF-8.");
  const syntax =
    given ??
    syntaxOf(path, text) ??
    refuse("If it is prose, add --syntax text or --syntax markdown.");
  const encoding = sniffEncoding(bytes);
  const bom = bytes.subarray(0, encoding.bomLength);
  return { text, syntax, toBytes: (copy) => concatBytes([bom, saveAs(copy, encoding)]) };
}
