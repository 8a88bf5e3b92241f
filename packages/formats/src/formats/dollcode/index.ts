import { DecodeError } from "@zalgo/common";
import {
  checkString,
  checkWellFormed,
  encodeErrorAt,
  fromUtf8,
  invalidArgument,
  relocating,
  toText,
} from "@zalgo/common/internal";
import { defineFormat, joinPayloads } from "../../engine/define.ts";
import { decodingWhole, parseAll, parseStream, type ParserFactory } from "../../engine/parse.ts";
import { damage, unencodable } from "../../engine/problems.ts";
import { payloadAt } from "../../engine/runs.ts";
import { takingUtf8, writeStream } from "../../engine/writer.ts";
import { encodeText } from "../../engine/encode-digits.ts";
import type { Format, Payload } from "../../format.ts";
import { DollcodeParser, codec } from "./parser.ts";
import {
  checkRest,
  fromUsual,
  SYMBOLS,
  symbolsOf,
  toUsual,
  type DollcodeOptions,
} from "./symbols.ts";

export { SYMBOLS, type DollcodeOptions };

/** The options of {@link format}. */
export interface DollcodeFormatOptions extends DollcodeOptions {
  /** Treat the data as one decimal integer. */
  readonly number?: boolean | undefined;
}

/** Base conversion takes quadratic time, so the size of a number is limited. */
const MOST_DECIMAL_DIGITS = 1000;
const TOO_LARGE = `The number has more than ${MOST_DECIMAL_DIGITS} decimal digits`;
const LIMIT = 10n ** BigInt(MOST_DECIMAL_DIGITS);

const createParser: ParserFactory = (result) => new DollcodeParser(result);

function findText(text: string, options?: DollcodeOptions): Payload[] {
  checkString(text);
  const symbols = symbolsOf(options);
  if (symbols === SYMBOLS) return parseAll(createParser, text);
  const { usual, start } = toUsual(text, symbols);
  const inText = (index: number): number =>
    start + fromUsual(usual.slice(0, index), symbols).length;
  const payloads = relocating(() => parseAll(createParser, usual), inText);
  const end = inText(usual.length);
  checkRest(text, end);
  return payloads.map(({ data }) => payloadAt(data, start, end));
}

/** Encodes each UTF-16 unit in bijective base 3. NUL cannot be encoded. */
export function encode(data: string | Uint8Array, options?: DollcodeOptions): string {
  const text = toText(data);
  if (text.includes("\0")) throw unencodable("dollcode", text, text.indexOf("\0"));
  checkWellFormed(text);
  return fromUsual(encodeText(codec, text), symbolsOf(options));
}

/** Decodes the output of {@link encode}. */
export function decode(text: string, options?: DollcodeOptions): string {
  return fromUtf8(joinPayloads(format, findText(text, options)));
}

/**
 * Encodes one non-negative integer of up to 1,000 decimal digits. Zero becomes the empty string.
 */
export function encodeNumber(number: bigint | number, options?: DollcodeOptions): string {
  const symbols = symbolsOf(options);
  if (
    (typeof number !== "bigint" && !Number.isSafeInteger(number)) ||
    number < 0 ||
    number >= LIMIT
  ) {
    throw invalidArgument(
      "The number is negative, inexact or too large",
      "Pass a whole number from 0 up.",
    );
  }
  let text = "";
  for (let rest = BigInt(number); rest > 0n; rest = (rest - 1n) / 3n) {
    text = symbols[Number((rest - 1n) % 3n)]! + text;
  }
  return text;
}

/** Decodes the output of {@link encodeNumber}. */
export function decodeNumber(text: string, options?: DollcodeOptions): bigint {
  checkString(text);
  const symbols = symbolsOf(options);
  const { usual, start } = toUsual(text, symbols);
  let number = 0n;
  let at = start;
  for (const char of usual.split(SYMBOLS[3]!, 1)[0]!) {
    const digit = SYMBOLS.indexOf(char);
    number = 3n * number + BigInt(digit + 1);
    if (number >= LIMIT) throw new DecodeError(damage("too-large", TOO_LARGE), at);
    at += symbols[digit]!.length;
  }
  checkRest(text, at);
  return number;
}

function parseDecimal(text: string): bigint {
  const digits = text.trim();
  if (digits.length <= MOST_DECIMAL_DIGITS && /^\d+$/.test(digits)) return BigInt(digits);
  const reason = /^\d+$/.test(digits) ? TOO_LARGE : "This is not a whole number from 0 up";
  const problem = {
    code: "not-a-number",
    reason,
    remedy: "Give its decimal digits, or encode it as text.",
  };
  throw encodeErrorAt(problem, text, Math.max(0, text.search(/[^\d\s]/)));
}

/** The format `dollcode`, as the `Format` object that `getFormat` returns. */
export const format: Format<DollcodeFormatOptions> = defineFormat<DollcodeFormatOptions>({
  name: "dollcode",
  origin: "the DollCode text encoder",
  carries: "text",
  bytesPerByte: [12, 18],
  visible: true,
  checksum: false,
  survivesNormalization: true,
  options: [
    {
      name: "symbols",
      description: "your own symbols for 1, 2, 3 and the separator, as a,b,c,d",
      type: "string",
    },
    { name: "number", description: "treat the data as one whole number", type: "boolean" },
  ],
  alphabet: codec.alphabet,
  mayHold: (text) => SYMBOLS.slice(0, 3).includes(text.trimStart().charAt(0)),
  encode: (data, options) =>
    options?.number ? encodeNumber(parseDecimal(toText(data)), options) : encode(data, options),
  find: (text, options) =>
    options?.number
      ? [payloadAt(String(decodeNumber(text, options)), 0, text.length)]
      : findText(text, options),
  encoder: (options) =>
    options?.number
      ? undefined
      : writeStream(takingUtf8({ write: (text) => encode(text, options), end: () => "" })),
  decoder: (options) =>
    options?.number || symbolsOf(options) !== SYMBOLS
      ? decodingWhole((text) => format.decode(text, options))
      : parseStream(format, createParser),
});
