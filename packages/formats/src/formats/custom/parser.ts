import { widthOf } from "@zalgo/common/internal";
import { Alphabet } from "../../engine/alphabet.ts";
import type { ParserFactory, Source } from "../../engine/parse.ts";
import type { ParseResult } from "../../engine/parse-result.ts";
import { damage, TRUNCATED } from "../../engine/problems.ts";
import { RadixCodec } from "../../engine/radix.ts";
import { NO_CHARACTER, RadixParser } from "../../engine/radix-parser.ts";
import { parsingRuns, type RunParser } from "../../engine/runs.ts";
import type { Variant } from "../../engine/variant.ts";
import { isInsideEmoji } from "../../unicode/needs.ts";
import { codePointsOf } from "../../unicode/characters.ts";
import { bitsOf, isDelimited, MARK_KEYS, printScheme, type Scheme } from "./scheme.ts";

const OFF_SCHEME = damage("invalid-digit", "The characters do not follow the scheme");

/** The most digits in one unit. */
const MOST_DIGITS = 32;

/**
 * Decodes any scheme, one unit at a time. It buffers enough characters to see a whole unit and the
 * suffix.
 */
class SchemeParser implements RunParser {
  readonly #scheme: Scheme;
  readonly #alphabet: Alphabet;
  readonly #isDelimited: boolean;
  readonly #output: RadixParser;
  readonly #result: ParseResult;
  /** The buffered characters, and the prefix that they must start with. */
  #queue = "";
  #expected: string;
  /** The number of units read, including the length field, and the value of the length field. */
  #count = 0;
  #length = 0;
  /** In a packed scheme, the leftover bits. A leading 1 marks how many there are. */
  #bits = 1;

  constructor(scheme: Scheme, alphabet: Alphabet, output: RadixParser, result: ParseResult) {
    this.#scheme = scheme;
    this.#alphabet = alphabet;
    this.#isDelimited = isDelimited(scheme);
    this.#output = output;
    this.#result = result;
    this.#expected = scheme.prefix;
  }

  read({ text }: Source, from: number, until: number): number {
    let end = from;
    while (end < until && this.#alphabet.valueAt(text, end) >= 0)
      end += widthOf(text.codePointAt(end)!);
    this.#queue += text.slice(from, end);
    const { filler, separator, space, prefix, suffix } = this.#scheme;
    this.#readUnits(
      MOST_DIGITS * (2 + filler.length) + (separator + space + prefix + suffix).length,
      end,
    );
    return end;
  }

