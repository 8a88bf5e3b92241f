// Nearly every format writes each byte or character as a number, using its own characters as
// digits.
import { Alphabet } from "./alphabet.ts";
import type { EncodeTable } from "./encode-table.ts";

/** How a format writes numbers. The most significant digit comes first. */
export interface Notation {
  /** The characters for 0, 1, 2 and so on. */
  readonly digits: readonly number[];
  /** What each number represents. */
  readonly unit: "byte" | "latin-1" | "utf-16" | "code-point";
  /**
   * The digits per number. With a separator this is the minimum, and shorter numbers get leading
   * zeros.
   */
  readonly width: number;
  /** The character between two numbers. */
  readonly separator?: number;
  /** Whether the separator follows the last number too. */
  readonly isTerminated?: boolean;
  /** Whether the digits have the values 1 and up, with no digit for 0. */
  readonly isBijective?: boolean;
  /** The number of zero bits that follow each byte. */
  readonly stopBits?: number;
}

/**
 * A notation with its lookup tables. `encode-digits.ts` encodes with it, and `RadixParser` decodes
 * with it.
 */
export class RadixCodec {
  readonly notation: Notation;
  /** The digits, followed by the separator. */
  readonly alphabet: Alphabet;
  /** The encoded form of each byte. `encodeBytes` builds it on first use. */
  table: EncodeTable | undefined;

  constructor(notation: Notation) {
    const { digits, separator } = notation;
    this.notation = notation;
    this.alphabet = new Alphabet(separator === undefined ? digits : [...digits, separator]);
  }

  /** Returns the digits of `number`, as indices into the alphabet. */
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

/** Returns how many digits of `base` are needed to represent `values` different numbers. */
export function widthFor(base: number, values: number): number {
  let width = 1;
  for (let count = base; count < values; count *= base) width++;
  return width;
}
