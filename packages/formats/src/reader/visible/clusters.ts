// Decodes and scores a stack of marks as one of the zalgo formats.
import { DecodeError, zalgoUnseal } from "@zalgo/common";
import {
  charOf,
  codePointBefore,
  isFusedBase,
  isSealed,
  SEALED_DIGITS,
} from "@zalgo/common/internal";
import { damage, foreign, type Fault } from "../../engine/problems.ts";
import { payloadAt } from "../../engine/runs.ts";
import { characterClass } from "../../unicode/scripts.ts";
import { codePointAt, codePointsOf } from "../../unicode/characters.ts";
import { MARKS } from "../score/bits.ts";
import type { Candidate } from "../candidate.ts";
import { evenBits, flatChance } from "../score/chance.ts";
import { PROVEN, score, type Score } from "../score/score.ts";
import {
  hasClusterBase,
  isAccent,
  isGeneric,
  isOnLetter,
  marksOf,
  opensStack,
  PILE,
  stackAfter,
  stackBefore,
  type Stack,
} from "../../unicode/stacks.ts";

/** A long cluster is scored on this many of its marks. */
const SAMPLE_MARKS = 256;

const isPhonetic = characterClass("\\u0318-\\u0320\\u032a-\\u032c\\u0339-\\u033d\\u035c\\u0361");
const isCapital = characterClass("\\p{Lu}");
const isCased = characterClass("\\p{Lu}\\p{Ll}");

/** Returns the cost of `marks` as ordinary writing, which rarely has more than four on a letter. */
export function writingBits(marks: readonly number[]): number {
  const each = marks.map((mark) =>
    isAccent(mark) ? MARKS.accent : isPhonetic(mark) ? MARKS.phonetic : MARKS.other,
  );
  const surplus = Math.max(0, marks.length + 1 - PILE.generic);
  return each.reduce<number>((sum, bits) => sum + bits, MARKS.surplus * surplus);
}

/**
 * Returns whether a neighbouring stack is decoration, rather than real accents or another cluster.
 */
function isDecoration(text: string, stack: Stack | undefined): boolean {
  if (!stack || hasClusterBase(text, stack)) return false;
  const marks = marksOf(text, stack);
  // Only the last marks of a long stack are visible from here, so its base letter is unknown.
  return marks.length < 2 * PILE.any && marks.some((mark) => isGeneric(mark) && !isAccent(mark));
}

/**
 * Returns whether a letter beside `stack` has marks too. Accents count only within a word that the
 * capital E fits into, because a cluster may directly follow an accented word.
 */
export function hasMarkedNeighbour(text: string, stack: Stack): boolean {
  const [before, after] = [stackBefore(text, stack), stackAfter(text, stack)];
  const isInSameWord = (other: Stack | undefined, start: number, end: number): boolean =>
    other !== undefined &&
    !hasClusterBase(text, other) &&
    isGeneric(codePointAt(text, other.start)) &&
    /^\p{L}+$/u.test(text.slice(start, end));
  return (
    isDecoration(text, before) ||
    isDecoration(text, after) ||
    isInSameWord(after, stack.end, after?.start ?? 0) ||
    (isInSameWord(before, before?.end ?? 0, stack.start) &&
      isCapital(codePointBefore(text, before!.start)))
  );
}

/**
 * Returns whether the base seems to be a letter of a word, where glitch text is more likely than a
 * cluster.
 */
function isInWord(text: string, stack: Stack): boolean {
  const startsCluster = text[stack.end] === "E" && opensStack(text, stack.end + 1);
  return (
    isCapital(codePointBefore(text, stack.start - 1)) ||
    (isCased(codePointAt(text, stack.end)) && !startsCluster) ||
    isDecoration(text, stackBefore(text, stack))
  );
}

/**
 * Returns whether more marks follow after a character or two. They are decoration, or the rest of
 * this cluster.
 */
function goesOn(text: string, stack: Stack): boolean {
  // An editor that wraps a cluster leaves the rest at the start of the next line, on no letter.
  const wrapped = stackAfter(text, stack, true);
  const next = wrapped && !isOnLetter(text, wrapped) ? wrapped : stackAfter(text, stack);
  if (!next || hasClusterBase(text, next)) return false;
  const marks = marksOf(text, next).filter(isGeneric);
  return marks.length > 2 || !marks.every(isAccent);
}

/**
 * A placeholder for the error of a damaged cluster. `detect` runs the real decoder to get the
 * details.
 */
