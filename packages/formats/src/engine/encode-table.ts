import { viewOf } from "@zalgo/common/internal";

/** Up to this many bytes get room for the longest spelling each. More are measured. */
const UNMEASURED = 1 << 12;

/**
 * The spelling of every byte, laid out to be copied fast. The loops store whole words whatever the
 * length, and the next byte overwrites the excess.
 */
export class EncodeTable {
  /** In units. */
  readonly longest: number;
  readonly spellings: readonly string[];
  /** The words that each spelling has room for: a multiple of four. */
  readonly #stride: number;
  readonly #words: Int32Array;
  readonly #isEven: boolean;
  /** In bytes. */
  readonly #lengths: Uint8Array;
  /** 1 if there are two sets of 256, which take turns. */
  readonly #turnMask: number;
  /** Each spelling as one double, the widest value that JavaScript can copy, if all fit one. */
  readonly #doubles: Float64Array | undefined;

  constructor(table: readonly string[]) {
    this.spellings = table;
    this.longest = Math.max(...table.map(({ length }) => length));
    this.#stride = 4 * Math.ceil(this.longest / 8);
    const units = new Uint16Array(2 * this.#stride * table.length);
    table.forEach((spelling, entry) => {
      for (let i = 0; i < spelling.length; i++)
        units[2 * this.#stride * entry + i] = spelling.charCodeAt(i);
    });
    this.#words = new Int32Array(units.buffer);
    this.#lengths = Uint8Array.from(table, ({ length }) => 2 * length);
    this.#turnMask = table.length > 256 ? 1 : 0;
    this.#isEven = table.every(({ length }) => length === this.longest);

    const doubles = new Float64Array(units.buffer).filter((_, i) => i % 2 === 0);
    const fit = this.#isEven && this.longest <= 4;
    // Spellings are copied as floats. A custom alphabet's bits could form a NaN, which an engine
    // may change.
    this.#doubles = fit && this.#turnMask === 0 && !doubles.includes(NaN) ? doubles : undefined;
  }

  /** How many units are enough for `bytes`. */
  roomFor(bytes: Uint8Array): number {
    if (this.#isEven || this.longest <= 2 || bytes.length <= UNMEASURED)
      return bytes.length * this.longest;
    const lengths = this.#lengths;
    let length = 0;
    for (let at = 0; at < bytes.length; at++) length += lengths[bytes[at]!]!;
    return length / 2;
  }

  /** Spells `bytes`, which `position` others came before, at offset `to`. Returns the end. */
  write(bytes: Uint8Array, position: number, output: DataView, to: number): number {
    const doubles = this.#doubles;
    if (!doubles) return this.#writeEach(bytes, position, output, to);
    const step = 2 * this.longest;
    const input = viewOf(bytes);
    const whole = bytes.length & ~3;
    // The loop takes four bytes a turn, because V8 repeats its checks of every array on each turn.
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
