// Finds the home-made schemes that could have produced a group of characters. Each guess explains
// every character, so encoding its message reproduces the group. docs/schemes.md describes the
// method.
import { toUtf8 } from "@zalgo/common/internal";
import { widthFor } from "../../engine/radix.ts";
import type { Damage, SolverTask } from "../../engine/variant.ts";
import { costOf } from "../../language/cost.ts";
import { isPlausibleText, isReadable } from "../../language/plausible.ts";
import { PRICE, RARITY, TEXT, THRESHOLD } from "../../reader/score/bits.ts";
import { STEPS } from "../../reader/score/budget.ts";
import { codePointsOf } from "../../unicode/characters.ts";
import { breakIn } from "./breaks.ts";
import { layoutsOf, type Pay } from "./layouts.ts";
import { DEFAULT_SCHEME, type Scheme } from "./scheme.ts";
import { trialsOf, type Trial } from "./trials.ts";
import { extentsOf, textOf, SCORED_UNITS, type Extent } from "./units.ts";

/** A scheme that explains the group. */
export interface Guess {
  readonly scheme: Scheme;
  /** How unlikely the scheme is, in bits. */
  readonly rarity: number;
  /** The cost in bits of the scheme plus its message. */
  readonly cost: number;
  /** The start of the message. */
  readonly text: string;
  /** The bits in the digits of its prefix and suffix, if those are not a whole number of units. */
  readonly oddBits: number;
  /** The number of units in an intact message. */
  readonly count: number;
  /** Set if the scheme explains the group only with a lost or an extra digit. */
  readonly damage?: Damage;
}

function stringOf(characters: readonly number[], start: number, end?: number): string {
  return String.fromCodePoint(...characters.slice(start, end));
}

/** Returns how unlikely a trial's digits, width and order are, with the characters between them. */
function rarityOf({ layout, digits, digitBits, cut, isLowFirst }: Trial): number {
  const { filler, separator, space, starts } = layout;
  return (
    RARITY.homeMade +
    digitBits +
    RARITY.between * [...new Set([filler, separator, space])].join("").length +
    (starts || cut.width === widthFor(digits.length, 0x100) ? 0 : RARITY.width) +
    (isLowFirst ? RARITY.lowFirst : 0)
  );
}

/** Returns how unlikely the characters of a prefix and a suffix are that occur nowhere else. */
function frameRarity({ layout, digits }: Trial, prefix: string, suffix: string): number {
  const inner = [...digits, ...codePointsOf(layout.filler + layout.separator + layout.space)];
  const frame = codePointsOf(prefix === suffix ? prefix : prefix + suffix);
  return (
    RARITY.frame * frame.filter((char) => !inner.includes(char)).length -
    // Break ties in favour of the guess whose prefix and suffix match.
    Number(prefix !== "" && prefix === suffix)
  );
}

/** Returns the extra cost of a text's non-ASCII letters, unless they came from UTF-8. */
function letterRarity(text: string): number {
  return RARITY.character * new Set(text.match(/[\x80-\u2fff]/g)).size;
}

/** Returns the number of a trial's digits that are left over after its whole units. */
function oddDigitsOf({ layout, cut }: Trial, isWhole: boolean): number {
  return isWhole && !layout.starts ? layout.places.length % cut.width : 0;
}

/**
 * Builds the guess in which the message occupies `extent`. Returns `undefined` if that is not text.
 */
