import { toStream, type ByteStream } from "@zalgo/common/internal";
import { definePlain } from "../../engine/plain.ts";
import type { CoverOptions, Format } from "../../format.ts";
import { declaration } from "./declaration.ts";

const selectors = definePlain(declaration);

/** `selectors` in the shape that all formats share. */
export const format: Format<CoverOptions> = selectors;

/** Writes each byte as a variation selector. */
export function encode(data: string | Uint8Array, options?: CoverOptions): string {
  return format.encode(data, options);
}

/** Reads the bytes in `text`. A selector that chooses a glyph is not one. */
export function decode(text: string): Uint8Array {
  return format.decode(text);
}

/** {@link encode} as a stream, from bytes to UTF-8. */
export function encodeStream(options?: CoverOptions): ByteStream {
  return toStream(selectors.encoder(options));
}

/** {@link decode} as a stream, from UTF-8 to bytes. */
export function decodeStream(): ByteStream {
  return toStream(selectors.decoder());
}
