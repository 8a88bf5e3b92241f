// The null hypothesis: what a group of characters costs to describe if it holds no payload.
import { CHANCE } from "./bits.ts";

/** Returns whether a family is so small that noise could use all of its characters. */
const isSmall = (nameBits: number): boolean => nameBits <= CHANCE.name.zeroWidth;

/**
 * Returns the cost of `count` characters that are picked uniformly from `variety` distinct ones,
 * including the cost of identifying those.
 */
export function evenBits(count: number, variety: number, nameBits: number): number {
  const picking = variety * nameBits + count * Math.log2(Math.max(variety, CHANCE.leastVariety));
  if (isSmall(nameBits)) return variety > 1 ? picking : 0;
  return Math.min(count * nameBits, variety > CHANCE.mostVariety ? Infinity : picking);
}

/** Returns the cost of characters that are picked with their observed frequencies, `counts`. */
function skewedBits(counts: readonly number[], total: number, nameBits: number): number {
  // Each frequency costs half of log2(total) to state with enough precision.
  let bits = CHANCE.skewed + ((counts.length - 1) / 2) * Math.log2(total);
  for (const count of counts) bits += nameBits + count * Math.log2(total / count);
  return bits;
}

const LONGEST_PATTERN = 16;

/**
 * Returns the length of the shortest pattern that repeats from `start` to `end`, if there is one.
 */
export function periodOf(
  items: ArrayLike<number>,
  start = 0,
  end = items.length,
  longest = LONGEST_PATTERN,
): number | undefined {
  for (let period = 1; period <= longest && start + 2 * period <= end; period++) {
    let at = start + period;
    while (at < end && items[at] === items[at - period]) at++;
    if (at === end) return period;
  }
  return undefined;
}

/** Statistics of the characters in a group. */
export interface Stats {
  readonly characters: readonly number[];
  /** The distinct characters, and how often each occurs. */
  readonly distinct: readonly number[];
  readonly counts: readonly number[];
  /** The cost of identifying one character of their family. */
  readonly nameBits: number;
  readonly isOneRun: boolean;
  /** The length of the pattern that the characters repeat, if they do. */
  readonly period: number | undefined;
}

/** What some characters cost if they hold no payload, under three models. */
export interface Chance {
  /** The cost as uniform random picks from the characters that occur. */
  readonly even: number;
  /** The lower of `even` and the cost as a repeating pattern. */
  readonly usual: number;
  /**
   * The lower of `usual` and the cost as skewed random picks, which a payload of mostly zeros
   * resembles.
   */
  readonly least: number;
}

/** Returns a {@link Chance} in which all three models cost `bits`. */
export function flatChance(bits: number): Chance {
  return { even: bits, usual: bits, least: bits };
}

/** Returns what a group costs if it holds no payload. */
export function chanceOf({ characters, counts, nameBits, isOneRun, period }: Stats): Chance {
  const [{ length }, variety] = [characters, counts.length];
  const even = evenBits(length, variety, nameBits);
  let usual = even;
  // Padding never consists of tags or selectors, and text in those is as skewed as its letters.
  if (!isSmall(nameBits)) return flatChance(even);
  if (period !== undefined) {
    const repeats = isOneRun ? length * CHANCE.patternLength : 0;
    usual = Math.min(usual, CHANCE.pattern + evenBits(period, variety, nameBits) + repeats);
  }
  const skewed = variety < CHANCE.leastVariety ? Infinity : skewedBits(counts, length, nameBits);
  return { even, usual, least: Math.min(usual, skewed) };
}

/**
 * Returns the no-payload cost to compare with a solved scheme. The scheme was fitted to the
 * characters in use, so this cost gets that knowledge too.
 */
export function fittedChanceOf({
  characters: { length },
  distinct,
  counts,
  nameBits: family,
}: Stats): number {
  const fewest = Math.min(length * Math.log2(distinct.length), skewedBits(counts, length, 0));
  if (distinct.length <= CHANCE.mostVariety) return fewest;
  // In a large alphabet, each character is identified within its Unicode block. The outermost two
  // are ignored as a possible prefix and suffix.
  const sorted = distinct.toSorted((a, b) => a - b);
  const blockBits = Math.min(family, 32 - Math.clz32(sorted[1]! ^ sorted.at(-2)!));
  return Math.min(
    fewest + distinct.length * blockBits,
    family > CHANCE.name.zeroWidth ? length * blockBits : Infinity,
  );
}
