import {
  checkNotNull,
  checkString,
  fromUtf8,
  invalidArgument,
  through,
} from "@zalgo/common/internal";
import { gathering } from "../../engine/gathering.ts";
import { checkCover, COVER, coverError } from "../../engine/cover.ts";
import { defineFormat } from "../../engine/define.ts";
import { compactJson } from "../../engine/json.ts";
import { RadixCodec } from "../../engine/radix.ts";
import { Parse, parseAll, parseStream } from "../../engine/parse.ts";
import { writingNumbers } from "../../engine/plain.ts";
import { inPieces, writeStream } from "../../engine/writer.ts";
import { encodeBytes, encodeText } from "../../engine/encode-digits.ts";
import type { CoverOptions, Format } from "../../format.ts";
import { alphabet, createParser, MARKER, RUNTIMES } from "./parser.ts";

/** The options of {@link encode}. */
export interface SubliminalOptions extends CoverOptions {
  /**
   * The original uses different digits in Node and in browsers. The default is `node`. Decoding
   * accepts both.
   */
  readonly runtime?: "node" | "browser" | undefined;
}

const NAME = "subliminal";

/**
 * Returns the codec for `options`, and the marker and cover that precede the JSON. Throws if the
 * cover is unusable.
 */
function opening({ cover = "", runtime = "node" }: SubliminalOptions = {}): [RadixCodec, string] {
  if (!Object.keys(RUNTIMES).includes(runtime))
    throw invalidArgument(`The original of ${NAME} does not run there`, "Use node or browser.");
  checkCover(cover, MARKER);
  const codec = RUNTIMES[runtime];
  const before = encodeText(codec, MARKER) + cover;
  const { fault, payloads } = new Parse(createParser).end(before + encodeText(codec, "0"));
  const touches = [0, cover.length - 1].some((index) => alphabet.valueAt(cover, index) >= 0);
  if (fault || touches || payloads.length !== 1)
    throw coverError(createParser, cover, cover.length);
  return [codec, before];
}

/** Returns an encoded marker, the cover, and the encoded JSON text. */
export function encode(json: string | Uint8Array, options?: SubliminalOptions): string {
  checkNotNull(options);
  const [codec, before] = opening(options);
  return encodeBytes(codec, compactJson(NAME, json), before);
}

/** Decodes the JSON texts in `text`, and returns one per line. */
export function decode(text: string): string {
  checkString(text);
  return fromUtf8(format.decode(text));
}

/** The format `subliminal`, as the `Format` object that `getFormat` returns. */
export const format: Format<SubliminalOptions> = defineFormat<SubliminalOptions>({
  name: NAME,
  origin: "the npm package i18next-subliminal",
  carries: "json",
  bytesPerByte: [27, 27],
  visible: false,
  checksum: false,
  survivesNormalization: true,
  options: [
    COVER,
    {
      name: "runtime",
      description: "write as the original does in node or in a browser (default: node)",
      type: "string",
      only: "encode",
    },
  ],
  spreads: true,
  alphabet,
  isCertain: () => true,
  encode,
  find: (text) => parseAll(createParser, text),
  *encodeInPasses(read, options) {
    const [codec, before] = opening(options);
    const json = through(
      gathering((data) => compactJson(NAME, data)),
      read(),
    );
    yield* through(writeStream(writingNumbers(codec), before), inPieces([...json]));
  },
  decoder: () => parseStream(format, createParser),
});
