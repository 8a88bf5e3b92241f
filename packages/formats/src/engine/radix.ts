// Nearly every format spells each byte or character as a number, in digits of its own.
import { Alphabet } from "./alphabet.ts";
import type { EncodeTable } from "./encode-table.ts";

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

/** A notation, ready for use: `encode-digits.ts` writes it, and `RadixParser` reads it. */
export class RadixCodec {
  readonly notation: Notation;
  /** The digits, and then the separator. */
  readonly alphabet: Alphabet;
  /** The digits of each byte, once `encodeBytes` has needed them. */
  table: EncodeTable | undefined;

  constructor(notation: Notation) {
    const { digits, separator } = notation;
    this.notation = notation;
    this.alphabet = new Alphabet(separator === undefined ? digits : [...digits, separator]);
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
}

/** The fewest digits of `base` that can tell `values` different numbers apart. */
export function widthFor(base: number, values: number): number {
  let width = 1;
  while (base ** width < values) width++;
  return width;
}