export const BAD_CLUSTER = damage("malformed", "The cluster is damaged");

/** Decodes plain marks, up to the first that the codec does not use. */
function decodeValidMarks(marks: string): Uint8Array {
  const bytes = new Uint8Array(marks.length);
  let at = 0;
  while (at < marks.length && (bytes[at] = charOf(marks.charCodeAt(at))) !== 0) at++;
  return at < bytes.length ? bytes.slice(0, at) : bytes;
}

function decodeOrFault(
  text: string,
  { start, end }: Stack,
  isSealedCluster: boolean,
): Uint8Array | Fault {
  try {
    if (isSealedCluster) return zalgoUnseal(text.slice(start - 1, end));
    const data = decodeValidMarks(text.slice(start, end));
    if (data.length === end - start && !isFused(text, start)) return data;
  } catch (error) {
    if (!(error instanceof DecodeError)) throw error;
  }
  return { problem: BAD_CLUSTER, index: start };
}

const isFused = (text: string, stackStart: number): boolean =>
  isFusedBase(text.charCodeAt(stackStart - 1));

/** Scores marks as `zalgo` or `zalgo-bare`. */
function scorePlain(
  text: string,
  stack: Stack,
  isAmongLetters: boolean,
  isDamaged: boolean,
): Score {
  const sample = text.slice(stack.start, Math.min(stack.end, stack.start + SAMPLE_MARKS));
  const marks = codePointsOf(sample);
  const data = decodeValidMarks(sample);
  return score({
    chance: flatChance(
      isAmongLetters
        ? evenBits(marks.length, new Set(marks).size, MARKS.random)
        : writingBits(marks) + (hasClusterBase(text, stack) ? MARKS.base : 0),
    ),
    // The base and the first mark determine the format, so choosing it costs nothing.
    prior: 0,
    data,
    unexplained: MARKS.random * (marks.length - data.length),
    isDamaged,
  });
}

/**
 * Reads `stack` with its base as a cluster, or alone as `zalgo-bare` if the base is not an E.
 * `isAmongPiles` says that nearby letters also have piles of marks.
 */
export function readCluster(text: string, stack: Stack, isAmongPiles = false): Candidate {
  const hasBase = hasClusterBase(text, stack);
  const start = hasBase ? stack.start - 1 : stack.start;
  const isFramed = hasBase && isSealed(text.charCodeAt(start), text.charCodeAt(stack.start));
  const format = isFramed ? "zalgo-sealed" : hasBase ? "zalgo" : "zalgo-bare";
  const isCutOff = goesOn(text, stack);
  const isAmongLetters =
    isAmongPiles ||
    isCutOff ||
    (hasBase
      ? isInWord(text, stack)
      : isOnLetter(text, stack) || isDecoration(text, stackBefore(text, stack)));

  let result = decodeOrFault(text, stack, isFramed);
  if (isCutOff && !isFramed && !("problem" in result))
    result = { problem: foreign(text, stack.end), index: stack.end };
  // Bare marks directly after a cluster are the rest of that cluster, which is therefore damaged.
  const previous = hasBase ? undefined : stackBefore(text, stack, !isOnLetter(text, stack));
  if (previous && !marksOf(text, previous).every(isAccent))
    result = { problem: foreign(text, previous.end), index: previous.end };
  const fault = "problem" in result ? result : undefined;
  const payloads = "problem" in result ? [] : [payloadAt(result, start, stack.end)];
  const spans = [{ start, end: stack.end }];

  if (isFramed) {
    // A glitch text generator can pick the sealed opening mark by chance, but hardly a long run of
    // sealed digits after it.
    const marks = marksOf(text, stack);
    const isLikely =
      marks.length >= PILE.generic &&
      (!isAmongLetters || marks.slice(1).every((mark) => SEALED_DIGITS.includes(mark)));
    const scored = !fault || isLikely ? PROVEN : { ...PROVEN, evidence: 0, rank: 0 };
    return { format, score: scored, spans, payloads, fault, isFramed };
  }
  // Normalisation always merges the base with a mark, so that is not charged as damage.
  const isDamaged = fault !== undefined && !isFused(text, stack.start);
  const scored = scorePlain(text, stack, isAmongLetters, isDamaged);
  return {
    format,
    score: scored,
    spans,
    payloads,
    fault,
    isFramed: hasBase || previous !== undefined,
  };
}
