// Formats whose digits stand together, in one run for each payload.
import type { Payload } from "../format.ts";
import type { Alphabet } from "./alphabet.ts";
import { sourceOf, type Parser, type ParserFactory, type Source } from "./parse.ts";
import { TRUNCATED } from "./problems.ts";
import type { ParseResult } from "./parse-result.ts";

/** Reads one run of digits. */
export interface RunParser {
  /** Reads the digits that begin before `until`, as far as they run. Returns the index after them. */
  read(source: Source, from: number, until: number): number;
  /** Checks that the run could end at `index`. Returns its payloads, if it is not simply one. */
  end(index: number): Payload[] | void; // eslint-disable-line @typescript-eslint/no-invalid-void-type -- most return nothing
}

/** How a format tells its payloads from a cover's own characters, and reads them. */
export interface RunRules {
  readonly alphabet: Alphabet;
  /** A run with fewer digits is the cover's, unless there is no cover. */
  readonly shortest: number;
  /** How many units at the start of a run are the end of the cover. */
  readonly coversPart?: ((text: string, start: number) => number) | undefined;
  /** Makes the parser for the run that begins at `start`. */
  readonly open: (result: ParseResult, text: string, start: number) => RunParser;
}

const NOT_PADDING = /[^\t\n\r ]/;

class Runs implements Parser {
  readonly density = 1;
  readonly #rules: RunRules;
  readonly #result: ParseResult;
  /** The run that the last window ended in. */
  #open: RunParser | undefined;
  /** Whether there has been nothing but white space, and perhaps `#lone`. */
  #isBare = true;
  /** A short run, which is a payload if nothing else turns up. */
  #lone: { text: string; offset: number } | undefined;
  /** How many units of the next window have been passed over already. */
  #ahead = 0;

  constructor(rules: RunRules, result: ParseResult) {
    this.#rules = rules;
    this.#result = result;
  }

  read(source: Source, from: number, until: number): void {
    const { alphabet, shortest, coversPart, open } = this.#rules;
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
      const coversEnd = start + (coversPart?.(text, start) ?? 0);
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

/** Parses each run of digits in a text as a payload. */
export function parsingRuns(rules: RunRules): ParserFactory {
  return (result) => new Runs(rules, result);
}

/**
 * Reads digits between an opening and a closing text. Both are optional, unless a result is given:
 * then the closing one must be there.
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

/** A payload whose characters stand together. */
export function payloadAt<Data>(data: Data, start: number, end: number): Payload<Data> {
  return { data, spans: [{ start, end }] };
}
