import { toBytes, toStream, type ByteStream, type Coder } from "@zalgo/common/internal";
import { attach, COVER } from "../engine/cover.ts";
import { defineFormat } from "../engine/define.ts";
import { readAll, readStream, type Ledger, type Reader, type Sink } from "../engine/reader.ts";
import { writeAfterCover } from "../engine/writer.ts";
import type { CoverOptions, Format, Payload } from "../format.ts";
import { radix, ZwReader } from "./reader.ts";

const createReader = (sink: Sink, ledger?: Ledger): Reader => new ZwReader(sink, ledger);
const find = (text: string): Payload[] => readAll(createReader, text);

/** Writes each byte as eight zero-width characters. */
export function encode(data: string | Uint8Array, { cover = "" }: CoverOptions = {}): string {
  return attach(find, cover, radix.write(toBytes(data)));
}

/** Reads the bytes in `text`, and skips all other characters. */
export function decode(text: string): Uint8Array {
  return format.decode(text);
}

function encoder(options?: CoverOptions): Coder {
  return writeAfterCover(
    (bytes) => radix.write(bytes),
    options?.cover ?? "",
    (head) => encode(head, options),
  );
}

const decoder = (): Coder => readStream("zw", createReader);

/** {@link encode} as a stream, from bytes to UTF-8. */
export function encodeStream(options?: CoverOptions): ByteStream {
  return toStream(encoder(options));
}

/** {@link decode} as a stream, from UTF-8 to bytes. */
export function decodeStream(): ByteStream {
  return toStream(decoder());
}

/** `zw` in the shape that all formats share. */
export const format: Format<CoverOptions> = defineFormat({
  name: "zw",
  origin: "the Rust program zw",
  carries: "bytes",
  bytesPerByte: [24, 24],
  visible: false,
  checksum: false,
  survivesNormalization: true,
  options: [COVER],
  alphabet: radix.alphabet,
  spreads: true,
  encode,
  find,
  encoder,
  decoder,
});
