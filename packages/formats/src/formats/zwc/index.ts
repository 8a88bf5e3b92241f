import {
  checkNotNull,
  checkString,
  toBytes,
  toStream,
  wrongType,
  type ByteStream,
  type Coder,
} from "@zalgo/common/internal";
import { attach, COVER } from "../../engine/cover.ts";
import { defineFormat, joinPayloads } from "../../engine/define.ts";
import { Parse, parseAll, parseStream, type ParserFactory } from "../../engine/parse.ts";
import { errorOf, noPayload } from "../../engine/problems.ts";
import { writeStream } from "../../engine/writer.ts";
import { encodeBytes } from "../../engine/encode-digits.ts";
import type { CoverOptions, Format, Payload } from "../../format.ts";
import { Checksum } from "./checksum.ts";
import { afterFirstCluster, scatter, longestClearStretch } from "./placement.ts";
import { ZwcParser } from "./parser.ts";
import { searchFiles } from "./search.ts";
import {
  CHOICES,
  DELIMITER,
  headerOf,
  settingsOf,
  digitSetOf,
  widthFor,
  type GivenSettings,
  type ZwcAlphabet,
  type ZwcSettings,
} from "./settings.ts";

export type { ZwcAlphabet, ZwcSettings };

/**
 * The options of the `zwc` functions. When decoding, a given setting overrides the header. If both
 * `bits` and `checksum` are given, the header is ignored.
 */
export interface ZwcOptions extends CoverOptions, GivenSettings {
  readonly alphabet?: ZwcAlphabet | undefined;
  /** Scatter the payload between the cover's grapheme clusters. */
  readonly spread?: boolean | undefined;
}

/**
 * Creates a writer for one zwc file, which is the original's term for a header, a payload and a
 * checksum.
 */
function fileWriter(options: ZwcOptions): {
  opening: string;
  write(bytes: Uint8Array, isLast: boolean, before?: string): string;
} {
  const settings = settingsOf(options);
  const digitSet = digitSetOf(options);
  const codec = digitSet.codec(settings.bits);
  const checksum = new Checksum(settings.checksum);
  const { delimiter } = digitSet;
  return {
    opening: encodeBytes(
      digitSet.codec(2),
      Uint8Array.of(headerOf(settings)),
      delimiter,
      delimiter,
    ),
    write(bytes, isLast, before) {
      checksum.update(bytes);
      return encodeBytes(
        codec,
        bytes,
        before,
        isLast ? encodeBytes(codec, checksum.digest(), delimiter) : "",
      );
    },
  };
}

function writeFile(bytes: Uint8Array, options: ZwcOptions): string {
  const writer = fileWriter(options);
  return writer.write(bytes, true, writer.opening);
}

function parserFor(options: ZwcOptions = {}): ParserFactory {
  const digitSet = digitSetOf(options);
  // This throws if a setting is out of range.
  settingsOf(options);
  return (result) => new ZwcParser(digitSet, options, result);
}

const find = (text: string, options?: ZwcOptions): Payload[] => parseAll(parserFor(options), text);

/**
 * Returns the indices in the cover where the payload goes. Whether a cover is usable does not
 * depend on the payload, so it is tested with an empty one.
 */
function gapsIn(given: ZwcOptions): number[] {
  checkNotNull(given);
  const { cover = "", ...options } = given;
  checkString(cover);
  if (cover === "") return [0];
  const { alphabet, spread } = options;
  const gaps = spread
    ? longestClearStretch(cover, digitSetOf(options).all)
    : [afterFirstCluster(cover)];
  attach(parserFor({ alphabet }), cover, writeFile(new Uint8Array(), options), gaps[0]);
  return gaps;
}

/**
 * Encodes a header, the data and a checksum. With a cover, they go after its first grapheme
 * cluster.
 */
export function encode(data: string | Uint8Array, options: ZwcOptions = {}): string {
  const gaps = gapsIn(options);
  const file = writeFile(toBytes(data), options);
  return options.cover ? scatter(options.cover, file, gaps) : file;
}

/** Decodes and concatenates all zwc payloads in `text`. */
export function decode(text: string, options?: ZwcOptions): Uint8Array {
  checkString(text);
  return joinPayloads(format, find(text, options));
}

/** Returns the settings in the first header in `text`, even if the rest is damaged. */
export function readHeader(text: string, options?: Pick<ZwcOptions, "alphabet">): ZwcSettings {
  checkString(text);
  let header: ZwcSettings | undefined;
  const onHeader = (settings: ZwcSettings): void => void (header ??= settings);
  const { fault } = new Parse((result) =>
    Object.assign(new ZwcParser(digitSetOf(options), {}, result), { onHeader }),
  ).end(text);
  if (!header) throw fault ? errorOf(fault) : noPayload("zwc");
  return header;
}

