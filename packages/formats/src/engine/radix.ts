// Most formats spell each byte as a fixed number of digits in an alphabet. This is their engine.
import { buildString } from "@zalgo/common/internal";
import { astral, NONE, type Alphabet } from "./alphabet.ts";
import { damaged, truncated } from "./problems.ts";
import type { Sink, Source } from "./reader.ts";
import { Spellings } from "./spellings.ts";

/** Spells bytes as digits of `bits` bits each, the high ones first. */
export class Radix {
  readonly alphabet: Alphabet;
  readonly bits: number;
  /** Digits per byte. */
  readonly width: number;
  #spellings: Spellings | undefined;

  constructor(alphabet: Alphabet, bits: number) {
    this.alphabet = alphabet;
    this.bits = bits;
    this.width = Math.ceil(8 / bits);
  }

  /** The digits for `bytes`, between two texts. `position` is the count of bytes before them. */
  write(bytes: Uint8Array, before = "", after = "", position = 0): string {
    const spellings = (this.#spellings ??= new Spellings(this.#spellAll()));
    const capacity = before.length + bytes.length * spellings.longest + after.length;
    return buildString(capacity, ({ units, view }) => {
      for (let i = 0; i < before.length; i++) units[i] = before.charCodeAt(i);
      const end = spellings.write(bytes, position, view, 2 * before.length) / 2;
      for (let i = 0; i < after.length; i++) units[end + i] = after.charCodeAt(i);
      return end + after.length;
    });
  }

  #spellAll(): string[] {
    const { digits } = this.alphabet;
    // One digit to a byte: an alphabet of 512 is two of 256, and one of 128 has no more to spell.
    if (this.width === 1) return digits.map((digit) => String.fromCodePoint(digit));
    return Array.from({ length: 256 }, (_, byte) =>
      String.fromCodePoint(...this.valuesOf(byte).map((value) => digits[value]!)),
    );
  }

  /** The values of the digits for `byte`. */
  valuesOf(byte: number): number[] {
    const { bits, width } = this;
    return Array.from(
      { length: width },
      (_, i) => (byte >> (bits * (width - 1 - i))) & ((1 << bits) - 1),
    );
  }
}

/** Reads digits into bytes. A byte may begin in one run of digits and end in another. */
export class DigitReader {
  /** How many digits of the next byte have been read. */
  count = 0;
  /** Those digits. */
  value = 0;
  readonly radix: Radix;

  constructor(radix: Radix) {
    this.radix = radix;
  }

  /** Reads the digits that begin before `until`, as far as they run. Returns the index after them. */
  read({ units }: Source, from: number, until: number, sink: Sink): number {
    const { alphabet, bits, width } = this.radix;
    const { table } = alphabet;
    // Three digits of three bits can spell more than a byte. With one digit, the excess is the turn.
    const largest = width === 1 ? 0x1ff : 0xff;
    const { bytes } = sink;
    let { count, value } = this;
    let to = sink.length;
    let at = from;
    for (; at < until; at++) {
      let entry = table[units[at]!]!;
      if (entry <= NONE) {
        if (entry === NONE || (entry = astral(table, entry, units[at + 1]!)) === NONE) break;
        at++;
      }
      value = (value << bits) | (entry - 1);
      if (++count < width) continue;
      if (value > largest) throw damaged("invalid-digit", "The digits spell no byte", at);
      bytes[to++] = value;
      count = value = 0;
    }
    this.count = count;
    this.value = value;
    sink.length = to;
    return at;
  }

  /** Refuses a payload that ends, at `index`, in the middle of a byte. */
  checkWhole(index: number): void {
    if (this.count > 0) throw truncated(index);
  }
}
