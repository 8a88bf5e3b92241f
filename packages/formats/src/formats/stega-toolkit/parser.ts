// stega-toolkit puts a length field before the data: the number of encoded characters, in decimal.
import type { Variant } from "../../engine/variant.ts";
import { RadixParser } from "../../engine/radix-parser.ts";
import { RadixCodec } from "../../engine/radix.ts";
import type { Source } from "../../engine/parse.ts";
import { damage } from "../../engine/problems.ts";
import { parsingRuns, type RunParser, type RunRules } from "../../engine/runs.ts";
import type { ParseResult } from "../../engine/parse-result.ts";

/** The notation of both the length field and the data. */
export const codec = new RadixCodec({
  digits: [0x200b, 0x200d],
  unit: "utf-16",
  width: 8,
  separator: 0x200c,
  isTerminated: true,
});

const LENGTH_DIGITS = { least: 4, most: 12 };
/** The encoded size of one decimal digit: eight bits and a separator. */
const DIGIT_UNITS = 9;

/** The error details for data that does not match its length field. */
export const WRONG_LENGTH = damage("truncated", "The payload does not match its length field");

/** Formats the length field for data of `units` encoded characters. */
export function lengthFor(units: number): string {
  return String(units).padStart(LENGTH_DIGITS.least, "0");
}

/** Returns the total size of a run whose length field is `length`. */
export function runLength(length: string): number {
  return Number(length) + DIGIT_UNITS * length.length;
}

/**
 * Returns the length fields that `decoded` could start with. There are several if the data starts
 * with digits.
 */
export function lengthsIn(decoded: string): string[] {
  const [digits] = /^\d*/.exec(decoded.slice(0, LENGTH_DIGITS.most))!;
  return Array.from(digits, (_, last) => digits.slice(0, last + 1)).filter(
    (length) => length === lengthFor(Number(length)),
  );
}

/**
 * Decodes a run and removes its length field. The field is optional, because `encode` writes none.
 */
class LengthParser implements RunParser {
  #units = 0;
  /** The size that the run must have, according to the removed length field. */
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
    // A stream can emit the data as soon as only one possible length field remains.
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
      // If the data begins with what looks like a length field, but that does not match, the
      // payload was truncated.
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

/** How stega-toolkit's payloads are separated from their cover. */
export const runs: RunRules = {
  alphabet: codec.alphabet,
  shortest: 4,
  // A payload never starts with the separator, so a leading U+200C belongs to the cover.
  coverUnitsAt: (text, start) => Number(start > 0 && text[start] === "\u200c"),
  open: (result) => new LengthParser(result),
};

/** The only variant. It accepts payloads with and without a length field. */
export const variant: Variant = {
  alphabet: codec.alphabet,
  createParser: parsingRuns(runs),
  withoutHeader: (text) => text.slice(lengthsIn(text)[0]?.length ?? 0),
};
