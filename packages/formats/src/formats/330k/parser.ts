import { codePointBefore } from "@zalgo/common/internal";
import { RadixParser } from "../../engine/radix-parser.ts";
import type { RadixCodec } from "../../engine/radix.ts";
import type { Parser, Source } from "../../engine/parse.ts";
import { damage } from "../../engine/problems.ts";
import type { ParseResult } from "../../engine/parse-result.ts";

const UNSURE = damage("cover-ambiguous", "A digit may belong to the cover or to the payload");

const SHORTEST_RUN = 3;

/**
 * Decodes all runs of digits as one payload. Each run must hold whole numbers, and a short run
 * belongs to the cover.
 */
export class ScatteredParser implements Parser {
  readonly density = 1;
  readonly #digits: RadixParser;
  readonly #result: ParseResult;
  #hasBegun = false;
  /** Whether the previous window ended inside a run that belongs to the payload. */
  #inRun = false;
  /** The index in the whole text of a joiner in this run that belongs to the cover, or -1. */
  #joiner = -1;

  constructor(codec: RadixCodec, result: ParseResult) {
    this.#digits = new RadixParser(codec, result);
    this.#result = result;
  }

  read(source: Source, from: number, until: number): void {
    const { text } = source;
    const { alphabet, notation } = this.#digits.codec;
    const result = this.#result;
    for (let at = from; !result.fault && (at = alphabet.seek(text, at, until)) < until;) {
      if (alphabet.valueAt(text, at - 1) < 0) {
        if (this.#digits.count > 0) result.fail(UNSURE, at);
        this.#inRun = alphabet.hasRun(text, at, Math.min(SHORTEST_RUN, notation.width));
        if (this.#inRun) this.#joiner = this.#joinerIn(text, at);
      }
      const joiner = this.#joiner - result.offset;
      if (!this.#inRun || at === joiner) {
        at++;
        continue;
      }
      this.#hasBegun = true;
      result.take(
        at,
        (at = this.#digits.read(source, at, joiner > at ? Math.min(joiner, until) : until)),
      );
    }
  }

  finish(end: number): void {
    this.#digits.end(end);
    if (this.#hasBegun) this.#result.close();
  }

  /**
   * Finds a joiner of the cover inside a run, because the original tool also inserts numbers next
   * to joiners. Such a run is one digit too long. The joiner is taken to be the one whose removal
   * leaves the numbers closest to ASCII.
   */
  #joinerIn(text: string, start: number): number {
    const { alphabet, notation } = this.#digits.codec;
    const { width } = notation;
    if (codePointBefore(text, start) < 0x100) return -1;
    const end = alphabet.skip(text, start, 64 * width);
    if (end === text.length || (end - start) % width !== 1) return -1;
    const numberAt = (index: number): number => {
      let value = 0;
      for (let i = index; i < index + width; i++)
        value = value * notation.digits.length + alphabet.valueAt(text, i);
      return value;
    };
    let [best, least] = [-1, Infinity];
    // `excess` measures how much worse the numbers before `at` are than if the joiner came first.
    for (let at = start, excess = 0; at < end; at += width) {
      if (/[\u200c\u200d]/.test(text[at]!) && excess < least)
        [best, least] = [this.#result.offset + at, excess];
      excess +=
        Math.abs(Math.log2((numberAt(at) + 1) / 64)) -
        Math.abs(Math.log2((numberAt(at + 1) + 1) / 64));
    }
    return best;
  }
}
