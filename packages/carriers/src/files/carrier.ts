import { DecodeError } from "@zalgo/common";
import type { ByteSource, Edit, Extent } from "./source.ts";

/** The options of `hide`. */
export interface HideOptions {
  /**
   * For a PDF, use a layout that passes `qpdf --check` at any payload size. lupin cannot read it.
   */
  readonly conforming?: boolean | undefined;
  /** Called with a warning if many viewers will fail to open the resulting file. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

/** The byte range of a payload in a file that is too damaged to parse. */
export interface Remains extends Extent {
  /** The first bytes of the payload, for a preview. */
  readonly head: Uint8Array;
}

/** The location of a payload in a file. */
export interface Held {
  /** The ranges that hold the payload, as raw bytes or as Base64. */
  readonly data: readonly Extent[];
  /** The ranges that were added to the file: the payload and its headers. */
  readonly added: readonly Extent[];
  /**
   * If true, later bytes are addressed by offset, so `added` is replaced with spaces instead of
   * cut.
   */
  readonly staysAsBlanks?: boolean;
  /** Other edits that are needed when the payload is removed. */
  readonly repairs?: readonly Edit[];
  /** If true, the data could also be an ordinary word that another program appended. */
  readonly isDoubtful?: boolean;
}

/** The result of parsing a carrier file. */
export interface Inspected {
  readonly held: Held | undefined;
  /** Returns the offset of unexpected data after the end of the image, if there is any. */
  trailing?(): number | undefined;
  /** Returns a copy of the file that contains `payload`. */
  write(payload: ByteSource, options: HideOptions): Iterable<Uint8Array>;
}

/** A type of file that can carry a payload. */
export interface Carrier {
  readonly type: "pdf" | "png" | "jpeg";
  readonly usesBase64: boolean;
  recognizes(file: ByteSource): boolean;
  inspect(file: ByteSource): Inspected;
  /** Searches for a payload by its label alone, in a file that `inspect` could not parse. */
  remains(file: ByteSource): Remains | undefined;
}

/** Matches the filler bytes that some programs append to round up a file's size. */
export const PADDING = /^[\0\t\n\r \xff]*/;

/** Creates the error for a file that is damaged at `offset`. */
export function broken(code: string, reason: string, offset: number): DecodeError {
  return new DecodeError({ code, reason, remedy: "Get a fresh copy of the file." }, offset);
}

/** Creates the error for a truncated file. */
export function truncated({ length }: ByteSource): DecodeError {
  return broken("truncated", "The file is truncated", length);
}

/**
 * Creates the error for a length field at `offset` that points past the end of the file. If the
 * file has its end marker, the field is wrong. Otherwise the file is truncated.
 */
export function overrun(file: ByteSource, offset: number, endsProperly: boolean): DecodeError {
  return endsProperly
    ? broken("bad-length", "A length field points past the end of the file", offset)
    : truncated(file);
}

/** Creates the error for a file that has a second payload at `offset`. */
export function secondPayload(offset: number): DecodeError {
  return broken("multiple-payloads", "The file holds more than one payload", offset);
}
