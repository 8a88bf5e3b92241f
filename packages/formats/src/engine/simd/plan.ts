// The tables with which the SIMD loops read one notation.
import type { Notation } from "../radix.ts";

/** How to read a notation's digits. Any that it leaves out are read by the portable code. */
export interface DigitPlan {
  /** The top four bits of a unit times this are different for each digit of one unit. */
  readonly multiplier: number;
  /** Four vectors: by hash, the digits' low bytes, high bytes and values, and then the order for `spread`. */
  readonly tables: Uint8Array;
  /** The row of consecutive surrogate pairs among the digits: its first as two units, its length, and its first value. */
  readonly pairs: readonly [first: number, count: number, firstValue: number];
  /** The width, rounded up to a power of two, so that joining pairs of digits ends in one number. */
  readonly paddedWidth: number;
  /** How many digits one vector of padded numbers holds. */
  readonly step: number;
}

const LANES = 16;

const hashOf = (unit: number, multiplier: number): number => ((unit * multiplier) & 0xffff) >> 12;

function multiplierFor(units: readonly number[]): number | undefined {
  // The first try takes a unit's last hexadecimal digit, which suits most alphabets.
  for (let multiplier = 0x1000; multiplier <= 0xffff; multiplier++) {
    let taken = 0;
    const isPerfect = units.every((unit) => taken !== (taken |= 1 << hashOf(unit, multiplier)));
    if (isPerfect) return multiplier;
  }
  return undefined;
}

function pairsIn(digits: readonly number[]): DigitPlan["pairs"] {
  const value = digits.findIndex((digit) => digit > 0xffff);
  if (value < 0) return [0, 0, 0];
  const first = digits[value]!;
  let count = 1;
  // A row ends where the first half of its pairs changes.
  while (digits[value + count] === first + count && (first + count) % 0x400 !== 0) count++;
  const pair = String.fromCodePoint(first);
  return [(pair.charCodeAt(1) << 16) | pair.charCodeAt(0), count, value];
}

/** The plan for a notation of fixed width, unless its alphabet or its numbers are too large for a vector. */
export function planFor({ digits, width }: Notation): DigitPlan | undefined {
  const units = digits.filter((digit) => digit <= 0xffff);
  const fits = digits.length <= 0x100 && units.length <= LANES && width <= LANES;
  const multiplier = fits ? multiplierFor(units) : undefined;
  if (multiplier === undefined) return undefined;

  let paddedWidth = 2;
  while (paddedWidth < width) paddedWidth *= 2;
  const tables = new Uint8Array(4 * LANES);
  for (let lane = 0; lane < LANES; lane++) {
    const digit = units.find((unit) => hashOf(unit, multiplier) === lane);
    // A lane with no digit gets a unit that has another hash, so that nothing matches it.
    const unit = digit ?? (lane === 0 ? 1 : 0);
    tables[lane] = unit;
    tables[LANES + lane] = unit >> 8;
    tables[2 * LANES + lane] = digits.indexOf(unit);
    const place = (lane % paddedWidth) - (paddedWidth - width);
    // An index past the vector gives a zero, which pads the number.
    tables[3 * LANES + lane] = place < 0 ? 0xff : Math.floor(lane / paddedWidth) * width + place;
  }
  return {
    multiplier,
    tables,
    pairs: pairsIn(digits),
    paddedWidth,
    step: (LANES / paddedWidth) * width,
  };
}
