// The first half of the solver: lists the ways to split a group of characters into units, from its
// structure alone.
import { range } from "../../engine/alphabet.ts";
import { widthFor } from "../../engine/radix.ts";
import { STEPS } from "../../reader/score/budget.ts";

/**
 * One way to classify a group's characters as digits and separators. The digits have no values yet.
 */
export interface Layout {
  /** The characters that are digits, sorted by code point. */
  readonly symbols: readonly number[];
  /** The index of each digit in the group. */
  readonly places: readonly number[];
  /** The index in `places` where each unit starts, if separators mark the units. */
  readonly starts: readonly number[] | undefined;
  readonly filler: string;
  readonly separator: string;
  readonly space: string;
  /** The indices of the units that are followed by a space marker. */
  readonly beforeSpace: ReadonlySet<number>;
}

/** Charges some steps of work to the reader's budget, and ends the search if that has run out. */
export type Pay = (steps: number) => void;

/** The most characters in a prefix or a suffix. */
const LONGEST_FRAME = 12;
/** If a group has more distinct characters than this, pairs of them are not tried as separators. */
const FEW_SYMBOLS = 7;

const distinctIn = (characters: readonly number[]): number[] =>
  [...new Set(characters)].sort((a, b) => a - b);

/**
 * Returns the range of `characters` without its prefix and suffix. Those are recognised by
 * characters that do not occur in the middle.
 */
function insideFrame(characters: readonly number[]): [start: number, end: number] {
  const edge = Math.min(LONGEST_FRAME, characters.length >> 2);
  const inner = new Set(characters.slice(edge, -edge));
  // Among tags or selectors, a rare character is more likely a digit than part of a prefix or
  // suffix.
  const blocks = new Set(Array.from(inner, (char) => char >> 7));
  const isOwn = (char: number): boolean =>
    !inner.has(char) && (char < 0xfe00 || char === 0xfeff || !blocks.has(char >> 7));
  const lastOwn = characters.slice(-edge).findIndex(isOwn);
  return [
    characters.slice(0, edge).findLastIndex(isOwn) + 1,
    characters.length - (lastOwn < 0 ? 0 : edge - lastOwn),
  ];
}

/**
 * Returns the layout in which the characters `others` are not digits, or `undefined` if they occur
 * irregularly.
 */
function layoutWithout(
  characters: readonly number[],
  start: number,
  end: number,
  others: readonly number[],
): Layout | undefined {
  const places: number[] = [];
  /** Maps each distinct gap between digits to the indices of the digits that follow it. */
  const gaps = new Map<string, number[]>();
  for (let at = start, gap = ""; at < end; at++) {
    if (others.includes(characters[at]!)) {
      gap += String.fromCodePoint(characters[at]!);
      continue;
    }
    if (places.length > 0) {
      if (!gaps.has(gap)) gaps.set(gap, []);
      if (gaps.size > 3 || gap.length > LONGEST_FRAME) return undefined;
      gaps.get(gap)!.push(places.length);
    }
    places.push(at);
    gap = "";
  }
  // The most common gap is the filler, the next is the separator, and a third can only mark a
  // space.
  const [filler, separator, space] = [...gaps].sort((a, b) => b[1].length - a[1].length);
  const symbols = distinctIn(places.map((at) => characters[at]!));
  if (!filler || symbols.length < 2 || separator?.[0] === "" || space?.[0] === "") return undefined;
  const starts = separator && [0, ...separator[1], ...(space?.[1] ?? [])].sort((a, b) => a - b);
  const spaces = new Set(space?.[1]);
  return {
    symbols,
    places,
    starts,
    filler: filler[0],
    separator: (separator ?? filler)[0],
    space: space?.[0] ?? "",
    beforeSpace: new Set(starts?.flatMap((first, unit) => (spaces.has(first) ? unit - 1 : []))),
  };
}

/** A shorter message in three digits can have the same one at every second place by chance. */
const FEWEST_FILLERS = 12;

/** Returns the character that stands at every second place and nowhere else, if one does. It holds nothing. */
function fillersIn(characters: readonly number[]): number[] {
  return characters
    .slice(0, characters.length < 2 * FEWEST_FILLERS ? 0 : 2)
    .filter((filler, first) =>
      characters.every((char, at) => (char === filler) === (at % 2 === first)),
    );
}

/**
 * Yields every layout of `characters`: with and without a prefix and suffix, and with up to two
 * non-digit characters.
 */
export function* layoutsOf(characters: readonly number[], pay: Pay): Generator<Layout> {
  const framed = insideFrame(characters);
  const hasFrame = framed[0] > 0 || framed[1] < characters.length;
  for (const [start, end] of hasFrame ? [framed, [0, characters.length]] : [framed]) {
    const inner = characters.slice(start, end);
    const symbols = distinctIn(inner);
    const sets: number[][] = [[]];
    if (symbols.length <= FEW_SYMBOLS) {
      symbols.forEach((first, i) =>
        sets.push([first], ...symbols.slice(i + 1).map((second) => [first, second])),
      );
    } else {
      // A separator, if there is one, occurs among the first few characters.
      sets.push(...distinctIn(inner.slice(1, 5)).map((char) => [char]));
    }
    const fillers = symbols.length <= FEW_SYMBOLS ? fillersIn(inner) : [];
    for (const others of sets.filter((set) => fillers.every((char) => set.includes(char)))) {
      pay(STEPS.layout + inner.length);
      const layout = layoutWithout(characters, start!, end!, others);
      if (layout) yield layout;
    }
  }
}

