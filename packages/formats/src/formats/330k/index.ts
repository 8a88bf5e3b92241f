import {
  checkNotNull,
  checkString,
  checkWellFormed,
  toBytes,
  toText,
} from "@zalgo/common/internal";
import { checkCover, COVER, coverError } from "../../engine/cover.ts";
import { defineFormat } from "../../engine/define.ts";
import { Parse, parseAll, parseStream, type ParserFactory } from "../../engine/parse.ts";
import type { PayloadChunk } from "../../engine/plain.ts";
import { likeliestVariant, sniffingDigits } from "../../engine/guess-variant.ts";
import { takingUtf8, writeStream, type Writer } from "../../engine/writer.ts";
import { encodeBytes, encodeText } from "../../engine/encode-digits.ts";
import type { CoverOptions, Format } from "../../format.ts";
import { ScatteredParser } from "./parser.ts";
import { ALL, variantsFor, codecFor, type Settings330k } from "./settings.ts";

/** The options of the `330k` functions. */
export interface Options330k extends CoverOptions, Settings330k {}

/**
 * Puts one number after each word of the cover, and the rest at the end. The original tool picks
 * random positions.
 */
function scatteringWriter({ cover = "", ...settings }: Options330k = {}): Writer<PayloadChunk> {
  checkString(cover);
  const codec = codecFor(settings);
  const createParser: ParserFactory = (result) => new ScatteredParser(codec, result);
  const { found, fault } = new Parse(createParser).end(`${cover}.`);
  // A run of any of the ten possible digits in the cover would mislead a decoder that has to guess
  // the alphabet.
  const hasRow = /[\u200b-\u200e\u202a\u202c\u202d\u2062\u2063\ufeff]{3}/.test(cover);
  if (found || fault || hasRow || ALL.valueAt(cover, cover.length - 1) >= 0)
    throw coverError(createParser, cover, cover.length);
  // The cover is split only where a number would not touch one of the cover's own invisible
  // characters.
  const words = cover.split(new RegExp("(?<=[^\\s\\p{DI}])(?=\\p{White_Space})", "u")).reverse();
  let first = "";
  return {
    write(data) {
      if (typeof data === "string") checkWellFormed(data);
      let digits = typeof data === "string" ? encodeText(codec, data) : encodeBytes(codec, data);
      let text = "";
      first ||= digits;
      for (
        const { width } = codec.notation;
        words.length > 0 && digits !== "";
        digits = digits.slice(width)
      )
        text += words.pop()! + digits.slice(0, width);
      return text + digits;
    },
    end() {
      checkCover(cover, first);
      return words.reverse().join("");
    },
  };
}

function parserFor(text: string, options?: Options330k): ParserFactory {
  const { digits } = codecFor(options).notation;
  const chosen = options?.chars === undefined ? undefined : digits;
  return likeliestVariant(text, ALL, (seen) => variantsFor(seen, chosen, options?.mode))
    .createParser;
}

/**
 * Encodes each UTF-16 unit (or each byte, in binary mode) as a number, and scatters the numbers
 * through the cover.
 */
export function encode(data: string | Uint8Array, options?: Options330k): string {
  checkNotNull(options);
  const writer = scatteringWriter(options);
  return writer.write(options?.mode === "binary" ? toBytes(data) : toText(data)) + writer.end();
}

/** Decodes the payload in `text`. In text mode, the result is the message as UTF-8. */
export function decode(text: string, options?: Options330k): Uint8Array {
  return format.decode(text, options);
}

/** The format `330k`, as the `Format` object that `getFormat` returns. */
export const format: Format<Options330k> = defineFormat<Options330k>({
  name: "330k",
  origin: "Kei Misawa",
  carries: "text",
  bytesPerByte: [24, 24],
  visible: false,
  checksum: false,
  survivesNormalization: true,
  options: [
    COVER,
    {
      name: "chars",
      description: "the invisible characters to use, such as 200B,200C",
      type: "string",
    },
    {
      name: "mode",
      description: "write the data as text or as binary (default: text)",
      type: "string",
    },
  ],
  spreads: true,
  alphabet: codecFor().alphabet,
  encode,
  find: (text, options) => parseAll(parserFor(text, options), text),
  encoder: (options) =>
    writeStream(
      options?.mode === "binary"
        ? scatteringWriter(options)
        : takingUtf8(scatteringWriter(options)),
    ),
  decoder: (options) =>
    sniffingDigits(ALL, (head) => parseStream(format, parserFor(head, options))),
});
