// The solver's first half: the ways to cut a group of characters into units, by its shape alone.
import { range } from "../../engine/alphabet.ts";
import { widthFor } from "../../engine/radix.ts";

/** A group, cut into units. Which digit has which value is still open. */
export interface Layout {
  /** The characters that are digits, in the order of their code points. */
  readonly symbols: readonly number[];
  /** Where each digit stands in the group. */
  readonly places: readonly number[];
  /** The index in `places` at which each unit begins, if separators show that. */
  readonly starts: readonly number[] | undefined;
  readonly filler: string;
  readonly separator: string;
  readonly space: string;
  /** The units that a space follows. */
  readonly beforeSpace: ReadonlySet<number>;
}

/** A frame of characters of its own has at most this many at either end. */
const LONGEST_FRAME = 12;
/** With more different characters than this, no pair of them is tried as separators. */
const FEW_SYMBOLS = 7;

const distinctIn = (characters: readonly number[]): number[] =>
  [...new Set(characters)].sort((a, b) => a - b);

/** The range of `characters` inside its frame: the stretches at the ends that have characters of their own. */
function insideFrame(characters: readonly number[]): [start: number, end: number] {
  const edge = Math.min(LONGEST_FRAME, characters.length >> 2);
  const inner = new Set(characters.slice(edge, -edge));
  // Among tags or selectors, a character that is rare is more likely a digit than a mark.
  const blocks = new Set(Array.from(inner, (char) => char >> 7));
  const isOwn = (char: number): boolean =>
    !inner.has(char) && (char < 0xfe00 || char === 0xfeff || !blocks.has(char >> 7));
  const lastOwn = characters.slice(-edge).findIndex(isOwn);
  return [
    characters.slice(0, edge).findLastIndex(isOwn) + 1,
    characters.length - (lastOwn < 0 ? 0 : edge - lastOwn),
  ];
}

/** The layout in which `others` are no digits, unless they stand irregularly between the digits. */
function layoutWithout(
  characters: readonly number[],
  start: number,
  end: number,
  others: readonly number[],
): Layout | undefined {
  const places: number[] = [];
  /** For each kind of gap between two digits: the digits that it stands before. */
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
  // The commonest gap is inside units, the next between them, and a third can only be a space.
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

/** Every layout of `characters`: with a frame or without, and with up to two characters that are no digits. */
export function* layoutsOf(characters: readonly number[]): Generator<Layout> {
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
      // A separator shows among the first few characters.
      sets.push(...distinctIn(inner.slice(1, 5)).map((char) => [char]));
    }
    for (const others of sets) {
      const layout = layoutWithout(characters, start!, end!, others);
      if (layout) yield layout;
    }
  }
}

/** One way to find the units among a layout's digits. */
export interface Cut {
  readonly width: number;
  readonly count: number;
  /** The indexes in the layout's `places` at which a unit's digits begin and end. */
  readonly startOf: (unit: number) => number;
  readonly endOf: (unit: number) => number;
}

/** The ways to find units of `base` in a layout. Unless `isWhole`, more digits follow. */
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
  for (const width of new Set(
    [0x80, 0x100, 0x10000, 0x110000].map((values) => widthFor(base, values)),
  )) {
    const spare = isWhole ? places.length % width : 0;
    // Nearly a whole unit before the rest is a first character without its leading zeros, and no frame.
    const skips = isWhole
      ? [0, spare <= width / 2 ? spare : 0, spare / 2, (spare + width) / 2]
      : [0, 1, 2];
    for (const skip of new Set(skips.filter((each) => each % 1 === 0 && each < width))) {
      const startOf = (unit: number): number => skip + unit * width;
      yield {
        width,
        count: Math.floor((places.length - skip) / width),
        startOf,
        endOf: (unit) => startOf(unit + 1),
      };
    }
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

/** The digits that `symbols` may be, each with how unlikely it is, in bits. */
export function* digitOrdersOf(
  symbols: readonly number[],
  count: number,
): Generator<[digits: readonly number[], bits: number]> {
  const [first, last] = [symbols[0]!, symbols.at(-1)!];
  if (symbols.length <= MOST_PERMUTED) {
    const orders = (permutations[symbols.length] ??= permutationsOf(range(0, symbols.length - 1)));
    for (const [i, order] of orders.entries())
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
  // One symbol to a character, moved by any amount. Noise in a narrow range is as cheap as that.
  const span = last - first + 1;
  for (
    let start = last - 0x7e;
    first > 0xffff && symbols.length > 6 && start <= first - 0x20;
    start++
  )
    yield [range(start, start + 0x7f), 8 + count * Math.max(0, 7 - Math.log2(span))];
}
