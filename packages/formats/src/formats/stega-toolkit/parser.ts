// stega-toolkit's frame: the count of the data's digits stands before the data, in decimal.
import type { Variant } from "../../engine/variant.ts";
import { RadixParser } from "../../engine/radix-parser.ts";
import { RadixCodec } from "../../engine/radix.ts";
import type { Source } from "../../engine/parse.ts";
import { damage } from "../../engine/problems.ts";
import { parsingRuns, type RunParser, type RunRules } from "../../engine/runs.ts";
import type { ParseResult } from "../../engine/parse-result.ts";

/** The digits of the length and of the data. */
export const codec = new RadixCodec({
  digits: [0x200b, 0x200d],
  unit: "utf-16",
  width: 8,
  separator: 0x200c,
  isTerminated: true,
});

const LENGTH_DIGITS = { least: 4, most: 12 };
/** A decimal digit takes eight bits and a separator. */
const DIGIT_UNITS = 9;

/** The problem of data that its length does not fit. */
export const WRONG_LENGTH = damage("truncated", "The payload is not as long as it says");

/** The length for data of `units` digits, as it is written. */
export function lengthFor(units: number): string {
  return String(units).padStart(LENGTH_DIGITS.least, "0");
}

/** How many digits a run has that begins with `length`. */
export function runLength(length: string): number {
  return Number(length) + DIGIT_UNITS * length.length;
}

/** The lengths that `decoded` may begin with. There are several if its data begins with digits. */
export function lengthsIn(decoded: string): string[] {
  const [digits] = /^\d*/.exec(decoded.slice(0, LENGTH_DIGITS.most))!;
  return Array.from(digits, (_, last) => digits.slice(0, last + 1)).filter(
    (length) => length === lengthFor(Number(length)),
  );
}

/** Reads a run, and takes the length off it. Data with no length is what `encode` writes. */
class LengthParser implements RunParser {
  #units = 0;
  /** How many units the run must have, once the length has been taken off. */
  #expected: number | undefined;
  readonly #digits: RadixParser;
  readonly #result: ParseResult;

  constructor(result: ParseResult) {
    this.#digits = new RadixParser(codec, result);
    this.#result = result;
    result.isHeld = true;
  }

  read(source: Source, from: number, until: number): number {
    const result = this.#result;
    const end = this.#digits.read(source, from, until);
    this.#units += end - from;
    if (!result.isHeld) return end;
    const lengths = lengthsIn(this.#head());
    result.isFramed ||= lengths.length > 0;
    // A stream can let go of the data as soon as only one length is left that could be right.
    const possible = lengths.filter((length) => runLength(length) >= this.#units);
    if (result.length - result.start > LENGTH_DIGITS.most && possible.length <= 1) {
      if (lengths.length > 0) this.#takeOff(possible[0] ?? lengths[0]!);
      result.isHeld = false;
    }
    return end;
  }

  end(index: number): void {
    this.#digits.end(index);
    if (this.#result.isHeld) {
      const head = this.#head();
      const length = lengthsIn(head).find((each) => runLength(each) === this.#units);
      if (length !== undefined) this.#takeOff(length);
      // If the data begins with what looks like a length, but the length does not fit, the payload
      // was cut short.
      else if (/^(\d{4}|\d+$)/.test(head)) this.#result.fail(WRONG_LENGTH, index);
    }
    if ((this.#expected ?? this.#units) !== this.#units) this.#result.fail(WRONG_LENGTH, index);
  }

  #head(): string {
    return String.fromCharCode(...this.#result.open.subarray(0, LENGTH_DIGITS.most));
  }

  #takeOff(length: string): void {
    this.#result.open.copyWithin(0, length.length);
    this.#result.length -= length.length;
    this.#expected = runLength(length);
  }
}

/** Where payloads stand in a cover. */
export const runs: RunRules = {
  alphabet: codec.alphabet,
  shortest: 4,
  // No payload begins with its separator.
  coversPart: (text, start) => Number(start > 0 && text[start] === "\u200c"),
  open: (result) => new LengthParser(result),
};

/** Payloads with a length, and without. */
export const variant: Variant = { alphabet: codec.alphabet, createParser: parsingRuns(runs) };
