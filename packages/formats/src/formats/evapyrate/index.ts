import { fromUtf8 } from "@zalgo/common/internal";
import { definePlain } from "../../engine/plain.ts";
import type { CoverOptions, Format } from "../../format.ts";
import { declaration } from "./declaration.ts";

/** The format `evapyrate`, as the `Format` object that `getFormat` returns. */
export const format: Format<CoverOptions> = definePlain(declaration);

/** Encodes each code point in binary, as zero-width characters. */
export function encode(data: string | Uint8Array, options?: CoverOptions): string {
  return format.encode(data, { cover: options?.cover });
}

/** Decodes the message that is hidden in `text`. */
export function decode(text: string): string {
  return fromUtf8(format.decode(text));
}

export { decode as condense, encode as evaporate };
