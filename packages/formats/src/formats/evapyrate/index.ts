import { fromUtf8 } from "@zalgo/common/internal";
import { definePlain } from "../../engine/plain.ts";
import type { CoverOptions, Format } from "../../format.ts";
import { declaration } from "./declaration.ts";

/** `evapyrate` in the shape that all formats share. */
export const format: Format<CoverOptions> = definePlain(declaration);

/** Writes each code point in binary, as zero-width characters. */
export function encode(data: string | Uint8Array, { cover }: CoverOptions = {}): string {
  return format.encode(data, { cover });
}

/** Reads the text that is hidden in `text`. */
export function decode(text: string): string {
  return fromUtf8(format.decode(text));
}

export { decode as condense, encode as evaporate };
