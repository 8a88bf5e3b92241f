// What a group of characters costs to describe if it holds no payload.
import { CHANCE } from "./bits.ts";

/** Whether a family is so small that noise may well have all of its characters. */
const isSmall = (nameBits: number): boolean => nameBits <= CHANCE.name.zeroWidth;

/** The cost of `count` characters that are picked evenly among `variety`, each named once. */
export function evenBits(count: number, variety: number, nameBits: number): number {
  const picking = variety * nameBits + count * Math.log2(Math.max(variety, CHANCE.leastVariety));
  if (isSmall(nameBits)) return variety > 1 ? picking : 0;
  return Math.min(count * nameBits, variety > CHANCE.mostVariety ? Infinity : picking);
}

/** The cost of characters that occur `counts` times, by their own frequencies. */
function skewedBits(counts: readonly number[], total: number, nameBits: number): number {
  // Stating one frequency precisely enough takes half the bits of the total.
  let bits = CHANCE.skewed + ((counts.length - 1) / 2) * Math.log2(total);
  for (const count of counts) bits += nameBits + count * Math.log2(total / count);
  return bits;
}

const LONGEST_PATTERN = 16;

/** The length of the shortest pattern that `items` repeat from `start` to `end`, if there is one. */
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

/** The characters of a group, counted. */
export interface Census {
  readonly characters: readonly number[];
  /** The different ones, and how often each occurs. */
  readonly distinct: readonly number[];
  readonly counts: readonly number[];
  /** What it costs to name one of their family. */
  readonly nameBits: number;
  readonly isOneRun: boolean;
  /** The length of the pattern that they repeat, if they do. */
  readonly period: number | undefined;
}

/** What some characters cost if they hold no payload. */
export interface Chance {
  /** As even picks among the characters that occur. */
  readonly even: number;
  /** The same, or as a pattern that repeats if that is cheaper. */
  readonly usual: number;
  /** The same, or as skewed picks if that is cheaper. A payload of mostly zeros looks like those. */
  readonly least: number;
}

/** The chance of characters that have only one description, which costs `bits`. */
export function flatChance(bits: number): Chance {
  return { even: bits, usual: bits, least: bits };
}

/** The cheapest descriptions with no payload. */
export function chanceOf({ characters, counts, nameBits, isOneRun, period }: Census): Chance {
  const [{ length }, variety] = [characters, counts.length];
  const even = evenBits(length, variety, nameBits);
  let usual = even;
  // Padding is never made of tags or selectors, and a text in those is as skewed as its letters.
  if (!isSmall(nameBits)) return flatChance(even);
  if (period !== undefined) {
    const repeats = isOneRun ? length * CHANCE.patternLength : 0;
    usual = Math.min(usual, CHANCE.pattern + evenBits(period, variety, nameBits) + repeats);
  }
  const skewed = variety < CHANCE.leastVariety ? Infinity : skewedBits(counts, length, nameBits);
  return { even, usual, least: Math.min(usual, skewed) };
}

/**
 * The cheapest description with no payload, for a candidate that was fitted to the characters. It
 * knows which of them are in use, as that candidate does.
 */
export function fittedChanceOf({
  characters: { length },
  distinct,
  counts,
  nameBits: family,
}: Census): number {
  const fewest = Math.min(length * Math.log2(distinct.length), skewedBits(counts, length, 0));
  if (distinct.length <= CHANCE.mostVariety) return fewest;
  // In a large alphabet, each character is named within the block that all but a frame are in.
  const sorted = distinct.toSorted((a, b) => a - b);
  const blockBits = Math.min(family, 32 - Math.clz32(sorted[1]! ^ sorted.at(-2)!));
  return Math.min(
    fewest + distinct.length * blockBits,
    family > CHANCE.name.zeroWidth ? length * blockBits : Infinity,
  );
}
