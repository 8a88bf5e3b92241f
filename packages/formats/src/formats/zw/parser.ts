import { codePointBefore } from "@zalgo/common/internal";
import { RadixParser } from "../../engine/radix-parser.ts";
import type { RadixCodec } from "../../engine/radix.ts";
import type { Parser, Source } from "../../engine/parse.ts";
import { marksWordBreaks, usesJoiners } from "../../unicode/scripts.ts";
import { addSpan, type ParseResult } from "../../engine/parse-result.ts";
import type { Span } from "../../format.ts";

/**
 * The most bytes that a stream buffers while it is unknown whether the first digits belong to the
 * cover.
 */
const MOST_HELD = 1 << 16;

/** Short runs of one repeated digit. They could be bits of the payload, or belong to the cover. */
class Strays {
  digit = 0;
  count = 0;
  /** Their positions in the whole text. */
  spans: Span[] = [];
}

/**
 * Decodes zw, whose payload may be scattered through a cover that uses the same characters. A lone
 * digit in a script that needs it is always skipped. Strays before and after the payload count only
 * if they are needed to complete a byte.
 */
export class ZwParser implements Parser {
  readonly density = 1 / 8;
  readonly #digits: RadixParser;
  readonly #result: ParseResult;
  #leading = new Strays();
  #strays = new Strays();
  #hasBegun = false;
  /** Whether the previous window ended inside a run that belongs to the payload. */
  #inRun = false;

  constructor(codec: RadixCodec, result: ParseResult) {
    this.#digits = new RadixParser(codec, result);
    this.#result = result;
  }

  read(source: Source, from: number, until: number): void {
    const { text } = source;
    const { alphabet } = this.#digits.codec;
    const result = this.#result;
    for (let at = from; (at = alphabet.seek(text, at, until)) < until;) {
      const start = at;
      const continues = alphabet.valueAt(text, at - 1) >= 0;
      const digit = alphabet.valueAt(text, at);
      const isLong = !continues && alphabet.hasRun(text, at, 8);
      const needsIt = digit === 0 ? usesJoiners : marksWordBreaks;
      const isUnlikeStrays = this.#strays.count > 0 && digit !== this.#strays.digit;
      if (!continues && !alphabet.hasRun(text, at, 2) && needsIt(codePointBefore(text, at))) {
        at++;
      } else if (isLong || (continues && this.#inRun) || isUnlikeStrays) {
        if (isLong && !this.#hasBegun) [this.#leading, this.#strays] = [this.#strays, new Strays()];
        this.#acceptStrays(until - at);
        at = this.#digits.read(source, at, until);
        result.take(start, at);
        this.#hasBegun = this.#inRun = true;
      } else {
        this.#inRun = false;
        this.#strays.digit = digit;
        this.#strays.count++;
        at++;
        if (result.keepsPayloads)
          addSpan(this.#strays.spans, result.offset + start, result.offset + at);
      }
    }
    if (result.length > MOST_HELD) this.#leading = new Strays();
    result.isHeld = this.#leading.count > 0;
  }

  finish(end: number): void {
    const lacking = (8 - this.#digits.count) % 8;
    const [leading, trailing] = [this.#leading.count, this.#strays.count];
    if (lacking === 0) {
      // The digits form whole bytes without the strays, so the strays belong to the cover.
    } else if (trailing % 8 === lacking) {
      this.#acceptStrays(0);
    } else if (leading % 8 === lacking || (leading + trailing) % 8 === lacking) {
      if (leading % 8 !== lacking) this.#acceptStrays(0);
      this.#acceptLeading();
    }
    this.#digits.end(end);
    if (this.#hasBegun) this.#result.close();
  }

  #push(digit: number, count: number): void {
    const digits = this.#digits;
    for (let i = 0; i < count; i++) {
      digits.value = (digits.value << 1) | digit;
      if (++digits.count < 8) continue;
      this.#result.bytes[this.#result.length++] = digits.value;
      digits.count = digits.value = 0;
    }
  }

  #acceptStrays(digitsToCome: number): void {
    const { digit, count, spans } = this.#strays;
    if (count === 0) return;
    this.#result.reserve(Math.ceil((count + digitsToCome) / 8) + 1);
    this.#push(digit, count);
    for (const { start, end } of spans) addSpan(this.#result.spans, start, end);
    this.#strays = new Strays();
  }

  /** Rebuilds the output with the leading strays in front, which shifts every bit. */
  #acceptLeading(): void {
    const result = this.#result;
    const { count, value } = this.#digits;
    const bytes = result.open.slice();
    result.length = this.#digits.count = this.#digits.value = 0;
    result.reserve(bytes.length + Math.ceil(this.#leading.count / 8) + 1);
    this.#push(this.#leading.digit, this.#leading.count);
    for (const byte of bytes) for (let bit = 7; bit >= 0; bit--) this.#push((byte >> bit) & 1, 1);
    for (let bit = count - 1; bit >= 0; bit--) this.#push((value >> bit) & 1, 1);
    result.spans = [...this.#leading.spans, ...result.spans];
  }
}
