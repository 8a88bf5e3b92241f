import type { ParseResult } from "../../engine/parse-result.ts";
import { Utf8Check } from "../../engine/utf8-check.ts";

/** The furthest that a pointer reaches back. */
const WINDOW = 1 << 15;
const SHORTEST_COPY = 4;

/** A pointer of two bytes gives at most 31, so the output is bounded by the input. */
export const MOST_GROWTH = 16;

/** Decompresses LZ-UTF8 into a result, a byte at a time, and checks that the result is UTF-8. */
export class Decompressor {
  readonly #result: ParseResult;
  readonly #text = new Utf8Check();
  /** The last bytes of output, in a ring. It grows until it is a whole window. */
  #history: number[] = [];
  #written = 0;
  /** A byte from 0xC0 up, which begins a character or a pointer, or 0. */
  #lead = 0;
  /** The high byte of a long pointer's distance, or -1. */
  #distanceHigh = -1;

  constructor(result: ParseResult) {
    this.#result = result;
  }

  /** Whether the input could end here. */
  get isWhole(): boolean {
    return this.#lead === 0 && this.#text.isWhole;
  }

  /** Takes the next byte, for which the result must have room. Returns whether it can stand there. */
  accepts(byte: number): boolean {
    const lead = this.#lead;
    this.#lead = 0;
    if (lead === 0) return byte >= 0xc0 ? (this.#lead = byte) > 0 : this.#put(byte);
    const high = this.#distanceHigh;
    this.#distanceHigh = -1;
    if (high >= 0) return this.#copy(lead & 31, (high << 8) | byte);
    if (byte >= 0x80) return this.#put(lead) && this.#put(byte);
    if (lead < 0xe0) return this.#copy(lead & 31, byte);
    [this.#lead, this.#distanceHigh] = [lead, byte];
    return true;
  }

  #copy(length: number, distance: number): boolean {
    let isValid = length >= SHORTEST_COPY && distance > 0 && distance <= this.#written;
    for (let i = 0; i < length && isValid; i++)
      isValid = this.#put(this.#history[(this.#written - distance) % WINDOW]!);
    return isValid;
  }

  #put(byte: number): boolean {
    this.#history[this.#written++ % WINDOW] = byte;
    this.#result.bytes[this.#result.length++] = byte;
    return this.#text.accepts(byte);
  }
}
