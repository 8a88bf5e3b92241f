// Nearly every format spells each byte or character as a number, in digits of its own.
import { buildString, toBytes } from "@zalgo/common/internal";
import { Alphabet } from "./alphabet.ts";
import { Spellings } from "./spellings.ts";

/** How a format spells numbers. The high digits come first. */
export interface Notation {
  /** The characters for 0, 1, 2 and so on. */
  readonly digits: readonly number[];
  /** What one number stands for. */
  readonly unit: "byte" | "latin-1" | "utf-16" | "code-point";
  /** How many digits a number has. With a separator: the fewest, to which zeros fill it. */
  readonly width: number;
  /** The character between two numbers. */
  readonly separator?: number;
  /** Whether the separator follows the last number too. */
  readonly isTerminated?: boolean;
  /** Whether the digits stand for 1 and up, with none for 0. */
  readonly isBijective?: boolean;
  /** How many of a byte's binary digits are zeros that follow it. */
  readonly stopBits?: number;
}

const BEYOND_ASCII = /[^\0-\x7f]/;

/** Writes in a notation. `NumeralParser` reads it. */
export class Numerals {
  readonly notation: Notation;
  /** The digits, and then the separator. */
  readonly alphabet: Alphabet;
  #spellings: Spellings | undefined;

  constructor(notation: Notation) {
    const { digits, separator } = notation;
    this.notation = notation;
    this.alphabet = new Alphabet(separator === undefined ? digits : [...digits, separator]);
  }

  /**
   * The digits for `bytes`, between two texts. Each number has its separator after it.
   * `position` is the count of bytes that came before.
   */
  write(bytes: Uint8Array, before = "", after = "", position = 0): string {
    const { digits } = this.notation;
    const spellings = (this.#spellings ??= new Spellings(
      // base256 has 512 digits: two alphabets, which take turns.
      Array.from({ length: Math.max(256, digits.length) }, (_, byte) => this.#spell(byte)),
    ));
    const capacity = before.length + spellings.roomFor(bytes) + after.length;
    return buildString(capacity, ({ units, view }) => {
      for (let i = 0; i < before.length; i++) units[i] = before.charCodeAt(i);
      const end = spellings.write(bytes, position, view, 2 * before.length) / 2;
      for (let i = 0; i < after.length; i++) units[end + i] = after.charCodeAt(i);
      return end + after.length;
    });
  }

  /** The digits for `text`, which must be well formed and have only units that fit. */
  writeText(text: string): string {
    const { unit } = this.notation;
    if (unit === "byte" || !BEYOND_ASCII.test(text)) return this.write(toBytes(text));
    const spelled = new Map<number, string>();
    const forEachNumber = (take: (digits: string) => void): void => {
      for (let at = 0; at < text.length; at++) {
        const value = unit === "code-point" ? text.codePointAt(at)! : text.charCodeAt(at);
        if (value > 0xffff) at++;
        if (!spelled.has(value)) spelled.set(value, this.#spell(value));
        take(spelled.get(value)!);
      }
    };
    let length = 0;
    forEachNumber((digits) => (length += digits.length));
    return buildString(length, ({ units }) => {
      let to = 0;
      forEachNumber((digits) => {
        for (let i = 0; i < digits.length; i++) units[to++] = digits.charCodeAt(i);
      });
      return to;
    });
  }

  /** Which digits spell `number`, by their places in the alphabet. */
  digitsOf(number: number): number[] {
    const { digits, width, isBijective, stopBits = 0 } = this.notation;
    const places: number[] = [];
    for (let rest = number << stopBits; rest > 0 || places.length < width;) {
      if (isBijective) rest = Math.max(0, rest - 1);
      places.unshift(rest % digits.length);
      rest = Math.floor(rest / digits.length);
    }
    return places;
  }

  #spell(number: number): string {
    const { digits, separator, width } = this.notation;
    // A byte that one digit cannot spell is never written. Its entry must not make the table uneven.
    const fitting = width === 1 && separator === undefined ? number % digits.length : number;
    const spelled = this.digitsOf(fitting).map((place) => digits[place]!);
    return String.fromCodePoint(...spelled, ...(separator === undefined ? [] : [separator]));
  }
}
