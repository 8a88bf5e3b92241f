// Classifies stacks of combining marks as a cluster, a pile (glitch text) or ordinary writing.
import { looksNormalized } from "@zalgo/common";
import type { Span } from "../../format.ts";
import { MARKS, THRESHOLD } from "../score/bits.ts";
import { isCertain } from "../candidate.ts";
import { hasMarkedNeighbour, readCluster, writingBits } from "./clusters.ts";
import {
  hasClusterBase,
  isAccent,
  isGeneric,
  isOnLetter,
  isPile,
  marksOf,
  phrasesOf,
  PILE,
  stackAfter,
  stackBefore,
  type Stack,
} from "../../unicode/stacks.ts";
import { payloadIn, type Policy, type Verdict } from "../verdict.ts";

/** Returns whether two stacks have the same marks, apart from their letters' own accents. */
function areAlike(text: string, a: Stack, b: Stack): boolean {
  const [own, others] = [marksOf(text, a), marksOf(text, b)];
  const { length } = others;
  const onlyOwn = own.filter((mark) => {
    const index = others.indexOf(mark);
    return index < 0 || others.splice(index, 1).length === 0;
  });
  const isSpelling = (marks: number[]): boolean => marks.length <= 2 && marks.every(isAccent);
  return others.length < length && isSpelling(onlyOwn) && isSpelling(others);
}

/**
 * Fancy text generators put at most this many marks on a letter, and those can decode to anything.
 */
const LONGEST_STYLE = 6;

/** Returns whether a long stack on an E decodes to words, which decorative marks do not. */
function decodesToText(text: string, stack: Stack): boolean {
  if (stack.end - stack.start <= LONGEST_STYLE) return false;
  const asRandom = MARKS.random * (stack.end - stack.start);
  return asRandom - readCluster(text, stack).score.payloadBits >= THRESHOLD.certain;
}

/**
 * Returns whether `stack` repeats on the neighbouring letters, as in underlined or other fancy
 * text.
 */
function isStyle(text: string, stack: Stack): boolean {
  const neighbours = [stackBefore(text, stack), stackAfter(text, stack)];
  return neighbours.some((other) => {
    if (!other || !areAlike(text, stack, other)) return false;
    // A style repeats its marks on every letter. Two equal clusters are not a style, unless they
    // are the EE of a styled word.
    const touches = other.end + 1 === stack.start || stack.end + 1 === other.start;
    const isWordsE = touches && stack.end - stack.start < PILE.any && !decodesToText(text, stack);
    const areBothEs = hasClusterBase(text, stack) && hasClusterBase(text, other);
    return areBothEs ? isWordsE : other.end - other.start < 2 * PILE.any;
  });
}

/**
 * Returns the smaller stacks on one side of a pile, nearest first, and whether they lead to another
 * pile.
 */
function stacksBeside(
  text: string,
  pile: Stack,
  step: typeof stackAfter,
  isFree: (stack: Stack) => boolean,
): { stacks: Stack[]; meetsPile: boolean } {
  const stacks: Stack[] = [];
  let next = step(text, pile);
  for (; next && isFree(next) && !isPile(text, next); next = step(text, next)) {
    if (!marksOf(text, next).every(isGeneric)) break;
    stacks.push(next);
  }
  return { stacks, meetsPile: next !== undefined && (!isFree(next) || isPile(text, next)) };
}

/**
 * Returns the spans of a pile. In glitch text, they include the small stacks on the letters around
 * it.
 */
function withItsWords(text: string, pile: Stack, isFree: (stack: Stack) => boolean): Span[] {
  const before = stacksBeside(text, pile, stackBefore, isFree);
  const after = stacksBeside(text, pile, stackAfter, isFree);
  const around = [...before.stacks, ...after.stacks];
  const isGarbled =
    before.meetsPile ||
    after.meetsPile ||
    around.some((stack) => !marksOf(text, stack).every(isAccent));
  return isGarbled ? [...before.stacks.reverse(), pile, ...after.stacks] : [pile];
}

