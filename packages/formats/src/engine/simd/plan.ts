// Builds the tables that the SIMD loops need to decode one notation.
import type { Notation } from "../radix.ts";

/**
 * The SIMD tables for one notation. Digits that they do not cover are decoded by the portable code.
 */
export interface DigitPlan {
  /**
   * A perfect hash of the one-unit digits: multiply a unit by this, and take the top four of 16
   * bits.
   */
  readonly multiplier: number;
  /**
   * Four vectors: the digits' low bytes, high bytes and values, indexed by hash, and the shuffle
   * for `spread`.
   */
  readonly tables: Uint8Array;
  /**
   * The first range of consecutive surrogate-pair digits: its first pair, its length and its first
   * value.
   */
  readonly pairs: readonly [first: number, count: number, firstValue: number];
  /**
   * The width rounded up to a power of two, so that repeatedly merging pairs of digits gives one
   * number.
   */
  readonly paddedWidth: number;
  /** The number of input digits that fill one vector after padding. */
  readonly step: number;
}

const LANES = 16;

const hashOf = (unit: number, multiplier: number): number => ((unit * multiplier) & 0xffff) >> 12;

function multiplierFor(units: readonly number[]): number | undefined {
  // The first candidate selects a unit's last hexadecimal digit, which works for most alphabets.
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
  // The range ends where the high surrogate changes.
  while (digits[value + count] === first + count && (first + count) % 0x400 !== 0) count++;
  const pair = String.fromCodePoint(first);
  return [(pair.charCodeAt(1) << 16) | pair.charCodeAt(0), count, value];
}

/**
 * Builds the plan for a fixed-width notation. Returns `undefined` if its alphabet or width does not
 * fit a vector.
 */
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
    // An unused lane gets a unit with a different hash, so that no input matches it.
    const unit = digit ?? (lane === 0 ? 1 : 0);
    tables[lane] = unit;
    tables[LANES + lane] = unit >> 8;
    tables[2 * LANES + lane] = digits.indexOf(unit);
    const place = (lane % paddedWidth) - (paddedWidth - width);
    // An out-of-range index shuffles in a zero, which pads the number.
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
