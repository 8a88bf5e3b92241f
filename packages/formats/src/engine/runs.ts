// Parsing for formats that write each payload as one run, which is a sequence of consecutive
// digits.
import type { Payload } from "../format.ts";
import type { Alphabet } from "./alphabet.ts";
import { sourceOf, type Parser, type ParserFactory, type Source } from "./parse.ts";
import { TRUNCATED } from "./problems.ts";
import type { ParseResult } from "./parse-result.ts";

/** Decodes one run of digits. */
export interface RunParser {
  /** Reads consecutive digits from `from`, up to `until`. Returns the index after the last one. */
  read(source: Source, from: number, until: number): number;
  /**
   * Checks that the run is complete at `index`. Returns a list only if the run is not simply one
   * payload.
   */
  end(index: number): Payload[] | void; // eslint-disable-line @typescript-eslint/no-invalid-void-type -- most return nothing
}

/** How a format separates its payloads from the characters of the cover, and decodes them. */
export interface RunRules {
  readonly alphabet: Alphabet;
  /** A run with fewer digits than this belongs to the cover, unless it is the whole text. */
  readonly shortest: number;
  /**
   * Returns how many units at the start of a run belong to the cover, such as an emoji's own
   * selector.
   */
  readonly coverUnitsAt?: ((text: string, start: number) => number) | undefined;
  /** Creates the parser for the run that begins at `start`. */
  readonly open: (result: ParseResult, text: string, start: number) => RunParser;
}

const NOT_PADDING = /[^\t\n\r ]/;

class Runs implements Parser {
  readonly density = 1;
  readonly #rules: RunRules;
  readonly #result: ParseResult;
  /** The parser of the run that continues from the previous window. */
  #open: RunParser | undefined;
  /** Whether the text so far contains only white space and at most one short run, `#lone`. */
  #isBare = true;
  /** A short run. It is decoded only if it turns out to be the whole text. */
  #lone: { text: string; offset: number } | undefined;
  /** The number of units at the start of the next window that have already been consumed. */
  #ahead = 0;

  constructor(rules: RunRules, result: ParseResult) {
    this.#rules = rules;
    this.#result = result;
  }

  read(source: Source, from: number, until: number): void {
    const { alphabet, shortest, coverUnitsAt, open } = this.#rules;
    const { text } = source;
    const result = this.#result;
    let at = from + this.#ahead;
    while (at < until && !result.fault) {
      if (this.#open) {
        at = this.#readRun(this.#open, source, at, until);
        continue;
      }
      const start = alphabet.seek(text, at, until);
      this.#isBare &&= !NOT_PADDING.test(text.slice(at, start));
      at = start;
      if (start === until) break;
      const coversEnd = start + (coverUnitsAt?.(text, start) ?? 0);
      if (coversEnd === start && alphabet.hasRun(text, start, shortest)) {
        this.#open = open(result, text, start);
        this.#isBare = false;
        continue;
      }
      at = coversEnd > start ? coversEnd : alphabet.skip(text, start);
      this.#isBare &&= coversEnd === start && !this.#lone;
      if (this.#isBare) this.#lone = { text: text.slice(start, at), offset: result.offset + start };
    }
    this.#ahead = at - until;
  }

  finish(end: number): void {
    const result = this.#result;
    if (this.#open) {
      this.#close(this.#open, end);
    } else if (this.#isBare && this.#lone) {
      const { text, offset } = this.#lone;
      const windowOffset = result.offset;
      result.offset = offset;
      result.reserve(16);
      this.#readRun(this.#rules.open(result, text, 0), sourceOf(text), 0, text.length + 1);
      result.offset = windowOffset;
    }
  }

  #readRun(run: RunParser, source: Source, from: number, until: number): number {
    const end = run.read(source, from, until);
    this.#result.take(from, end);
    if (end < until && !this.#result.fault) this.#close(run, end);
    return end;
  }

  #close(run: RunParser, end: number): void {
    this.#result.close(run.end(end) ?? undefined);
    this.#open = undefined;
  }
}

/** Creates a parser that decodes each run of digits as one payload. */
export function parsingRuns(rules: RunRules): ParserFactory {
  return (result) => new Runs(rules, result);
}

/**
 * Wraps `digits` to skip an `opening` and a `closing` string. Both are optional, but if `result` is
 * given, a missing `closing` is recorded there as an error.
 */
export function enclosed(
  digits: RunParser,
  opening: string,
  closing: string,
  result?: ParseResult,
): RunParser {
  let stage: "opening" | "digits" | "closed" = "opening";
  return {
    read(source, from, until) {
      if (stage === "closed") return from;
      const isOpened = stage === "opening" && source.text.startsWith(opening, from);
      const end = digits.read(source, isOpened ? from + opening.length : from, until);
      stage = end < until && source.text.startsWith(closing, end) ? "closed" : "digits";
      return stage === "closed" ? end + closing.length : end;
    },
    end(index) {
      if (stage !== "closed") result?.fail(TRUNCATED, index);
      return digits.end(index);
    },
  };
}

/** Creates a payload that occupies one range of the text. */
export function payloadAt<Data>(data: Data, start: number, end: number): Payload<Data> {
  return { data, spans: [{ start, end }] };
}
