import { toStream, type ByteStream } from "@zalgo/common/internal";
import { definePlain } from "../../engine/plain.ts";
import type { CoverOptions, Format } from "../../format.ts";
import { declaration } from "./declaration.ts";

const zw = definePlain(declaration);

/** The format `zw`, as the `Format` object that `getFormat` returns. */
export const format: Format<CoverOptions> = zw;

/** Encodes each byte as eight zero-width characters. */
export function encode(data: string | Uint8Array, options?: CoverOptions): string {
  return format.encode(data, options);
}

/** Decodes the payload in `text`, and skips all other characters. */
export function decode(text: string): Uint8Array {
  return format.decode(text);
}

/** Like {@link encode}, but as a stream from bytes to UTF-8. */
export function encodeStream(options?: CoverOptions): ByteStream {
  return toStream(zw.encoder(options));
}

/** Like {@link decode}, but as a stream from UTF-8 to bytes. */
export function decodeStream(): ByteStream {
  return toStream(zw.decoder());
}
