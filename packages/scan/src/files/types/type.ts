import type { Unescaped } from "@zalgo/formats/internal";
import type { Layer } from "../../layers/layer.ts";
import type { StreamOptions } from "../../streams/window.ts";
import type { Gap } from "../coverage.ts";

/** What a document's own program shows of its source. */
export interface Shown {
  /** The main text, and then those of any asides. */
  readonly texts: readonly Unescaped[];
  readonly gap?: Gap | undefined;
}

/** A file inside an email. */
export interface Part {
  /** An attachment's name, or `(headers)`, `body.txt` or `body.html`. */
  readonly name: string;
  /** The content, with its transfer encoding removed. */
  readonly bytes: Uint8Array;
  /** Set if `bytes` may not be what a mail program shows. */
  readonly gap?: Gap | undefined;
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
  readonly name: "text" | "json" | "markup" | "rtf" | "email";
  readonly recognizes: (clues: Clues) => boolean;
  /** The layer in which the source is written. The source is read as it stands too, and can be cleaned. */
  readonly layer?: Layer;
  /** Extracts the text of a document, which is read instead of its source. */
  readonly show?: (source: string, options: StreamOptions) => Shown;
  /** Returns the files inside, which are scanned too. */
  readonly partsOf?: (bytes: Uint8Array) => Promise<Part[]>;
  /** What to do about a finding that only `show` or `partsOf` brings out, which `clean` must leave. */
  readonly remedy?: string;
}