function guessOf(
  trial: Trial,
  extent: Extent,
  characters: readonly number[],
  { isWhole, fewestUnits }: SolverTask,
): Guess | undefined {
  const { layout, digits, cut, units, isLowFirst = false, isPacked = false } = trial;
  const { places, starts, filler, space } = layout;
  const { first, end, length, countsBits = false } = extent;
  const [base, count] = [digits.length, end - first];
  // A packed scheme cannot have marker units, because they need not end on a digit. A length field
  // cannot count space markers.
  if (count < fewestUnits || (isPacked && count + length < units.count) || (length > 0 && space))
    return undefined;
  const oddDigits = oddDigitsOf(trial, isWhole);
  // Odd digits may come from a break anywhere, so the whole message must then be text.
  const scored = oddDigits > 0 ? count : Math.min(count, SCORED_UNITS);
  const values: number[] = [];
  for (let unit = first; unit < first + scored; unit++) {
    const value = units.valueOf(unit);
    // A writer uses the space marker wherever it can, so such a scheme did not write this.
    const hasRoom = unit > first && unit < end - 1 && !layout.beforeSpace.has(unit - 1);
    if (space && value === 0x20 && hasRoom) return undefined;
    values.push(value);
    if (layout.beforeSpace.has(unit)) values.push(0x20);
  }
  // Numbers that are padded to the width of a byte are most likely bytes.
  const isByte = units.room === "any" && base ** cut.width >= 0x100 && Math.max(...values) < 0x80;
  const [text, unit] =
    textOf(values, isByte ? "byte" : units.room, !isWhole || count > scored) ?? [];
  if (!text || !unit || !isPlausibleText(text) || (isPacked && unit !== "byte")) return undefined;

  const [from, until] = [cut.startOf(first - length), cut.endOf(end - 1)];
  const prefix = stringOf(characters, 0, places[from]);
  // The end of a long group is not available, so assume that the suffix equals the prefix, as it
  // usually does.
  const suffix = isWhole ? stringOf(characters, places[until - 1]! + 1) : from === 0 ? prefix : "";
  // Start and stop bits become part of the separator.
  const separator =
    starts && !space
      ? stringOf(characters, places[cut.endOf(first) - 1]! + 1, places[cut.startOf(first + 1)])
      : layout.separator;
  const isUnpadded =
    starts &&
    separator === layout.separator &&
    values.every((value) => value >= base ** (cut.width - 1) || (space && value === 0x20));
  const width = isUnpadded ? 1 : cut.width;

  const markers = length > 0 ? 0 : units.count - count;
  const framedDigits = codePointsOf(prefix + suffix).filter((char) => digits.includes(char)).length;
  const spare = framedDigits - markers * cut.width;
  const rarity =
    rarityOf(trial) +
    frameRarity(trial, prefix, suffix) +
    RARITY.marker * markers +
    (unit === "byte" ? 0 : letterRarity(text)) +
    (spare > 0 ? RARITY.spareDigits + spare * Math.log2(base) : 0) +
    (unit === "latin-1" ? RARITY.latin1 : 0) +
    (length === 0 ? 0 : length > 1 || units.room === "wide" ? RARITY.length : RARITY.byteLength);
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
  const cost = rarity + (bits * count) / scored;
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
  return {
    scheme,
    rarity,
    cost,
    text,
    count,
    oddBits: oddDigits > 0 ? framedDigits * Math.log2(base) : 0,
  };
}

/** Builds the guess that a trial's odd digits are due to damage, if the rest is then text. */
function damagedGuessOf(trial: Trial, characters: readonly number[], pay: Pay): Guess | undefined {
  const { layout, digits, cut, units, isLowFirst = false } = trial;
  const { places, filler, separator } = layout;
  const { width } = cut;
  const found = breakIn(trial, pay);
  if (!found) return undefined;
  // Control codes at the ends are markers or a length, and not part of the message.
  const [before, after, text] = [found.before, found.after, found.text].map((part) =>
    part.replace(/^\p{Cc}{1,4}|\0{1,4}$/gu, ""),
  ) as [string, string, string];
  // Symbols do not count against it, because a message may start with a ruled line or a drawing.
  const longer = before.length > after.length ? before : after;
  if (!isReadable(longer.replace(/\p{S}/gu, ""))) return undefined;
  const bits = found.bits + RARITY.marker * (found.text.length - text.length);

  const [prefix, suffix] = [
    stringOf(characters, 0, places[0]),
    stringOf(characters, places.at(-1)! + 1),
  ];
  const unit = units.room === "byte" ? "byte" : "utf-16";
  const rarity =
    rarityOf(trial) +
    frameRarity(trial, prefix, suffix) +
    (unit === "byte" ? 0 : letterRarity(text));
  return {
    scheme: {
      ...DEFAULT_SCHEME,
      digits,
      width,
      unit,
      isLowFirst,
      filler,
      separator,
      prefix,
      suffix,
    },
    rarity,
    cost: rarity + PRICE.damage + bits + costOf(toUtf8(text)).bits,
    text,
    count: Infinity,
    oddBits: 0,
    damage: {
      index: stringOf(characters, 0, places[found.position * width]).length,
      before,
      after,
      text,
      bits,
    },
  };
}

