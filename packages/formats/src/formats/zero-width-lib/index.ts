import { fromUtf8, widthOf } from "@zalgo/common/internal";
import { definePlain } from "../../engine/plain.ts";
import type { CoverOptions, Format } from "../../format.ts";
import { declaration } from "./declaration.ts";

/** The format `zero-width-lib`, as the `Format` object that `getFormat` returns. */
export const format: Format<CoverOptions> = definePlain({
  ...declaration,
  place: (cover) => (cover === "" ? 0 : widthOf(cover.codePointAt(0)!)),
});

/** Encodes each code point in base 5, and inserts the result after the cover's first code point. */
export function encode(data: string | Uint8Array, options?: CoverOptions): string {
  return format.encode(data, options);
}

/** Decodes the message that is hidden in `text`. */
export function decode(text: string): string {
  return fromUtf8(format.decode(text));
}
