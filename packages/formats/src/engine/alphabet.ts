import { isHighSurrogate } from "@zalgo/common/internal";

/** The entry in {@link Alphabet.table} for a character that is not a digit. */
export const NONE = 0;

/** Returns the integers from `first` to `last`, inclusive. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

/** The characters that a format uses for the digits 0, 1, 2 and so on. */
export class Alphabet {
  readonly digits: readonly number[];
  #table: Int16Array | undefined;
  #set: Set<number> | undefined;

  constructor(digits: readonly number[]) {
    this.digits = digits;
  }

  /**
   * A lookup table from UTF-16 units to digit values plus one. The entry for a high surrogate is a
   * negated page number: the low surrogate is then looked up in that page. See {@link astral}.
   */
  get table(): Int16Array {
    if (this.#table) return this.#table;
    const chars = this.digits.map((digit) => String.fromCodePoint(digit));
    const pages = [...new Set(chars.map((char) => char.charCodeAt(0)).filter(isHighSurrogate))];
    const table = new Int16Array(0x10000 + 0x400 * pages.length);
    pages.forEach((high, page) => (table[high] = -(0x40 + page)));
    chars.forEach((char, value) => {
      const unit = char.charCodeAt(0);
      table[char.length === 1 ? unit : -table[unit]! * 0x400 + (char.charCodeAt(1) & 0x3ff)] =
        value + 1;
    });
    return (this.#table = table);
  }

  /** Returns whether `codePoint` is a digit. */
  has(codePoint: number): boolean {
    return (this.#set ??= new Set(this.digits)).has(codePoint);
  }

  /** Returns the value of the digit at `index`, or -1 if the character there is not a digit. */
  valueAt(text: string, index: number): number {
    if (index < 0 || index >= text.length) return -1;
    const { table } = this;
    const entry = table[text.charCodeAt(index)]!;
    return (entry < 0 ? astral(table, entry, text.charCodeAt(index + 1)) : entry) - 1;
  }

  /**
   * Returns the index of the first digit between `from` and `until`, or `until` if there is none.
   */
  seek(text: string, from: number, until = text.length): number {
    const { table } = this;
    for (let at = from; at < until; at++) {
      if (table[text.charCodeAt(at)] !== NONE && this.valueAt(text, at) >= 0) return at;
    }
    return until;
  }

  /** Returns the index after the consecutive digits at `from`. It skips at most `most` of them. */
  skip(text: string, from: number, most = Infinity): number {
    let at = from;
    for (let count = 0; count < most && this.valueAt(text, at) >= 0; count++) {
      at += isHighSurrogate(text.charCodeAt(at)) ? 2 : 1;
    }
    return at;
  }

  /** Returns whether at least `count` consecutive digits start at `from`. */
  hasRun(text: string, from: number, count: number): boolean {
    return this.valueAt(text, this.skip(text, from, count - 1)) >= 0;
  }
}

/** Looks up a surrogate pair in `table`, given the entry for its high surrogate. */
export function astral(table: Int16Array, entry: number, low: number): number {
  return (low & 0xfc00) === 0xdc00 ? table[(-entry << 10) | (low & 0x3ff)]! : NONE;
}
