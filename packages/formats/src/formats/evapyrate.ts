import { fromUtf8 } from "@zalgo/common/internal";
import { definePlain } from "../engine/plain.ts";
import type { CoverOptions, Format } from "../format.ts";

/** `evapyrate` in the shape that all formats share. */
export const format: Format<CoverOptions> = definePlain({
  name: "evapyrate",
  origin: "the Python package evapyrate",
  carries: "text",
  bytesPerByte: [21, 24],
  notation: { digits: [0x200b, 0x200c], unit: "code-point", width: 1, separator: 0x200d },
  // No payload begins with its separator.
  coversPart: (text, start) => Number(start > 0 && text[start] === "\u200d"),
});

/** Writes each code point in binary, as zero-width characters. */
export function encode(data: string | Uint8Array, { cover }: CoverOptions = {}): string {
  return format.encode(data, { cover });
}

/** Reads the text that is hidden in `text`. */
export function decode(text: string): string {
  return fromUtf8(format.decode(text));
}

export { decode as condense, encode as evaporate };
