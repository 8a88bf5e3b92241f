// A stack is all the combining marks on one character. A pile is a stack that is too tall for real
// writing.
import { codePointBefore, isFusedBase, isSealed, widthOf } from "@zalgo/common/internal";
import { characterClass, COMMON_SCRIPTS } from "./scripts.ts";
import type { Span } from "../format.ts";
import {
  Class,
  classOf,
  codePointAt,
  endOfInvisibles,
  isInvisible,
  skipMatch,
  skipWhile,
} from "./characters.ts";

/** The marks on one character. That character directly precedes `start`. */
export type Stack = Span;

/**
 * U+034F is invisible, but among marks it counts as a mark, because zalgo uses it for the letter
 * "o".
 */
export const JOINER = "\u034f";

/**
 * The number of marks that make a pile. Phonetics puts up to four generic marks on a letter, and
 * Tibetan up to nine of its own.
 */
export const PILE = { generic: 5, any: 10 };

const isMark = (codePoint: number): boolean => classOf(codePoint) === Class.mark;
const isInStack = (codePoint: number): boolean => codePoint === 0x34f || isMark(codePoint);

/** The marks that belong to no script, as a regex class. Clusters, glitch text and fancy text use them. */
export const GENERIC_MARKS =
  "\\u0300-\\u036f\\u0483-\\u0489\\u1ab0-\\u1aff\\u1dc0-\\u1dff\\u20d0-\\u20ff\\ufe20-\\ufe2f";

/** Tests for {@link GENERIC_MARKS}. */
export const isGeneric = characterClass(GENERIC_MARKS);

/** Tests for marks that are accents in some orthography, or lines through or under a letter. */
export const isAccent = characterClass(
  "\\u0300-\\u0313\\u031b\\u0323-\\u0329\\u032d-\\u0338\\u0358",
);

const isLetter = characterClass("\\p{L}\\p{N}");

const isWriting = characterClass("\\p{L}\\p{M}");
const SCRIPTS = COMMON_SCRIPTS.map(characterClass);

/**
 * Returns whether `mark` belongs to the script of `base`. A letter of a rare script gets the benefit
 * of the doubt.
 */
export function isOwnMark(base: number, mark: number): boolean {
  if (isGeneric(mark) || !isWriting(base)) return false;
  const scripts = SCRIPTS.filter((isMember) => isMember(base));
  return scripts.length === 0 || scripts.some((isMember) => isMember(mark));
}

/** Returns whether a stack begins at index `at`. */
export function opensStack(text: string, at: number): boolean {
  if (text.charCodeAt(at) !== 0x34f) return isMark(codePointAt(text, at));
  return isMark(codePointAt(text, at + 1)) || (text[at - 1] === "E" && text[at + 1] === JOINER);
}

const CLUSTER_MARKS = /[\u0300-\u036f]*/y;

/** Returns the stack that begins at `start`. */
export function stackAt(text: string, start: number): Stack {
  let end = start;
  for (let char; end < text.length && isInStack((char = text.codePointAt(end)!));) {
    end += widthOf(char);
    // On a long cluster, a regex is faster than this loop.
    if (end - start >= PILE.any) end = skipMatch(CLUSTER_MARKS, text, end);
  }
  return { start, end };
}

/**
 * Returns whether a stack has more marks than any writing needs. Invisible characters in it are not
 * counted.
 */
export function isPile(text: string, { start, end }: Stack): boolean {
  if (end - start < PILE.generic) return false;
  let [generic, any] = [0, 0];
  skipWhile(text, start, end, (codePoint) => {
    if (!isInStack(codePoint)) return true;
    generic += Number(isGeneric(codePoint));
    return ++any < PILE.any;
  });
  return generic >= PILE.generic || any >= PILE.any;
}

/**
 * Extends `stack` across invisible characters to the marks after them, if together they form a
 * pile.
 */
export function throughJoiners(text: string, stack: Stack): Stack {
  if (!isInvisible(codePointAt(text, stack.end))) return stack;
  const { start } = stack;
  let { end } = stack;
  let next = endOfInvisibles(text, end);
  for (; next > end && isMark(codePointAt(text, next)); next = endOfInvisibles(text, end))
    end = stackAt(text, next).end;
  return end > stack.end && isPile(text, { start, end }) ? { start, end: next } : stack;
}

/**
 * Returns whether the base of `stack` is that of a cluster: an E, possibly lower-cased or
 * normalised.
 */
export function hasClusterBase(text: string, { start }: Stack): boolean {
  const base = text.charCodeAt(start - 1);
  return base === 0x45 || isSealed(base, text.charCodeAt(start)) || isFusedBase(base);
}

/** Returns whether `stack` is on a letter or a digit. */
export function isOnLetter(text: string, { start }: Stack): boolean {
  return isLetter(codePointBefore(text, start));
}

/**
 * Returns whether `stack` could be more than ordinary writing. With `mayBeBare`, marks without a
 * letter also count.
 */
export function mayHide(text: string, stack: Stack, mayBeBare: boolean): boolean {
  if (isPile(text, stack)) return true;
  if (stack.end - stack.start < 2 || text.charCodeAt(stack.start) > 0x36f) return false;
  return (
    hasClusterBase(text, stack) ||
    (mayBeBare && !isOnLetter(text, stack)) ||
    skipWhile(text, stack.start, stack.end, isAccent) < stack.end
  );
}

/**
 * The most characters between two neighbouring stacks. It is enough to reach the next word. Stacks
 * on different lines are not neighbours, so that a stream can finish each line.
 */
export const NEIGHBOURHOOD = 3;

const isLineBreak = (char: string | undefined): boolean => char === "\n" || char === "\r";

/** Splits `stacks` into phrases, in which each is a neighbour of the next. */
export function phrasesOf(text: string, stacks: readonly Stack[]): Stack[][] {
  const phrases: Stack[][] = [];
  stacks.forEach((stack, i) => {
    const { end = -Infinity } = stacks[i - 1] ?? {};
    const isNear =
      stack.start - end <= NEIGHBOURHOOD && !/[\r\n]/.test(text.slice(end, stack.start));
    if (isNear) phrases.at(-1)!.push(stack);
    else phrases.push([stack]);
  });
  return phrases;
}

/** Returns the next stack, if it is a neighbour. */
export function stackAfter(text: string, { end }: Stack, crossesLines = false): Stack | undefined {
  for (let at = end, count = 0; at < text.length && count < NEIGHBOURHOOD; count++) {
    if (!crossesLines && isLineBreak(text[at])) break;
    at += widthOf(text.codePointAt(at)!);
    if (opensStack(text, at)) return stackAt(text, at);
  }
  return undefined;
}

/** Returns the previous stack, if it is a neighbour. For a pile, it returns only the last marks. */
export function stackBefore(
  text: string,
  { start }: Stack,
  crossesLines = false,
): Stack | undefined {
  for (let end = start, count = 0; end > 0 && count < NEIGHBOURHOOD; count++) {
    if (!crossesLines && isLineBreak(text[end - 1])) break;
    end -= widthOf(codePointBefore(text, end));
    let first = end;
    for (let char; end - first < 2 * PILE.any && isInStack((char = codePointBefore(text, first)));)
      first -= widthOf(char);
    while (first < end && !opensStack(text, first)) first++;
    if (first < end) return { start: first, end };
  }
  return undefined;
}

/** Returns the marks of a stack. For a pile, it returns only the first ones. */
export function marksOf(text: string, { start, end }: Stack): number[] {
  return Array.from(text.slice(start, Math.min(end, start + 2 * PILE.any)), (mark) =>
    mark.codePointAt(0)!,
  );
}
