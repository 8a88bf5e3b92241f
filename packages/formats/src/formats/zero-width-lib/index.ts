import { fromUtf8 } from "@zalgo/common/internal";
import { definePlain } from "../../engine/plain.ts";
import type { CoverOptions, Format } from "../../format.ts";
import { declaration } from "./declaration.ts";

/** `zero-width-lib` in the shape that all formats share. */
export const format: Format<CoverOptions> = definePlain(declaration);

/** Writes each code point in base 5, after the cover's first one. */
export function encode(data: string | Uint8Array, options?: CoverOptions): string {
  return format.encode(data, options);
}

/** Reads the text that is hidden in `text`. */
export function decode(text: string): string {
  return fromUtf8(format.decode(text));
}
