import { toStream, type ByteStream } from "@zalgo/common/internal";
import { definePlain } from "../../engine/plain.ts";
import type { CoverOptions, Format } from "../../format.ts";
import { declaration } from "./declaration.ts";

const selectors = definePlain(declaration);

/** The format `selectors`, as the `Format` object that `getFormat` returns. */
export const format: Format<CoverOptions> = selectors;

/** Encodes each byte as a variation selector. */
export function encode(data: string | Uint8Array, options?: CoverOptions): string {
  return format.encode(data, options);
}

/** Decodes the payload in `text`. Selectors that really choose a glyph variant are ignored. */
export function decode(text: string): Uint8Array {
  return format.decode(text);
}

/** Like {@link encode}, but as a stream from bytes to UTF-8. */
export function encodeStream(options?: CoverOptions): ByteStream {
  return toStream(selectors.encoder(options));
}

/** Like {@link decode}, but as a stream from UTF-8 to bytes. */
export function decodeStream(): ByteStream {
  return toStream(selectors.decoder());
}
