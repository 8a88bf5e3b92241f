// Finds the home-made schemes that could have produced a group of characters. Each guess explains
// every character, so encoding its message reproduces the group. docs/schemes.md describes the
// method.
import { toUtf8 } from "@zalgo/common/internal";
import { widthFor } from "../../engine/radix.ts";
import { costOf } from "../../language/cost.ts";
import { isPlausibleText } from "../../language/plausible.ts";
import { RARITY, TEXT } from "../../reader/score/bits.ts";
import { codePointsOf } from "../../unicode/characters.ts";
import { cutsOf, digitOrdersOf, layoutsOf, type Cut, type Layout } from "./layouts.ts";
import type { Scheme } from "./scheme.ts";
import { extentsOf, mayBeText, textOf, unpacked, type Extent, type Units } from "./units.ts";

/** The number of units that a guess is scored on, and the fewest that a message must have. */
const UNITS = { scored: 128, fewest: 5 };

/** A scheme that explains the group. */
export interface Guess {
  readonly scheme: Scheme;
  /** How unlikely the scheme is, in bits. */
  readonly rarity: number;
  /** The cost in bits of the scheme plus its message. */
  readonly cost: number;
  /** The start of the message. */
  readonly text: string;
}

/**
 * A layout with a value for each digit and a split into units. Its message has not been checked
 * yet.
 */
interface Trial extends Pick<Scheme, "digits" | "isLowFirst" | "isPacked"> {
  readonly layout: Layout;
  readonly cut: Cut;
  readonly units: Units;
  /** How unlikely this alphabet is, in bits. */
  readonly digitBits: number;
}

/** A split into units, with an order of the digits. */
interface Direction {
  readonly cut: Cut;
  readonly isLowFirst: boolean;
  /** Whether many units share their most significant digit, as they do in any real text. */
  readonly isUneven: boolean;
}

function directionsOf(
  layout: Layout,
  characters: readonly number[],
  base: number,
  isWhole: boolean,
): Direction[] {
  const cuts = [...cutsOf(layout, base, isWhole)].filter(({ count }) => count >= UNITS.fewest);
  return cuts.flatMap((cut) =>
    (cut.width > 1 || layout.starts ? [false, true] : [false]).map((isLowFirst) => {
      const count = Math.min(cut.count, UNITS.scored);
      const counts = layout.symbols.map(() => 0);
      for (let unit = 0; unit < count; unit++) {
        const highest = layout.places[isLowFirst ? cut.endOf(unit) - 1 : cut.startOf(unit)]!;
        counts[layout.symbols.indexOf(characters[highest]!)]!++;
      }
      return { cut, isLowFirst, isUneven: Math.max(...counts) >= 0.3 * count + 2 };
    }),
  );
}

function* trialsOf(
  layout: Layout,
  characters: readonly number[],
  isWhole: boolean,
): Generator<Trial> {
  const { symbols, places, starts } = layout;
  const directions = new Map<number, Direction[]>();
  for (const [digits, digitBits] of digitOrdersOf(symbols, places.length)) {
    const base = digits.length;
    const digitAt = (index: number): number => digits.indexOf(characters[places[index]!]!);
    if (!directions.has(base))
      directions.set(base, directionsOf(layout, characters, base, isWhole));
    for (const { cut, isLowFirst, isUneven } of directions.get(base)!) {
      // This test rejects random input before the expensive search through all digit orders.
      if (!isUneven && base <= 5) continue;
      const { width, count, startOf, endOf } = cut;
      const room = base ** width >= 0x10000 ? "wide" : starts ? "any" : "byte";
      // The values are cached, because every extent of this trial reads the same units.
      const known: number[] = [];
      const valueOf = (unit: number): number => {
        if (unit in known) return known[unit]!;
        let value = 0;
        for (let i = 0, start = startOf(unit), end = endOf(unit); i < end - start; i++)
          value = value * base + digitAt(isLowFirst ? end - 1 - i : start + i);
        return (known[unit] = value);
      };
      const units = { count, valueOf, room } as const;
      if (mayBeText(units)) yield { layout, digits, digitBits, cut, units, isLowFirst };
    }
    if (
      starts ||
      symbols.length < 8 ||
      ![8, 32, 64, 128].includes(base) ||
      (base > 8 && digits[0]! % base !== 0)
    )
      continue;
    const bytes = unpacked(
      places.map((_, index) => digitAt(index)),
      base,
    );
    const cut = { width: 1, count: places.length, startOf: () => 0, endOf: () => places.length };
    const units = {
      count: bytes.length,
      valueOf: (unit: number) => bytes[unit]!,
      room: "byte",
    } as const;
    yield { layout, digits, digitBits, cut, units, isPacked: true };
  }
}

/**
 * Builds the guess in which the message occupies `extent`. Returns `undefined` if that is not text.
 */
