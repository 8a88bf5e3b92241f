import type { ParseResult } from "../../engine/parse-result.ts";
import { Utf8Check } from "../../engine/utf8-check.ts";

/** The longest distance of a back-reference. */
const WINDOW = 1 << 15;
const SHORTEST_COPY = 4;

/** The most output bytes per input byte: a two-byte back-reference copies at most 31 bytes. */
export const MOST_GROWTH = 16;

/** Decompresses LZ-UTF8 one byte at a time, and validates the output as UTF-8. */
export class Decompressor {
  readonly #result: ParseResult;
  readonly #text = new Utf8Check();
  /** A ring buffer of the latest output. It grows until it has the size of the window. */
  #history: number[] = [];
  #written = 0;
  /**
   * A pending byte of 0xC0 or more, which starts either a character or a back-reference. Otherwise
   * 0.
   */
  #lead = 0;
  /** The pending high byte of a long back-reference's distance, or -1. */
  #distanceHigh = -1;

  constructor(result: ParseResult) {
    this.#result = result;
  }

  /** Whether the input is complete at this point. */
  get isWhole(): boolean {
    return this.#lead === 0 && this.#text.isWhole;
  }

  /**
   * Consumes the next byte, and returns whether it is valid there. The result must have room for
   * the output.
   */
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
