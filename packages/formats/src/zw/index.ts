import { toStream, type ByteStream } from "@zalgo/common/internal";
import { bytesAfterCover } from "../engine/bytes-after-cover.ts";
import { defineFormat } from "../engine/define.ts";
import type { CoverOptions, Format } from "../format.ts";
import { radix, ZwReader } from "./reader.ts";

const shared = bytesAfterCover("zw", radix, (sink, ledger) => new ZwReader(sink, ledger));

/** `zw` in the shape that all formats share. */
export const format: Format<CoverOptions> = defineFormat({
  ...shared,
  origin: "the Rust program zw",
  bytesPerByte: [24, 24],
  spreads: true,
});

/** Writes each byte as eight zero-width characters. */
export function encode(data: string | Uint8Array, options?: CoverOptions): string {
  return format.encode(data, options);
}

/** Reads the bytes in `text`, and skips all other characters. */
export function decode(text: string): Uint8Array {
  return format.decode(text);
}

/** {@link encode} as a stream, from bytes to UTF-8. */
export function encodeStream(options?: CoverOptions): ByteStream {
  return toStream(shared.encoder(options));
}

/** {@link decode} as a stream, from UTF-8 to bytes. */
export function decodeStream(): ByteStream {
  return toStream(shared.decoder());
}
