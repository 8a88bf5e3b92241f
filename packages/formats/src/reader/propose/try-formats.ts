// Selects the formats and home-made schemes to try on a group.
import type { Recognition, Variant } from "../../engine/variant.ts";
import { codePointsOf } from "../../unicode/characters.ts";
import { attempt, bytesIn, isPlausible, type Attempt, type Subject } from "./attempt.ts";
import { THRESHOLD } from "../score/bits.ts";
import { fittedChanceOf } from "../score/chance.ts";
import { RECOGNITIONS } from "../declarations.ts";
import { isNamed, settled } from "./rivals.ts";
import { SAMPLE_UNITS } from "./sample.ts";

/** The solver sees all of a group up to this many units, and only the sample of a longer one. */
const LONGEST_SOLVED = 1 << 15;

/** Some scheme can read almost any digits as a shorter message. */
const FEWEST_UNITS = 5;

/**
 * Returns the variants that the solver finds, each with a flag for whether it skips the needed
 * characters at the start.
 */
function solvedVariants(
  subject: Subject,
  solve: NonNullable<Recognition["solve"]>,
): [Variant, boolean][] {
  const { whole, sample, census, needed = 0, uncounted = 0, isOpen } = subject;
  const budget =
    whole.length > SAMPLE_UNITS ? Infinity : fittedChanceOf(census) - THRESHOLD.certain;
  // Even the shortest message in a scheme costs more than this, so the search cannot succeed.
  if (census.period || budget < 2 * THRESHOLD.certain) return [];
  const isWhole = !isOpen && whole.length <= LONGEST_SOLVED;
  return [...new Set([uncounted, needed])].flatMap((start) => {
    const characters = codePointsOf((isWhole ? whole : sample.digits).slice(start));
    return solve(characters, {
      isWhole,
      isScattered: !census.isOneRun,
      budget,
      fewestUnits: FEWEST_UNITS,
    }).map((variant): [Variant, boolean] => [variant, start > 0]);
  });
}

/**
 * Returns whether a named format decodes to text without guessed options. The solver is then not
 * needed.
 */
function isNamedMessage(made: Attempt): boolean {
  const { result } = made.parse;
  const { isText, evidence } = made.score;
  return (
    isNamed(made) &&
    !result.fault &&
    isText &&
    evidence >= THRESHOLD.certain &&
    isPlausible(bytesIn(result))
  );
}

/** Tries every format whose digits fit the group. It stops early if one clearly gives a message. */
export function attemptsOn(subject: Subject): Attempt[] {
  const { inner, distinct, isOneRun } = subject.census;
  const attempts: Attempt[] = [];
  function add(recognition: Recognition, variant: Variant, isMasked: boolean): void {
    const made = attempt(subject, recognition, variant, isMasked);
    if (made) attempts.push(made);
  }
  for (const recognition of RECOGNITIONS) {
    if (recognition.solve && subject.namedOnly) continue;
    for (const variant of recognition.variants(distinct, !isOneRun)) {
      const isDigit = (char: number): boolean => variant.alphabet.has(char);
      if (!inner.every(isDigit) || !distinct.some(isDigit)) continue;
      add(recognition, variant, false);
      // A character that the visible text needs can look like a digit, so also try treating it as
      // cover.
      if (subject.needed && isDigit(subject.sample.digits.codePointAt(0)!))
        add(recognition, variant, true);
      if (attempts.some(({ isPlainly }) => isPlainly)) return settled(attempts);
    }
    if (!recognition.solve || attempts.some(isNamedMessage)) continue;
    for (const [variant, isMasked] of solvedVariants(subject, recognition.solve))
      add(recognition, variant, isMasked);
  }
  return settled(attempts);
}
