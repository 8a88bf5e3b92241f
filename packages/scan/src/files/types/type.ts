import type { ByteSource } from "@zalgo/carriers/files";
import type { StreamOptions } from "../../streams/window.ts";

/** A part of a file's source, and the text that it stands for if that is not the source itself. */
export type Run = readonly [source: string, text?: string];

/** A file inside an email. */
export interface Part {
  /** An attachment's name, or `(headers)`, `body.txt` or `body.html`. */
  readonly name: string;
  /** The content, with its transfer encoding removed. */
  readonly bytes: Uint8Array;
}

/** What is known about a text file before it is read. */
export interface Clues {
  /** The file's name, or an empty string. */
  readonly name: string;
  /** Returns the first `length` bytes, so that ASCII looks the same in every encoding. */
  readonly start: (length: number) => string;
  /** Whether the file is inside an archive or an email. */
  readonly isInside: boolean;
}

/** A type of text file whose own program reads more than its characters. */
export interface TextType {
  readonly name: "json" | "markup" | "rtf" | "email";
  readonly recognizes: (clues: Clues) => boolean;
  /** Returns whether the file could hide something although its bytes have no hidden character. */
  readonly mayHide: (file: ByteSource) => boolean;
  /** Options that make the scanner itself read this type. */
  readonly options?: StreamOptions;
  /** Splits the source into runs, whose text is scanned instead. */
  readonly runsOf?: (pieces: Iterable<string>, options: StreamOptions) => Iterable<Run>;
  /** Returns the files inside, which are scanned too. */
  readonly partsOf?: (bytes: Uint8Array) => Promise<Part[]>;
  /** Why `clean` cannot remove what only this reading finds. */
  readonly refusal?: { readonly reason: string; readonly remedy: string };
}
