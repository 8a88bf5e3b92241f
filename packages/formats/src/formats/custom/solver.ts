// Finds the home-made schemes that could have produced a group of characters. Each guess explains
// every character, so encoding its message reproduces the group. docs/schemes.md describes the
// method.
import { toUtf8 } from "@zalgo/common/internal";
import { widthFor } from "../../engine/radix.ts";
import { costOf } from "../../language/cost.ts";
import { isPlausibleText } from "../../language/plausible.ts";
import { RARITY, TEXT } from "../../reader/score/bits.ts";
import { codePointsOf } from "../../unicode/characters.ts";
import { layoutsOf } from "./layouts.ts";
import type { Scheme } from "./scheme.ts";
import { trialsOf, type Trial } from "./trials.ts";
import { extentsOf, textOf, UNITS, type Extent } from "./units.ts";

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
