// Adjusts the ranking of the attempts on one group, where their scores alone would pick the wrong
// one.
import { THRESHOLD } from "../score/bits.ts";
import { bytesIn, isPlausible, type Attempt } from "./attempt.ts";

const COMPARED_BYTES = 64;
/** Any two bytes are one character of UTF-16, which takes at most this many bytes of UTF-8. */
const LONGEST_CHARACTER = 3;

const dataOf = ({ parse }: Attempt): Uint8Array => bytesIn(parse.result);
const contentOf = (made: Attempt): string => dataOf(made).subarray(0, COMPARED_BYTES).join();
const isValid = ({ parse, variant }: Attempt): boolean => !parse.result.fault && !variant.damage;
const handicapOf = ({ variant }: Attempt): number => variant.handicap ?? 0;

/** Returns whether an attempt is in a named format, with no guessed options. */
export function isNamed({ variant }: Attempt): boolean {
  return !variant.scheme && !variant.textShare;
}

/** A format that fails at its first digit says nothing about the others. */
const failsInside = ({ parse }: Attempt): boolean => (parse.result.fault?.index ?? 0) > 1;

/** If `made` is damage in the digits of a named format that also failed, attributes it to that. */
function withFormatName(made: Attempt, _: number, attempts: readonly Attempt[]): Attempt {
  const { damage, handicap = 0, alphabet } = made.variant;
  const hasSameDigits = ({ variant }: Attempt): boolean =>
    variant.alphabet.digits.join() === alphabet.digits.join();
  const named =
    damage &&
    attempts.find((other) => isNamed(other) && failsInside(other) && hasSameDigits(other));
  return named
    ? { ...named, variant: { ...named.variant, damage, handicap }, score: made.score }
    : made;
}

/**
 * Returns whether `first` is reported instead of `second` if both give the same payload. A named
 * format wins over a scheme, but one with guessed options loses to the default scheme.
 */
function precedes({ variant: first }: Attempt, { variant: second }: Attempt): boolean {
  if (first.scheme) return !first.isSolved && second.textShare !== undefined;
  return second.scheme !== undefined && (second.isSolved === true || !first.textShare);
}

/** Returns whether `scheme` reads all of `failed`, whose only fault is a separator at the end. */
function completes(scheme: Attempt, failed: Attempt): boolean {
  return (
    scheme.variant.isTerminated === true &&
    !isValid(failed) &&
    contentOf(scheme) === contentOf(failed)
  );
}

/** Returns whether `made` only repeats what `other` says, and is dropped. */
function replaces(other: Attempt, made: Attempt): boolean {
  // If the failed attempt has a valid header, it stays as an alternative, ranked behind the scheme.
  if (completes(other, made)) return !made.parse.result.isFramed;
  if (!precedes(other, made) || other.score.rank < THRESHOLD.plausible) return false;
  if (isValid(other)) return contentOf(other) === contentOf(made);
  // The solver has already compared its damage with its other guesses.
  if (!made.variant.isSolved || other.variant.damage || completes(made, other)) return false;
  // A truncated payload also fits some scheme, which treats its last digits as a suffix.
  const { isText, evidence } = other.score;
  const isNearlyAll = failsInside(other) && dataOf(other).length >= dataOf(made).length - 2;
  return (
    evidence >= THRESHOLD.certain &&
    (other.parse.result.isFramed ||
      (isText && isNearlyAll && isPlausible(dataOf(other).subarray(0, -1))))
  );
}

/**
 * Ranks `made` ahead of each less usual reading that does not lead it by its handicap. Damage is
 * less usual than a valid reading, a solved scheme than a named format, and an option than its
 * default.
 */
function withHandicaps(made: Attempt, _: number, attempts: readonly Attempt[]): Attempt {
  if (!isValid(made)) return made;
  // A head start serves the same purpose, so the two are not added.
  const netRank = (each: Attempt): number => each.score.rank - each.headStart - handicapOf(each);
  const isPlausibleAlone = made.score.rank >= THRESHOLD.plausible;
  function isLessUsual(other: Attempt): boolean {
    if (other.variant.damage) return isPlausibleAlone;
    if (!isValid(other)) return made.score.isText && made.score.evidence > other.score.evidence;
    if (other.variant.isSolved) return isPlausibleAlone && isNamed(made);
    const hasRarerOptions = other.format === made.format && handicapOf(other) > handicapOf(made);
    return hasRarerOptions && made.score.isText && dataOf(made).length > LONGEST_CHARACTER;
  }
  const outranked = attempts.filter(
    (other) =>
      other.score.rank > made.score.rank &&
      (completes(made, other) || (netRank(other) < netRank(made) && isLessUsual(other))),
  );
  if (outranked.length === 0) return made;
  const rank = Math.max(...outranked.map(({ score }) => score.rank)) + THRESHOLD.tie;
  return { ...made, score: { ...made.score, rank } };
}

/** Drops the attempts that repeat another one, and adjusts the ranks of the rest. */
export function settled(attempts: readonly Attempt[]): Attempt[] {
  const named = attempts.map(withFormatName);
  return named.filter((made) => !named.some((other) => replaces(other, made))).map(withHandicaps);
}