function guessOf(
  trial: Trial,
  extent: Extent,
  characters: readonly number[],
  isWhole: boolean,
): Guess | undefined {
  const { layout, digits, cut, units, isLowFirst = false, isPacked = false } = trial;
  const { places, starts, filler, space } = layout;
  const { first, end, length, countsBits = false } = extent;
  const [base, count] = [digits.length, end - first];
  // A packed scheme cannot have marker units, because they need not end on a digit. A length field
  // cannot count space markers.
  if (count < UNITS.fewest || (isPacked && count + length < units.count) || (length > 0 && space))
    return undefined;
  const values: number[] = [];
  for (let unit = first; unit < first + Math.min(count, UNITS.scored); unit++)
    values.push(units.valueOf(unit), ...(layout.beforeSpace.has(unit) ? [0x20] : []));
  // Numbers that are padded to the width of a byte are most likely bytes.
  const isByte = units.room === "any" && base ** cut.width >= 0x100 && Math.max(...values) < 0x80;
  const [text, unit] =
    textOf(values, isByte ? "byte" : units.room, !isWhole || count > UNITS.scored) ?? [];
  if (!text || !unit || !isPlausibleText(text) || (isPacked && unit !== "byte")) return undefined;

  const between = (start: number, until?: number): string =>
    String.fromCodePoint(...characters.slice(start, until));
  const [from, until] = [cut.startOf(first - length), cut.endOf(end - 1)];
  const prefix = between(0, places[from]);
  // The end of a long group is not available, so assume that the suffix equals the prefix, as it
  // usually does.
  const suffix = isWhole ? between(places[until - 1]! + 1) : from === 0 ? prefix : "";
  // Start and stop bits become part of the separator.
  const separator =
    starts && !space
      ? between(places[cut.endOf(first) - 1]! + 1, places[cut.startOf(first + 1)])
      : layout.separator;
  const isUnpadded =
    starts &&
    separator === layout.separator &&
    values.every((value) => value >= base ** (cut.width - 1) || (space && value === 0x20));
  const width = isUnpadded ? 1 : cut.width;

  const inner = [...new Set([filler, layout.separator, space])].join("");
  const frame = codePointsOf(prefix === suffix ? prefix : prefix + suffix);
  const markers = length > 0 ? 0 : units.count - count;
  const framedDigits = codePointsOf(prefix + suffix).filter((char) => digits.includes(char)).length;
  const spare = framedDigits - markers * cut.width;
  const rarity =
    RARITY.homeMade +
    trial.digitBits +
    RARITY.between * inner.length +
    RARITY.frame *
      frame.filter((char) => !digits.includes(char) && !inner.includes(String.fromCodePoint(char)))
        .length +
    RARITY.marker * markers +
    (unit === "byte" ? 0 : RARITY.character * new Set(text.match(/[\x80-\u2fff]/g)).size) +
    (spare > 0 ? RARITY.spareDigits + spare * Math.log2(base) : 0) +
    (starts || width === widthFor(base, 0x100) ? 0 : RARITY.width) +
    (unit === "latin-1" ? RARITY.latin1 : 0) +
    (isLowFirst ? RARITY.lowFirst : 0) +
    (length === 0 ? 0 : length > 1 || units.room === "wide" ? RARITY.length : RARITY.byteLength) -
    // Break ties in favour of the guess whose prefix and suffix match.
    Number(prefix !== "" && prefix === suffix);
  const { bits } = costOf(toUtf8(text));
  // A wrong split with wrong digit values often still gives printable text, so reject expensive
  // text.
  const isCostly = bits > TEXT.gibberish * text.length && !/[^\0-\xff]/.test(text);
  const isToken = /^[\w+/=-]+$/.test(text);
  if (
    isCostly &&
    ((starts && base > 2) || (!isToken && (spare > 0 || isLowFirst || trial.digitBits > 3)))
  )
    return undefined;
  const cost = rarity + bits * Math.max(1, count / UNITS.scored);
  const scheme = {
    digits,
    width,
    unit,
    isLowFirst,
    isPacked,
    filler,
    separator,
    space,
    prefix,
    suffix,
    length,
    countsBits,
  };
  return { scheme, rarity, cost, text };
}

/**
 * Returns the schemes for `characters` that cost less than `budget` bits, best first. Unless
 * `isWhole`, the characters are only the start of the group.
 */
export function solve(characters: readonly number[], isWhole: boolean, budget: number): Guess[] {
  const guesses: Guess[] = [];
  for (const layout of layoutsOf(characters)) {
    for (const trial of trialsOf(layout, characters, isWhole)) {
      // No unit of a message costs less than 3 bits.
      if (trial.digitBits + 3 * Math.min(trial.units.count, 2 * UNITS.fewest) > budget) continue;
      for (const extent of extentsOf(trial.units, isWhole)) {
        const guess = guessOf(trial, extent, characters, isWhole);
        if (guess && guess.cost < budget) guesses.push(guess);
      }
    }
  }
  return guesses.sort((a, b) => a.cost - b.cost);
}
