import { DecodeError } from "@zalgo/common";
import type { ByteSource, Edit, Extent } from "./source.ts";

/** The options of `hide`. */
export interface HideOptions {
  /** For a PDF: a layout that `qpdf --check` passes however long the payload, but lupin cannot read. */
  readonly conforming?: boolean | undefined;
  /** Told if the result is one that many readers will not open. */
  readonly onWarning?: ((message: string) => void) | undefined;
}

/** What is left of a payload in a damaged file. */
export interface Remains extends Extent {
  /** Its first bytes. */
  readonly head: Uint8Array;
}

/** Where a file holds its payload. */
export interface Held {
  /** The payload's bytes, or its Base64. */
  readonly data: readonly Extent[];
  /** All that was added to the carrier for it. */
  readonly added: readonly Extent[];
  /** Whether what follows counts on its own offsets, so that `added` must be blanked and not cut. */
  readonly staysAsBlanks?: boolean;
  /** What else must change when it is taken out. */
  readonly repairs?: readonly Edit[];
  /** Whether it may as well be a word that some program has left behind. */
  readonly isDoubtful?: boolean;
}

/** A file whose structure has been checked. */
export interface Inspected {
  readonly held: Held | undefined;
  /** Where data that has no place in a picture follows it. */
  trailing?(): number | undefined;
  /** The file with `payload` in it. */
  write(payload: ByteSource, options: HideOptions): Iterable<Uint8Array>;
}

/** A type of file that can carry a payload. */
export interface Carrier {
  readonly type: "pdf" | "png" | "jpeg";
  readonly usesBase64: boolean;
  recognizes(file: ByteSource): boolean;
  inspect(file: ByteSource): Inspected;
  /** Looks for a payload by its label alone, in a file that `inspect` has refused. */
  remains(file: ByteSource): Remains | undefined;
}

/** Bytes that fill a file up to a size, and say nothing. */
export const PADDING = /^[\0\t\n\r \xff]*/;

/** The error for a file that is broken at `offset`. */
export function broken(code: string, reason: string, offset: number): DecodeError {
  return new DecodeError({ code, reason, remedy: "Get a fresh copy of the file." }, offset);
}

/** The error for a file that ends too soon. */
export function truncated({ length }: ByteSource): DecodeError {
  return broken("truncated", "The file is cut short", length);
}

/**
 * The error for a length, at `offset`, that reaches past the end. If the end is there, the length
 * is wrong.
 */
export function overrun(file: ByteSource, offset: number, endsProperly: boolean): DecodeError {
  return endsProperly
    ? broken("bad-length", "A length field points past the end of the file", offset)
    : truncated(file);
}

/** The error for a file with another payload at `offset`. */
export function secondPayload(offset: number): DecodeError {
  return broken("multiple-payloads", "The file holds more than one payload", offset);
}