/** Returns whether an intact guess is still credible beside the likeliest damage. */
function survives({ cost, oddBits, text }: Guess, damaged: Guess): boolean {
  if (oddBits === 0 || cost + RARITY.oddBit * oddBits < damaged.cost) return true;
  // A name or an abbreviation can end in any letter, so a likelier last letter proves no damage.
  return oddBits === 1 && /[a-z]$/.test(text) && text.slice(0, -1) === damaged.text.slice(0, -1);
}

/** Thrown inside the search when the budget has run out, because a partial search could mislead. */
const OUT_OF_BUDGET = /* @__PURE__ */ new Error("The reader's budget has run out");

/** Separators show where the units are, so they make even this few worth a look. */
const FEWEST_SEPARATED = 3;

function guessesIn(
  characters: readonly number[],
  given: SolverTask,
  pay: Pay,
): (Guess | undefined)[] {
  const guesses: (Guess | undefined)[] = [];
  for (const layout of layoutsOf(characters, pay)) {
    const task = layout.starts ? { ...given, fewestUnits: FEWEST_SEPARATED } : given;
    const { isWhole, budget, fewestUnits } = task;
    // Several splits of the same digits lead to the same break.
    const broken = new Set<string>();
    for (const trial of trialsOf(layout, characters, task, pay)) {
      const { digits, digitBits, cut, units, isLowFirst } = trial;
      // No unit of a message costs less than 3 bits.
      if (digitBits + 3 * Math.min(units.count, 2 * fewestUnits) > budget) continue;
      const oddDigits = oddDigitsOf(trial, isWhole);
      const own = Array.from(cut.isHalf ? [] : extentsOf(units, isWhole), (extent) => {
        pay(
          STEPS.guess +
            (cut.width + 4) * (oddDigits > 0 ? units.count : Math.min(units.count, SCORED_UNITS)),
        );
        return guessOf(trial, extent, characters, task);
      });
      guesses.push(...own);
      // Almost any digits pass for a few wide characters, so that alone is no reason to look further.
      const isPromising = units.room === "byte" || cut.isHalf === true || own.some(Boolean);
      if (!isPromising || oddDigits === 0) continue;
      if (broken.size === broken.add(`${digits.join()} ${cut.width} ${isLowFirst}`).size) continue;
      guesses.push(damagedGuessOf(trial, characters, pay));
    }
  }
  return guesses;
}

/** Returns the schemes for `characters` that are within the task's budget, best first. */
export function solve(characters: readonly number[], task: SolverTask): Guess[] {
  const { budget, fewestUnits, spend } = task;
  let guesses: (Guess | undefined)[];
  try {
    guesses = guessesIn(characters, task, (steps) => {
      if (!spend(steps)) throw OUT_OF_BUDGET;
    });
  } catch (error) {
    if (error === OUT_OF_BUDGET) return [];
    throw error;
  }
  const sorted = guesses
    .filter((guess): guess is Guess => guess !== undefined && guess.cost < budget)
    .sort((a, b) => a.cost - b.cost);
  // A short message needs overwhelming evidence. Without that, it still refutes the costlier guesses.
  const isTooShort = ({ count, cost }: Guess): boolean =>
    count < fewestUnits && cost > budget - (THRESHOLD.overwhelming - THRESHOLD.certain);
  const refuting = sorted.findIndex(isTooShort);
  if (refuting >= 0) sorted.length = refuting;
  const damaged = sorted.find(({ damage }) => damage);
  return sorted.filter((guess) =>
    guess.damage ? guess === damaged : !damaged || survives(guess, damaged),
  );
}