/** Returns the stacks in phrases of glitch text, which have a pile on a letter other than E. */
function amongPiles(text: string, stacks: readonly Stack[]): Set<Stack> {
  const isGarbled = (phrase: Stack[]): boolean =>
    phrase.length > 1 &&
    phrase.some(
      (stack) => !hasClusterBase(text, stack) && isOnLetter(text, stack) && isPile(text, stack),
    );
  return new Set(phrasesOf(text, stacks).filter(isGarbled).flat());
}

/**
 * Returns the phrases in which no letter has a pile, but the marks together are too unusual for
 * writing. A cluster can be split over the letters of a word in this way.
 */
function garbledPhrases(text: string, stacks: readonly Stack[]): Stack[][] {
  return phrasesOf(text, stacks).filter((phrase) => {
    const surprises = phrase.map((stack) => {
      const marks = marksOf(text, stack);
      return marks.every(isGeneric) ? writingBits(marks) - MARKS.random * marks.length : 0;
    });
    return phrase.length > 2 && surprises.reduce((a, b) => a + b) >= THRESHOLD.overwhelming;
  });
}

function clusterVerdict(
  text: string,
  stack: Stack,
  isAmongPiles: boolean,
  policy: Policy,
): Verdict | undefined {
  const hasBase = hasClusterBase(text, stack);
  // Any pile can be decoded as zalgo-bare, so that is offered only to a caller who expects a
  // payload.
  const mayBeBare = policy.expectsPayload && (isPile(text, stack) || !isOnLetter(text, stack));
  if (!hasBase && !mayBeBare) return undefined;
  const isLetter =
    hasBase && !policy.expectsPayload && (isAmongPiles || hasMarkedNeighbour(text, stack));
  const whole = readCluster(text, stack, isAmongPiles || isLetter);
  // In a word of glitch text, the E is one of its letters, whatever its marks hold.
  const spans = isLetter ? [stack] : whole.spans;
  const candidate = {
    ...whole,
    spans,
    payloads: whole.payloads.map(({ data }) => ({ data, spans })),
  };
  const candidates = [candidate];
  if (!isCertain(candidate)) return payloadIn(candidates, policy);
  if (!policy.expectsPayload && looksNormalized(text.slice(whole.spans[0]!.start, stack.end)))
    return { kind: "normalized", spans, candidates };
  return payloadIn(candidates, policy) ?? { kind: "marks", spans, candidates };
}

/**
 * Calls `take` for each cluster and pile among `stacks`. Only a certain cluster that is not part of
 * a word includes its base letter in its spans.
 */
export function judgeStacks(
  text: string,
  stacks: readonly Stack[],
  policy: Policy,
  proven: readonly Verdict[],
  take: (verdict: Verdict) => void,
): void {
  const piles: Stack[] = [];
  const small: Stack[] = [];
  // Flags the boundaries of the stacks that already belong to a verdict.
  const ends = new Uint8Array(text.length + 1);
  // The character that opens a proven payload is a combining mark, but not part of the stack before it.
  for (const { spans } of proven) for (const { start } of spans) ends[start + 1] = 1;
  const garbled = amongPiles(text, stacks);
  for (const stack of stacks) {
    const isStyled = isStyle(text, stack);
    const cluster = isStyled ? undefined : clusterVerdict(text, stack, garbled.has(stack), policy);
    if (cluster) take(cluster);
    else if (isPile(text, stack) && !(isStyled && stack.end - stack.start < PILE.any))
      piles.push(stack);
    else {
      if (!isStyled) small.push(stack);
      continue;
    }
    ends[stack.end] = ends[stack.start] = 1;
  }
  const isFree = ({ start, end }: Stack): boolean => !ends[end] && !ends[start];
  for (const pile of piles) {
    const spans = withItsWords(text, pile, isFree);
    for (const { end } of spans) ends[end] = 1;
    take({ kind: "marks", spans, candidates: [] });
  }
  for (const spans of garbledPhrases(text, small.filter(isFree)))
    take({ kind: "marks", spans, candidates: [] });
}
