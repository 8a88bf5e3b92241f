import { definePlain, writingNumbers } from "../../engine/plain.ts";
import type { CoverOptions, Format } from "../../format.ts";
import { FENCE, declaration } from "./declaration.ts";

/** The format `steganographr`, as the `Format` object that `getFormat` returns. */
export const format: Format<CoverOptions> = definePlain({
  ...declaration,
  place(cover) {
    const chars = Array.from(cover);
    return chars.slice(0, Math.round(chars.length / 2)).join("").length;
  },
  writer: (codec) => writingNumbers(codec, FENCE, FENCE, ""),
});

/** Encodes each byte in binary, between two U+FEFF, and inserts that in the middle of the cover. */
export function encode(data: string | Uint8Array, options?: CoverOptions): string {
  return format.encode(data, options);
}

/** Decodes the payload that is hidden in `text`. */
export function decode(text: string): Uint8Array {
  return format.decode(text);
}
