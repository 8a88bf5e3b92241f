import { codePointBefore } from "@zalgo/common/internal";
import { Alphabet } from "../engine/alphabet.ts";
import { DigitReader, Radix } from "../engine/radix.ts";
import type { Ledger, Reader, Sink, Source } from "../engine/reader.ts";
import { marksWordBreaks, usesJoiners } from "../engine/writing.ts";
import type { Span } from "../format.ts";

const alphabet = new Alphabet([0x200c, 0x200b]);

/** Eight bits to a byte: 0 is U+200C, and 1 is U+200B. */
export const radix = new Radix(alphabet, 1);

/** A stream holds back at most this many bytes while it waits to learn whose the first digits were. */
const MOST_UNDECIDED = 1 << 16;

/** Short runs of one and the same digit. They may be bits of the payload, or the cover's own. */
class Strays {
  digit = 0;
  count = 0;
  spans: Span[] = [];
}

/**
 * A payload may be spread through its cover, and a cover may have these characters of its own. So a
 * lone digit in a script that needs it never counts, and strays before and after the payload count
 * only if it is not whole bytes without them.
 */
export class ZwReader implements Reader {
  readonly density = 1 / 8;
  found = false;
  readonly #digits = new DigitReader(radix);
  readonly #sink: Sink;
  readonly #ledger: Ledger | undefined;
  #leading = new Strays();
  #strays = new Strays();
  /** The last window ended inside a run that counts. */
  #inRun = false;

  constructor(sink: Sink, ledger?: Ledger) {
    this.#sink = sink;
    this.#ledger = ledger;
  }

  get undecided(): boolean {
    if (this.#sink.length > MOST_UNDECIDED) this.#leading = new Strays();
    return this.#leading.count > 0;
  }

  read(source: Source, from: number, until: number): void {
    const { text } = source;
    for (
      let at = alphabet.seek(text, from, until);
      at < until;
      at = alphabet.seek(text, at, until)
    ) {
      const start = at;
      const continues = alphabet.valueAt(text, at - 1) >= 0;
      const digit = alphabet.valueAt(text, at);
      const isLong = !continues && alphabet.hasRun(text, at, 8);
      if (!continues && !isLong && isWriting(text, at, digit)) {
        at++;
      } else if (
        isLong ||
        (continues && this.#inRun) ||
        (this.#strays.count > 0 && digit !== this.#strays.digit)
      ) {
        if (isLong && !this.found) [this.#leading, this.#strays] = [this.#strays, new Strays()];
        this.#acceptStrays(until - at);
        at = this.#digits.read(source, at, until, this.#sink);
        this.#ledger?.add(start, at);
        this.found = this.#inRun = true;
      } else {
        this.#inRun = false;
        this.#strays.digit = digit;
        this.#strays.count++;
        if (this.#ledger) this.#strays.spans.push({ start, end: start + 1 });
        at++;
      }
    }
  }

  finish(end: number): void {
    const lacking = (8 - this.#digits.count) % 8;
    if (lacking === 0) return;
    const leading = this.undecided ? this.#leading.count : 0;
    const trailing = this.#strays.count;
    if (trailing % 8 === lacking) {
      this.#acceptStrays(0);
    } else if (leading % 8 === lacking || (leading + trailing) % 8 === lacking) {
      if (leading % 8 !== lacking) this.#acceptStrays(0);
      this.#acceptLeading();
    }
    this.#digits.checkWhole(end);
  }

  #push(digit: number, count: number): void {
    const digits = this.#digits;
    for (let i = 0; i < count; i++) {
      digits.value = (digits.value << 1) | digit;
      if (++digits.count < 8) continue;
      this.#sink.bytes[this.#sink.length++] = digits.value;
      digits.count = digits.value = 0;
    }
  }

  #acceptStrays(digitsToCome: number): void {
    const { digit, count, spans } = this.#strays;
    if (count === 0) return;
    this.#sink.reserve(Math.ceil((count + digitsToCome) / 8) + 1);
    this.#push(digit, count);
    for (const { start, end } of spans) this.#ledger?.add(start, end);
    this.#strays = new Strays();
  }

  /** Reads everything again, with the leading strays in front. */
  #acceptLeading(): void {
    const { count, value } = this.#digits;
    const bytes = this.#sink.drain().slice();
    this.#digits.count = this.#digits.value = 0;
    this.#sink.reserve(bytes.length + Math.ceil(this.#leading.count / 8) + 1);
    this.#push(this.#leading.digit, this.#leading.count);
    for (const byte of bytes) for (let bit = 7; bit >= 0; bit--) this.#push((byte >> bit) & 1, 1);
    for (let bit = count - 1; bit >= 0; bit--) this.#push((value >> bit) & 1, 1);
    if (this.#ledger) this.#ledger.spans = [...this.#leading.spans, ...this.#ledger.spans];
  }
}

function isWriting(text: string, at: number, digit: number): boolean {
  const needsIt = digit === 0 ? usesJoiners : marksWordBreaks;
  return !alphabet.hasRun(text, at, 2) && needsIt(codePointBefore(text, at));
}
