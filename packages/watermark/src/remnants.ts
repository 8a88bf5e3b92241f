// A site's filter removes whole kinds of character from a tag. What is left is a *remnant*. It cannot
// be decoded, but every tag that could be there is known, so it can be looked up.
import { ZWC_DELIMITER } from "@zalgo/formats/internal";
import { groupedBy } from "./grouping.ts";
import { KINDS, spell, TAG_BYTES } from "./tag.ts";

/** A remnant names a tag only if a false match is less likely than this. */
const GREATEST_CHANCE = 1 / 10_000;

/** A tag or a remnant, as the index in {@link KINDS} of each character. */
type Digits = readonly number[];

/** A set of {@link KINDS}, with one bit for each. */
type Kinds = number;

const digitsOf = (chars: string): Digits => Array.from(chars, (char) => KINDS.indexOf(char));
const kindsIn = (digits: Digits): Kinds => digits.reduce((kinds, each) => kinds | (1 << each), 0);
const has = (kinds: Kinds, digit: number): boolean => ((kinds >> digit) & 1) === 1;

function spellingsOf(tag: Uint8Array): Digits[] {
  const { beforeSpace, unbreakable } = spell(tag);
  return [digitsOf(beforeSpace), digitsOf(unbreakable)];
}

/** The digits that each position of a spelling can have. The header's are fixed, and a byte's top digit has four. */
type Layout = readonly Digits[];

let layouts: Layout[] | undefined;

/** Learns the layouts from the encoder. Each byte takes every value, and so does each byte of a checksum. */
function layoutsOfTags(): Layout[] {
  if (layouts) return layouts;
  const samples = Array.from({ length: 256 * TAG_BYTES }, (_, i) =>
    spellingsOf(new Uint8Array(TAG_BYTES).fill(i, i >> 8, (i >> 8) + 1)),
  );
  return (layouts = samples[0]!.map((digits, spelling) =>
    digits.map((_, at) => [...new Set(samples.map((sample) => sample[spelling]![at]!))]),
  ));
}

/** Returns the probability that a random tag in `layout` leaves `remnant`, once it has lost all other kinds. */
function probabilityIn(layout: Layout, remnant: Digits): number {
  const kinds = kindsIn(remnant);
  // The probability that the positions so far have left each length of the remnant's start.
  const byLength = new Float64Array(remnant.length + 1).fill(1, 0, 1);
  for (const choices of layout) {
    const possible = kindsIn(choices);
    const removed = choices.reduce((count, digit) => count + Number(!has(kinds, digit)), 0);
    for (let length = remnant.length; length >= 0; length--) {
      const kept = length > 0 && has(possible, remnant[length - 1]!) ? byLength[length - 1]! : 0;
      byLength[length] = (byLength[length]! * removed + kept) / choices.length;
    }
  }
  return byLength[remnant.length]!;
}

/** Returns the probability that a random tag leaves `remnant` in either spelling, or 0 if none can. */
function probabilityOf(remnant: Digits): number {
  const possible = layoutsOfTags().filter(({ length }) => length >= remnant.length);
  const sum = possible.reduce((total, layout) => total + probabilityIn(layout, remnant), 0);
  // A checksum is counted as random, which would put a nearly whole tag below the chance of any one value.
  return sum && Math.max(sum, 256 ** -TAG_BYTES);
}

/** Returns a hash of the digits that are of `kinds`. */
function fingerprint(digits: Digits, kinds: Kinds): number {
  let hash = 0;
  for (const digit of digits) if (has(kinds, digit)) hash = (hash * 9 + digit + 1) & 0x3fffffff;
  return hash;
}

/**
 * Returns the kinds by which a remnant is looked up: those of the four low digits or of the four high
 * ones, whichever it has more of. So a tag is hashed for at most 30 sets of kinds, and not for 511.
 */
function keyKindsOf({ digits }: Remnant): Kinds {
  const [low, high] = [0x0f, 0xf0].map((half) => digits.filter((digit) => has(half, digit)));
  return kindsIn(low!.length >= high!.length ? low! : high!);
}

/** Returns whether `spelling` leaves a remnant, once it has lost the kinds that this lacks. */
function leaves(spelling: Digits, { digits, kinds }: Remnant): boolean {
  let length = 0;
  for (const digit of spelling) if (has(kinds, digit) && digit !== digits[length++]) return false;
  return length === digits.length;
}

interface Remnant {
  readonly chars: string;
  readonly digits: Digits;
  readonly kinds: Kinds;
  /** The probability that any of the tags leaves it by accident. */
  readonly chance: number;
}

/** Returns the remnants among `runs` that are long enough to tell `count` tags apart. */
function tellingRemnants(runs: Iterable<string>, count: number): Remnant[] {
  const remnants = Array.from(new Set(runs), (chars) => {
    // The text's own invisible characters can come directly before a tag.
    const fromDelimiter = chars.slice(Math.max(0, chars.indexOf(ZWC_DELIMITER)));
    const digits = digitsOf(fromDelimiter).filter((digit) => digit >= 0);
    return { chars, digits, kinds: kindsIn(digits), chance: probabilityOf(digits) * count };
  }).filter(({ chance }) => chance > 0 && chance < GREATEST_CHANCE);
  // A forger can offer many remnants, and each is another try.
  return remnants
    .map((remnant) => ({ ...remnant, chance: remnant.chance * remnants.length }))
    .filter(({ chance }) => chance < GREATEST_CHANCE);
}

/** The one tag that leaves a remnant. */
export interface Fit {
  /** Its index among the tags that were given. */
  readonly tag: number;
  /** The probability that one of the tags would fit some remnant of the text by accident. */
  readonly chance: number;
}

/** Returns the fit for each of `runs` that is a remnant of exactly one of `tags`. */
export function lookUpRemnants(
  runs: Iterable<string>,
  tags: readonly Uint8Array[],
): Map<string, Fit> {
  const remnants = tellingRemnants(runs, tags.length);
  const fits = new Map<string, Fit>();
  if (remnants.length === 0) return fits;
  const spellings = tags.flatMap((each, tag) =>
    spellingsOf(each).map((digits) => ({ tag, digits })),
  );
  const shared = new Set<string>();
  for (const [kinds, group] of groupedBy(remnants, keyKindsOf)) {
    const byFingerprint = groupedBy(group, ({ digits }) => fingerprint(digits, kinds));
    for (const { tag, digits } of spellings) {
      for (const remnant of byFingerprint.get(fingerprint(digits, kinds)) ?? []) {
        if (!leaves(digits, remnant)) continue;
        const { chars, chance } = remnant;
        if ((fits.get(chars)?.tag ?? tag) !== tag) shared.add(chars);
        fits.set(chars, { tag, chance });
      }
    }
  }
  // The true recipient always fits, so a second one leaves it open who that is.
  for (const chars of shared) fits.delete(chars);
  return fits;
}
