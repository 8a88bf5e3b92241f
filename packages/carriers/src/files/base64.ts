// Finds Base64 in a file, for the PDF and PNG carriers.
import { fromUnpaddedBase64 } from "@zalgo/common/internal";
import { latin1, skipping, type ByteSource, type Extent } from "./source.ts";

const WHITE_SPACE = /^[\0\t\n\f\r ]*/;
const BASE64 = /^[A-Za-z\d+/]*/;
const PREVIEW_DIGITS = 1024;

/** Returns the offset of the first byte from `start` on that is not white space. */
export function skipSpace(file: ByteSource, start: number): number {
  return skipping(file, start, WHITE_SPACE);
}

/**
 * Returns the range of the Base64, including its padding, that follows any white space at `from`.
 */
export function base64After(file: ByteSource, from: number): Extent {
  const start = skipSpace(file, from);
  const end = skipping(file, start, BASE64);
  return { start, end: end + /^={0,2}/.exec(latin1(file, end, end + 2))![0].length };
}

/** Decodes the start of a range of Base64, which may be truncated. */
export function startOfBase64(file: ByteSource, { start, end }: Extent): Uint8Array {
  const [digits = ""] =
    /^(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2,3})?/.exec(
      latin1(file, start, Math.min(end, start + PREVIEW_DIGITS)),
    ) ?? [];
  return fromUnpaddedBase64(digits);
}
