import {
  checkString,
  checkWellFormed,
  encodeErrorAt,
  invalidArgument,
  toText,
} from "@zalgo/common/internal";
import { Alphabet } from "./engine/alphabet.ts";
import { defineFormat, joinText } from "./engine/define.ts";
import { Numerals } from "./engine/numerals.ts";
import { damaged, foreign, unspellable } from "./engine/problems.ts";
import { payloadAt } from "./engine/runs.ts";
import type { Format, Payload } from "./format.ts";

/** The usual symbols: those for 1, 2 and 3, and the separator. */
export const SYMBOLS: readonly string[] = Object.freeze(["\u2596", "\u2598", "\u258c", "\u200d"]);

/** The options of every function here. */
export interface DollcodeOptions {
  /**
   * The symbols for 1, 2 and 3, and the separator. None may begin another. As one string, they are
   * parted by commas, or are four characters.
   */
  readonly symbols?: readonly string[] | string | undefined;
}

/** The options of {@link format}. */
export interface DollcodeFormatOptions extends DollcodeOptions {
  /** The data is one integer, in decimal. */
  readonly number?: boolean | undefined;
}

/** Changing the base of a number is quadratic, so its size has a limit. */
const MOST_DECIMAL_DIGITS = 1000;
const TOO_LARGE = `The number has more than ${MOST_DECIMAL_DIGITS} decimal digits`;
const LIMIT = 10n ** BigInt(MOST_DECIMAL_DIGITS);

function symbolsOf({ symbols = SYMBOLS }: DollcodeOptions = {}): readonly string[] {
  if (symbols === SYMBOLS) return SYMBOLS;
  let list = typeof symbols === "string" ? symbols.split(",") : symbols;
  if (typeof symbols === "string" && list.length !== 4) {
    list = Array.from(new Intl.Segmenter().segment(symbols), ({ segment }) => segment);
  }
  const begins = (a: string, i: number): boolean => list.some((b, j) => i !== j && b.startsWith(a));
  if (list.length !== 4 || list.some(begins)) {
    const remedy =
      "Give four symbols, for 1, 2, 3 and the separator, of which none begins another.";
    throw invalidArgument("These symbols could not be read back", remedy);
  }
  list.forEach(checkWellFormed);
  return list;
}

const create = (symbols: readonly string[]): Numerals =>
  new Numerals({ symbols, firstValue: 1, width: 1, unit: "UTF-16", terminated: true });
const usual = create(SYMBOLS);
const numeralsFor = (symbols: readonly string[]): Numerals =>
  symbols === SYMBOLS ? usual : create(symbols);

/** Where the symbols begin, after any white space that is not one. */
function startOf(text: string, numerals: Numerals): number {
  checkString(text);
  let at = 0;
  while (/\s/.test(text.charAt(at)) && numerals.symbolAt(text, at) < 0) at++;
  return at;
}

function checkRest(text: string, end: number): void {
  const offset = text.slice(end).search(/\S/);
  if (offset >= 0) throw foreign(text, end + offset);
}

function findText(text: string, options?: DollcodeOptions): Payload<string>[] {
  const numerals = numeralsFor(symbolsOf(options));
  const start = startOf(text, numerals);
  const { text: data, end } = numerals.read(text, start);
  checkRest(text, end);
  return end > start ? [payloadAt(data, start, end)] : [];
}

/** Writes each UTF-16 unit in bijective base 3. NUL has no spelling. */
export function encode(data: string | Uint8Array, options?: DollcodeOptions): string {
  const text = toText(data);
  if (text.includes("\0")) throw unspellable("dollcode", text, text.indexOf("\0"));
  return numeralsFor(symbolsOf(options)).write(text);
}

/** Undoes {@link encode}. */
export function decode(text: string, options?: DollcodeOptions): string {
  return joinText("dollcode", findText(text, options));
}

/** Writes one non-negative integer of up to 1,000 decimal digits. Zero is the empty string. */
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

/** Undoes {@link encodeNumber}. */
export function decodeNumber(text: string, options?: DollcodeOptions): bigint {
  const symbols = symbolsOf(options);
  const numerals = numeralsFor(symbols);
  let number = 0n;
  let at = startOf(text, numerals);
  for (
    let digit;
    (digit = numerals.symbolAt(text, at)) >= 0 && digit < 3;
    at += symbols[digit]!.length
  ) {
    number = 3n * number + BigInt(digit + 1);
    if (number >= LIMIT) throw damaged("too-large", TOO_LARGE, at);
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

/** `dollcode` in the shape that all formats share. */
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
      description: "the symbols for 1, 2, 3 and the separator, as a,b,c,d",
      type: "string",
    },
    { name: "number", description: "the data is one whole number", type: "boolean" },
  ],
  alphabet: new Alphabet(SYMBOLS.map((symbol) => symbol.charCodeAt(0))),
  mayHold: (text) => SYMBOLS.slice(0, 3).includes(text.trimStart().charAt(0)),
  encode: (data, options) =>
    options?.number ? encodeNumber(parseDecimal(toText(data)), options) : encode(data, options),
  find: (text, options) =>
    options?.number
      ? [payloadAt(String(decodeNumber(text, options)), 0, text.length)]
      : findText(text, options),
});
