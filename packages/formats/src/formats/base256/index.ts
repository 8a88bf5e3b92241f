import { toBytes, toStream, type ByteStream, type Coder } from "@zalgo/common/internal";
import { defineFormat } from "../../engine/define.ts";
import { parseAll, parseStream, type ParserFactory } from "../../engine/parse.ts";
import { writeStream } from "../../engine/writer.ts";
import { encodeBytes } from "../../engine/encode-digits.ts";
import type { Format } from "../../format.ts";
import { alphabet, codec, parsingEmoji } from "./parser.ts";

/** The options of {@link decode}. */
export interface Base256Options {
  /**
   * Skip all characters that are not digits, as the original does. By default only white space and
   * U+FE0F are skipped.
   */
  readonly lenient?: boolean | undefined;
}

const parserFor = (options?: Base256Options): ParserFactory =>
  parsingEmoji(options?.lenient ?? false);

/** Encodes each byte as an emoji, alternating between two alphabets. */
export function encode(data: string | Uint8Array): string {
  return encodeBytes(codec, toBytes(data));
}

/** Decodes base256. It accepts either alphabet at any position. */
export function decode(text: string, options?: Base256Options): Uint8Array {
  return format.decode(text, options);
}

function encoder(): Coder {
  let turn = 0;
  return writeStream({
    write(bytes) {
      const text = encodeBytes(codec, bytes, "", "", turn);
      turn ^= bytes.length & 1;
      return text;
    },
    end: () => "",
  });
}

const decoder = (options?: Base256Options): Coder => parseStream(format, parserFor(options));

/** Like {@link encode}, but as a stream from bytes to UTF-8. */
export function encodeStream(): ByteStream {
  return toStream(encoder());
}

/** Like {@link decode}, but as a stream from UTF-8 to bytes. */
export function decodeStream(options?: Base256Options): ByteStream {
  return toStream(decoder(options));
}

/** The format `base256`, as the `Format` object that `getFormat` returns. */
export const format: Format<Base256Options> = defineFormat<Base256Options>({
  name: "base256",
  origin: "the Go package ekyu.moe/base256",
  carries: "bytes",
  bytesPerByte: [4, 4],
  visible: true,
  checksum: false,
  survivesNormalization: true,
  options: [
    {
      name: "lenient",
      description: "skip everything between the emoji",
      type: "boolean",
      only: "decode",
    },
  ],
  alphabet,
  mayHold: (text) => alphabet.valueAt(text.trimStart(), 0) >= 0,
  encode,
  find: (text, options) => parseAll(parserFor(options), text),
  encoder,
  decoder,
});