/** One way to split a layout's digits into units. */
export interface Cut {
  readonly width: number;
  readonly count: number;
  /** The range of a unit's digits, as indices into the layout's `places`. */
  readonly startOf: (unit: number) => number;
  readonly endOf: (unit: number) => number;
  /** Whether the units are only the half of the layout that one break could have left intact. */
  readonly isHalf?: boolean;
}

/** Returns the split into `count` units of `width` digits, after the first `skip` digits. */
export function evenCut(skip: number, width: number, count: number): Cut {
  const startOf = (unit: number): number => skip + unit * width;
  return { width, count, startOf, endOf: (unit) => startOf(unit + 1) };
}

/**
 * Yields the ways to split a layout into units of `base`. Unless `isWhole`, the layout is only the
 * start of the group.
 */
export function* cutsOf(
  { places, starts }: Layout,
  base: number,
  isWhole: boolean,
): Generator<Cut> {
  if (starts) {
    const count = starts.length - Number(!isWhole);
    const endOf = (unit: number): number => starts[unit + 1] ?? places.length;
    let width = Infinity;
    for (let unit = 0; unit < count; unit++) width = Math.min(width, endOf(unit) - starts[unit]!);
    // Some schemes put a start bit before each byte, or a stop bit after it.
    const margins =
      base === 2 && width > 8
        ? [
            [0, 0],
            [0, 1],
            [1, 0],
            [1, 1],
          ]
        : [[0, 0]];
    for (const [before = 0, after = 0] of margins)
      yield {
        width: width - before - after,
        count,
        startOf: (unit) => starts[unit]! + before,
        endOf: (unit) => endOf(unit) - after,
      };
    return;
  }
  // Some schemes pad each character to nine bits. Only an exact fit is tried, because a byte with a
  // stop bit also looks like that if it is shifted by one digit.
  if (base === 2 && (!isWhole || places.length % 9 === 0))
    yield evenCut(0, 9, Math.floor(places.length / 9));
  for (const width of new Set(
    [0x80, 0x100, 0x10000, 0x110000].map((values) => widthFor(base, values)),
  )) {
    const spare = isWhole ? places.length % width : 0;
    // If the spare digits are nearly a whole unit, they are a first character without its leading
    // zeros, not a prefix.
    const skips = isWhole
      ? [0, spare <= width / 2 ? spare : 0, spare / 2, (spare + width) / 2]
      : [0, 1, 2];
    for (const skip of new Set(skips.filter((each) => each % 1 === 0 && each < width)))
      yield evenCut(skip, width, Math.floor((places.length - skip) / width));
    const half = Math.floor(places.length / width / 2);
    for (const skip of spare > 0 ? [0, places.length - half * width] : [])
      yield { isHalf: true, ...evenCut(skip, width, half) };
  }
}

function permutationsOf(items: readonly number[]): number[][] {
  if (items.length < 2) return [[...items]];
  return items.flatMap((first, i) =>
    permutationsOf(items.toSpliced(i, 1)).map((rest) => [first, ...rest]),
  );
}

const MOST_PERMUTED = 5;
const permutations: number[][][] = [];

/**
 * Yields the alphabets that `symbols` could belong to, each with its rarity in bits. It leaves out
 * those of a size that fails `isWorthTrying`.
 */
export function* digitOrdersOf(
  symbols: readonly number[],
  count: number,
  isWorthTrying: (base: number) => boolean,
): Generator<[digits: readonly number[], bits: number]> {
  const [first, last] = [symbols[0]!, symbols.at(-1)!];
  if (symbols.length <= MOST_PERMUTED) {
    const orders = (permutations[symbols.length] ??= permutationsOf(range(0, symbols.length - 1)));
    for (const [i, order] of isWorthTrying(symbols.length) ? orders.entries() : [])
      yield [order.map((place) => symbols[place]!), i === 0 ? 1 : Math.log2(2 * orders.length - 2)];
  } else if (symbols.length <= 16 && last <= 0xffff) {
    yield [symbols, 2 * symbols.length];
  }
  // A short message need not use every digit of a block.
  for (const size of [8, 10, 16, 32, 64, 128, 256, 4096]) {
    const start = first - (first % 2 ** widthFor(2, size));
    if (
      last < start + size &&
      last - start >= size / 16 &&
      symbols.length > 3 &&
      (size <= 16 || first > 0xffff)
    )
      yield [range(start, start + size - 1), 3];
  }
  // Try one symbol per character, at any offset. The price rises for a narrow range, where noise
  // also looks like text.
  const span = last - first + 1;
  for (
    let start = last - 0x7e;
    first > 0xffff && symbols.length > 6 && start <= first - 0x20;
    start++
  )
    yield [range(start, start + 0x7f), 8 + count * Math.max(0, 7 - Math.log2(span))];
}
