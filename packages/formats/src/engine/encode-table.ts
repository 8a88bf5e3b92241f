import { viewOf } from "@zalgo/common/internal";

/**
 * Up to this many bytes, the output size is estimated from the longest entry. Longer input is
 * measured.
 */
const UNMEASURED = 1 << 12;

/**
 * The encoded form of every byte, stored for fast copying. The loops always copy whole words, and
 * the next entry overwrites any excess.
 */
export class EncodeTable {
  /** The length of the longest entry, in UTF-16 units. */
  readonly longest: number;
  readonly entries: readonly string[];
  /** The 32-bit words reserved for each entry. It is a multiple of four. */
  readonly #stride: number;
  readonly #words: Int32Array;
  readonly #isEven: boolean;
  /** The length of each entry, in bytes. */
  readonly #lengths: Uint8Array;
  /** 1 if the table has two sets of 256 entries that are used alternately, and otherwise 0. */
  readonly #turnMask: number;
  /**
   * Each entry as one double, if all fit. A double is the widest value that JavaScript can copy at
   * once.
   */
  readonly #doubles: Float64Array | undefined;

  constructor(table: readonly string[]) {
    this.entries = table;
    this.longest = Math.max(...table.map(({ length }) => length));
    this.#stride = 4 * Math.ceil(this.longest / 8);
    const units = new Uint16Array(2 * this.#stride * table.length);
    table.forEach((digits, entry) => {
      for (let i = 0; i < digits.length; i++)
        units[2 * this.#stride * entry + i] = digits.charCodeAt(i);
    });
    this.#words = new Int32Array(units.buffer);
    this.#lengths = Uint8Array.from(table, ({ length }) => 2 * length);
    this.#turnMask = table.length > 256 ? 1 : 0;
    this.#isEven = table.every(({ length }) => length === this.longest);

    const doubles = new Float64Array(units.buffer).filter((_, i) => i % 2 === 0);
    const fit = this.#isEven && this.longest <= 4;
    // The bits of a custom alphabet could form a NaN, which an engine may alter when it is copied
    // as a float.
    this.#doubles = fit && this.#turnMask === 0 && !doubles.includes(NaN) ? doubles : undefined;
  }

  /** Returns an upper bound for the encoded length of `bytes`, in UTF-16 units. */
  roomFor(bytes: Uint8Array): number {
    if (this.#isEven || this.longest <= 2 || bytes.length <= UNMEASURED)
      return bytes.length * this.longest;
    const lengths = this.#lengths;
    let length = 0;
    for (let at = 0; at < bytes.length; at++) length += lengths[bytes[at]!]!;
    return length / 2;
  }

  /**
   * Encodes `bytes` at byte offset `to` of `output`, and returns the end offset. `position` is the
   * number of bytes that were encoded earlier.
   */
  write(bytes: Uint8Array, position: number, output: DataView, to: number): number {
    const doubles = this.#doubles;
    if (!doubles) return this.#writeEach(bytes, position, output, to);
    const step = 2 * this.longest;
    const input = viewOf(bytes);
    const whole = bytes.length & ~3;
    // The loop is unrolled four times, because V8 repeats its checks of each array on every
    // iteration.
    for (let at = 0; at < whole; at += 4, to += 4 * step) {
      const four = input.getInt32(at, true);
      const a = doubles[four & 0xff]!;
      const b = doubles[(four >> 8) & 0xff]!;
      const c = doubles[(four >> 16) & 0xff]!;
      const d = doubles[four >>> 24]!;
      output.setFloat64(to, a, true);
      output.setFloat64(to + step, b, true);
      output.setFloat64(to + 2 * step, c, true);
      output.setFloat64(to + 3 * step, d, true);
    }
    return whole < bytes.length ? this.#writeEach(bytes.subarray(whole), 0, output, to) : to;
  }

  #writeEach(bytes: Uint8Array, position: number, output: DataView, to: number): number {
    const words = this.#words;
    const lengths = this.#lengths;
    const turnMask = this.#turnMask;
    const stride = this.#stride;
    const wordCount = Math.ceil(this.longest / 2);
    for (let at = 0; at < bytes.length; at++) {
      const entry = (((position + at) & turnMask) << 8) | bytes[at]!;
      const first = stride * entry;
      output.setInt32(to, words[first]!, true);
      if (wordCount > 1) {
        output.setInt32(to + 4, words[first + 1]!, true);
        output.setInt32(to + 8, words[first + 2]!, true);
        output.setInt32(to + 12, words[first + 3]!, true);
        for (let i = 4; i < wordCount; i++) output.setInt32(to + 4 * i, words[first + i]!, true);
      }
      to += lengths[entry]!;
    }
    return to;
  }
}
