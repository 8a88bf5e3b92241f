import { fromUtf8 } from "@zalgo/common/internal";
import { definePlain } from "../../engine/plain.ts";
import type { CoverOptions, Format } from "../../format.ts";
import { declaration } from "./declaration.ts";

/** `hangul-fillers` in the shape that all formats share. */
export const format: Format<CoverOptions> = definePlain(declaration);

/** Writes each character of ASCII, or of the rest of Latin-1, as eight Hangul fillers. */
export function encode(data: string | Uint8Array, options?: CoverOptions): string {
  return format.encode(data, options);
}

/** Reads the text that is hidden in `text`. */
export function decode(text: string): string {
  return fromUtf8(format.decode(text));
}