/**
 * Guesses the bits per digit of a payload that has no header or checksum. It returns the fewest
 * that fit.
 */
export function guessBits(
  payload: string,
  options?: Pick<ZwcOptions, "alphabet">,
): ZwcSettings["bits"] {
  checkString(payload);
  const digitSet = digitSetOf(options);
  const values = Array.from(payload, (char) => digitSet.all.valueAt(char, 0)).filter(
    (value) => value >= 0 && value !== DELIMITER,
  );
  if (values.length === 0) throw noPayload("zwc");
  const possible = CHOICES.bits.filter((bits) => values.every((value) => value < 1 << bits));
  return possible.find((bits) => values.length % widthFor(bits) === 0) ?? possible[0]!;
}

/**
 * Returns the UTF-8 size of the header and checksum, and of one payload byte. `pick` selects the
 * widest or narrowest digit.
 */
function sizes(
  byteLength: number,
  options: ZwcOptions,
  pick: (...lengths: number[]) => number,
): { fixed: number; perByte: number } {
  if (typeof byteLength !== "number") throw wrongType(byteLength, "a number");
  const digitSet = digitSetOf(options);
  const { bits, checksum } = settingsOf(options);
  const { alphabet } = digitSet.codec(bits);
  const perByte =
    widthFor(bits) *
    pick(...alphabet.digits.map((digit) => toBytes(String.fromCodePoint(digit)).length));
  const frame = toBytes(fileWriter(options).opening + digitSet.delimiter).length;
  return { fixed: frame + (checksum / 8) * perByte, perByte };
}

/** Returns the most UTF-8 bytes that a payload of `byteLength` bytes can encode to. */
export function maxEncodedLength(byteLength: number, options: ZwcOptions = {}): number {
  const { fixed, perByte } = sizes(byteLength, options, Math.max);
  return fixed + byteLength * perByte;
}

/** Returns the most payload bytes that `byteLength` bytes of encoded UTF-8 can hold. */
export function maxDecodedLength(byteLength: number, options: ZwcOptions = {}): number {
  const { fixed, perByte } = sizes(byteLength, options, Math.min);
  return Math.max(0, Math.floor((byteLength - fixed) / perByte));
}

function encoder(options: Omit<ZwcOptions, "spread"> = {}): Coder {
  const [at] = gapsIn(options);
  const { cover = "" } = options;
  const writer = fileWriter(options);
  const end = (): string => writer.write(new Uint8Array(), true);
  return writeStream(
    { write: (bytes) => writer.write(bytes, false), end },
    cover.slice(0, at) + writer.opening,
    cover.slice(at),
  );
}

const decoder = (options?: ZwcOptions): Coder => parseStream(format, parserFor(options));

/**
 * Like {@link encode}, but as a stream from bytes to UTF-8. `spread` is not supported, because it
 * needs the payload's length in advance.
 */
export function encodeStream(options?: Omit<ZwcOptions, "spread">): ByteStream {
  return toStream(encoder(options));
}

/**
 * Like {@link decode}, but as a stream. The checksum comes last, so trust the output only after the
 * stream closes.
 */
export function decodeStream(options?: ZwcOptions): ByteStream {
  return toStream(decoder(options));
}

/** The format `zwc`, as the `Format` object that `getFormat` returns. */
export const format: Format<Omit<ZwcOptions, "alphabet" | "version">> = defineFormat<ZwcOptions>({
  name: "zwc",
  origin: "the Go package zwc",
  carries: "bytes",
  bytesPerByte: [9, 9],
  visible: false,
  checksum: true,
  survivesNormalization: true,
  options: [
    COVER,
    {
      name: "bits",
      description: "bits in each character: more give a shorter text (default: 3)",
      type: "number",
      choices: CHOICES.bits,
    },
    {
      name: "checksum",
      description: "the size of the check for damage, or 0 for none (default: 16)",
      type: "number",
      choices: CHOICES.checksum,
    },
    {
      name: "spread",
      description: "spread the payload through the cover",
      type: "boolean",
      only: "encode",
    },
  ],
  alphabet: digitSetOf().all,
  mayHold: (text) => text.includes(digitSetOf().delimiter),
  isCertain: () => true,
  spreads: true,
  search: searchFiles,
  encode,
  find,
  encoder: (options) => (options?.spread ? undefined : encoder(options)),
  decoder,
});