  end(index: number): void {
    const { suffix, length, countsBits } = this.#scheme;
    if (!this.#queue.endsWith(suffix)) this.#result.fail(TRUNCATED, index);
    this.#queue = this.#queue.slice(0, this.#queue.length - suffix.length);
    this.#readUnits(0, index - suffix.length);
    const counted = (this.#count - length) * (countsBits ? bitsOf(this.#scheme) : 1);
    const hasSpareBits = (this.#bits & (this.#bits - 1)) !== 0;
    if (this.#expected || hasSpareBits || (length > 0 && counted !== this.#length))
      this.#result.fail(TRUNCATED, index);
    this.#output.end(index);
  }

  /**
   * Decodes units until at most `held` UTF-16 units remain in the queue, which ends at index `end`
   * of the window.
   */
  #readUnits(held: number, end: number): void {
    const { digits, width, filler, separator, space, isLowFirst } = this.#scheme;
    const [queue, result] = [this.#queue, this.#result];
    let at = 0;
    const skip = (mark: string): boolean => queue.startsWith(mark, at) && (at += mark.length) >= 0;
    const isBefore = (mark: string): boolean => mark !== "" && queue.startsWith(mark, at);
    result.reserve(2 * queue.length + 4);
    while (at < queue.length - held && !result.fault) {
      let isValid = skip(this.#expected);
      this.#expected = "";
      if (isValid && at === queue.length) break;
      let [value, count, highest] = [0, 0, 0];
      do {
        const digit =
          count === 0 || skip(filler) ? this.#output.codec.alphabet.valueAt(queue, at) : -1;
        isValid &&= digit >= 0;
        at += widthOf(digits[digit] ?? 0);
        value = isLowFirst ? value + digit * digits.length ** count : value * digits.length + digit;
        if (isLowFirst || count === 0) highest = digit;
      } while (
        ++count < width ||
        (isValid &&
          this.#isDelimited &&
          count < MOST_DIGITS &&
          at < queue.length &&
          !isBefore(separator) &&
          !isBefore(space))
      );
      const isCutShort = at > queue.length;
      // An encoder adds leading zeros only to fill the width.
      isValid &&= count === width || highest > 0;
      const isSpace = isBefore(space) && (space.length > separator.length || !isBefore(separator));
      if (!isValid || (at < queue.length && !skip(isSpace ? space : separator)))
        result.fail(isCutShort ? TRUNCATED : OFF_SCHEME, end - Math.max(0, queue.length - at));
      else if (!this.#put(value) || (isSpace && !this.#put(0x20)))
        result.fail(NO_CHARACTER, end - (queue.length - at));
    }
    this.#queue = queue.slice(at);
    result.pendingDigits = this.#queue.length / widthOf(digits[0]!);
  }

  #put(value: number): boolean {
    const scheme = this.#scheme;
    if (scheme.isPacked) {
      this.#bits = this.#bits * scheme.digits.length + value;
      const spare = 23 - Math.clz32(this.#bits);
      if (spare < 0) return true;
      value = (this.#bits >> spare) & 0xff;
      this.#bits = (this.#bits & ((1 << spare) - 1)) | (1 << spare);
    }
    if (this.#count++ >= scheme.length) return value < valuesOf(scheme) && this.#output.put(value);
    this.#length = this.#length * 2 ** bitsOf(scheme) + value;
    return true;
  }
}

/** Returns the number of values that one unit can have. */
export function valuesOf({ unit }: Pick<Scheme, "unit">): number {
  return unit === "code-point" ? 0x110000 : unit === "utf-16" ? 0x10000 : 0x100;
}

/**
 * Returns whether a scheme has only fixed-width numbers, so that the engine's fast loops can handle
 * it.
 */
export function isBare(scheme: Scheme): boolean {
  const { digits, width, unit, length, isLowFirst, isPacked } = scheme;
  const fitsTheLoops = unit !== "code-point" && digits.length ** width <= valuesOf(scheme);
  return (
    fitsTheLoops && !length && !isLowFirst && !isPacked && MARK_KEYS.every((key) => !scheme[key])
  );
}

/**
 * Creates a parser that decodes all characters of `alphabet` as one payload, except those inside an
 * emoji.
 */
function parsingScattered(
  alphabet: Alphabet,
  open: (result: ParseResult) => RunParser,
): ParserFactory {
  return (result) => {
    let run: RunParser | undefined;
    return {
      density: 2,
      read(source, from, until) {
        for (
          let at = from;
          !result.fault && (at = alphabet.seek(source.text, at, until)) < until;
        ) {
          if (isInsideEmoji(source.text, at)) at++;
          else result.take(at, (at = (run ??= open(result)).read(source, at, until)));
        }
      },
      finish(end) {
        if (run) result.close(run.end(end) ?? undefined);
      },
    };
  };
}

/** Returns the codec for a scheme's numbers, ignoring its separators and other markers. */
export function codecOf({ digits, unit, width }: Scheme): RadixCodec {
  return new RadixCodec({ digits, unit, width });
}

/** Converts a scheme to a variant of the format `custom`. */
export function variantOf(scheme: Scheme, codec = codecOf(scheme)): Variant {
  const marks = codePointsOf(MARK_KEYS.map((key) => scheme[key]).join(""));
  const alphabet =
    marks.length > 0 ? new Alphabet([...new Set([...scheme.digits, ...marks])]) : codec.alphabet;
  function open(result: ParseResult): RunParser {
    const digits = new RadixParser(codec, result);
    return isBare(scheme) ? digits : new SchemeParser(scheme, alphabet, digits, result);
  }
  // An emoji's own variation selector can directly precede the payload.
  const coverUnitsAt = (text: string, at: number): number => Number(isInsideEmoji(text, at));
  const createParser = scheme.isScattered
    ? parsingScattered(alphabet, open)
    : parsingRuns({ alphabet, shortest: scheme.width > 1 ? 4 : 2, coverUnitsAt, open });
  return { alphabet, createParser, scheme: printScheme(scheme) };
}
