// Selects the formats and home-made schemes to try on a group.
import type { Recognition, Variant } from "../../engine/variant.ts";
import { codePointsOf } from "../../unicode/characters.ts";
import { attempt, bytesIn, isPlausible, type Attempt, type Subject } from "./attempt.ts";
import { PRICE, THRESHOLD } from "../score/bits.ts";
import { STEPS } from "../score/budget.ts";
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
  const { whole, sample, stats, needed = 0, uncounted = 0, isOpen } = subject;
  const budget = whole.length > SAMPLE_UNITS ? Infinity : fittedChanceOf(stats) - THRESHOLD.certain;
  // Even the shortest message in a scheme costs more than this, so the search cannot succeed.
  if (stats.period || budget < 2 * THRESHOLD.certain) return [];
  const isWhole = !isOpen && whole.length <= LONGEST_SOLVED;
  return [...new Set([uncounted, needed])].flatMap((start) => {
    const characters = codePointsOf((isWhole ? whole : sample.digits).slice(start));
    return solve(characters, {
      isWhole,
      isScattered: !stats.isOneRun,
      budget,
      fewestUnits: FEWEST_UNITS,
      spend: (steps) => subject.budget.spend(steps),
    }).map((variant): [Variant, boolean] => [variant, start > 0]);
  });
}

/**
 * Returns whether a named format decodes to text without guessed options. The solver is then not
 * needed.
 */
function isNamedMessage(made: Attempt): boolean {
  return isNamed(made) && isMessage(made) && isPlausible(bytesIn(made.parse.result));
}

/** Returns whether an attempt is a certain message, and so needs no rival to be believed. */
function isMessage({ parse, variant, score }: Attempt): boolean {
  return (
    !parse.result.fault && !variant.damage && score.isText && score.evidence >= THRESHOLD.certain
  );
}

/** Tries every format whose digits fit the group. It stops early if one clearly gives a message. */
export function attemptsOn(subject: Subject): Attempt[] {
  const { budget, sample, stats } = subject;
  const { inner, distinct, isOneRun } = stats;
  const { refusals } = budget;
  const isSpent = (): boolean => budget.refusals > refusals;
  function fits({ alphabet }: Variant): boolean {
    const isDigit = (char: number): boolean => alphabet.has(char);
    return inner.every(isDigit) && distinct.some(isDigit);
  }
  function tried(recognition: Recognition, variant: Variant, isMasked = false): Attempt[] {
    const { isSolved, textShare, rarity = 0 } = variant;
    // Guessed digits must beat chance, which they cannot if naming them already costs more.
    if (textShare && subject.chance.least < PRICE.format + rarity) return [];
    const setUp = STEPS.parse + (isSolved || textShare ? STEPS.newAlphabet : 0);
    const made =
      budget.spend(setUp + sample.digits.length) &&
      attempt(subject, recognition, variant, isMasked);
    if (made && !isNamed(made) && isMessage(made)) budget.lastGuessed = { recognition, variant };
    return made ? [made] : [];
  }

  // The options that decoded the previous payload are tried first, because searching for them again
  // may use up the budget.
  const { lastGuessed: last } = budget;
  const asLast =
    last && fits(last.variant) ? tried(last.recognition, last.variant).filter(isMessage) : [];
  const attempts: Attempt[] = [];
  for (const recognition of RECOGNITIONS) {
    if (isSpent() || (recognition.solve && subject.namedOnly)) continue;
    for (const variant of recognition.variants(distinct, !isOneRun)) {
      if (!fits(variant)) continue;
      attempts.push(...tried(recognition, variant));
      // A character that the visible text needs can look like a digit, so also try treating it as
      // cover.
      if (subject.needed && variant.alphabet.has(sample.digits.codePointAt(0)!))
        attempts.push(...tried(recognition, variant, true));
      if (attempts.some(({ isPlainly }) => isPlainly)) return settled(attempts);
    }
    if (!recognition.solve || attempts.some(isNamedMessage)) continue;
    // The best guess is tried last, so that it is the one that is remembered.
    const solved = solvedVariants(subject, recognition.solve).reverse();
    attempts.push(
      ...solved.flatMap(([variant, isMasked]) => tried(recognition, variant, isMasked)).reverse(),
    );
  }
  // A search that was cut short may have missed the right guess, so its other guesses do not count.
  return settled(isSpent() ? attempts.filter(isNamed).concat(asLast) : attempts);
}
