import { isHighSurrogate, widthOf } from "@zalgo/common/internal";
import type { Span } from "../format.ts";

/** The three kinds of character that the reader distinguishes. */
export const Class = { visible: 1, mark: 2, invisible: 3 } as const;

const INVISIBLE = /\p{DI}/u;
const MARK = /[\p{Mn}\p{Me}]/u;

// This cache is filled on demand, because classifying all of Unicode would slow startup.
const classes = /* @__PURE__ */ new Uint8Array(0x110000);

/** Returns the {@link Class} of a code point. -1, which means outside the text, is visible. */
export function classOf(codePoint: number): number {
  if (codePoint < 0xad) return Class.visible;
  return classes[codePoint]! || lookUp(codePoint);
}

function lookUp(codePoint: number): number {
  const char = String.fromCodePoint(codePoint);
  return (classes[codePoint] = INVISIBLE.test(char)
    ? Class.invisible
    : MARK.test(char)
      ? Class.mark
      : Class.visible);
}

/** Returns the code point at `index`, or -1 past the end. */
export function codePointAt(text: string, index: number): number {
  return text.codePointAt(index) ?? -1;
}

/**
 * Returns the index of the first character between `start` and `end` that fails `test`, or `end`.
 */
export function skipWhile(
  text: string,
  start: number,
  end: number,
  test: (codePoint: number) => boolean,
): number {
  let at = start;
  for (let codePoint; at < end && test((codePoint = text.codePointAt(at)!));)
    at += widthOf(codePoint);
  return at;
}

/**
 * Returns the end of the match of the sticky `pattern` at `start`. The pattern must accept an empty
 * match.
 */
export function skipMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  pattern.test(text);
  return pattern.lastIndex;
}

// Matches the units that the formats use as digits. On a long run, a regex is faster than a loop.
const DIGIT_UNITS =
  /[\u034f\u200b-\u200f\u202a-\u202e\u2060-\u206f\u3164\ufe00-\ufe0f\ufeff\uffa0\udb40\udc00-\udfff]*/y;
const SHORT_RUN = 16;

/** Returns whether a character is invisible, which Unicode calls default ignorable. */
export function isInvisible(codePoint: number): boolean {
  return classOf(codePoint) === Class.invisible;
}

/**
 * The longest run that real text contains. Translators' tools repeat joiners and marks, but less
 * than the eight needed for a byte.
 */
export const LONGEST_HONEST_RUN = 7;

/** Returns the end of the run of invisible characters at `start`. */
export function endOfInvisibles(text: string, start: number): number {
  let at = start;
  for (let char; at < text.length && isInvisible((char = text.codePointAt(at)!));) {
    at += widthOf(char);
    if (at - start >= SHORT_RUN) at = skipMatch(DIGIT_UNITS, text, at);
  }
  return at;
}

const JOINED_AT_ONCE = 4096;

/** Concatenates the text of `spans`. */
export function joined(text: string, spans: readonly Span[]): string {
  let all = "";
  // Joining in blocks lets each small slice be collected early, which matters for millions of spans.
  for (let first = 0; first < spans.length; first += JOINED_AT_ONCE)
    all += spans
      .slice(first, first + JOINED_AT_ONCE)
      .map(({ start, end }) => text.slice(start, end))
      .join("");
  return all;
}

/** A comparator that sorts spans by position. */
export function byStart(a: Span, b: Span): number {
  return a.start - b.start;
}

/** A comparator that sorts items by the position of their first span. */
export function byFirstSpan<T extends { readonly spans: readonly Span[] }>(a: T, b: T): number {
  return byStart(a.spans[0]!, b.spans[0]!);
}

/** Returns the code points of `text`. */
export function codePointsOf(text: string): number[] {
  return Array.from(text, (char) => char.codePointAt(0)!);
}

/** Splits the sorted `spans` into groups wherever two are more than `widestGap` units apart. */
export function chains<T extends Span>(spans: readonly T[], widestGap: number): T[][] {
  const all: T[][] = [];
  for (let first = 0, end = 1; first < spans.length; first = end++) {
    while (end < spans.length && spans[end]!.start - spans[end - 1]!.end <= widestGap) end++;
    all.push(spans.slice(first, end));
  }
  return all;
}

// V8 rejects this pattern in constant time for a string that it stores with one byte per character.
const BEYOND_LATIN1 = /[^\0-\xff]/;

/**
 * Returns false if `text` cannot contain a mark or an invisible character, as is true of most
 * source code.
 */
export function mayHideAnything(text: string): boolean {
  return BEYOND_LATIN1.test(text) || text.includes("\xad");
}

// A visible unit has the weight 0, a mark 1, and any other unit 2. The inner loop stops where two
// neighbours weigh 2 together, so it skips a single mark, such as an accent, without a branch.
const LOOK_CLOSER = 2;
const weights = /* @__PURE__ */ new Uint8Array(0x10000).fill(LOOK_CLOSER);

const NOT_PLAIN = /[^\0-\xac]/g;
/**
 * After this many units, the loop checks whether a regex can take over, which is faster on ASCII.
 */
const STRIDE = 64;

function skipLight(text: string, start: number, end: number, table: Uint8Array): number {
  let at = start;
  for (let previous = 0; at < end; at++) {
    const weight = table[text.charCodeAt(at)]!;
    if (weight + previous >= LOOK_CLOSER) return at - previous;
    previous = weight;
  }
  return at;
}

/**
 * Returns the index of the next invisible character, or of a mark that is followed by another mark
 * or an invisible character. Returns `text.length` if there is none.
 */
export function nextSuspect(text: string, start: number): number {
  for (let at = start; at < text.length;) {
    // A text that starts with ASCII usually goes on so, and the regex then takes over at once.
    const end = Math.min(text.length, at === 0 ? 1 : at + STRIDE);
    const stop = skipLight(text, at, end, weights);
    if (stop === text.length) break;
    // Resume at the last unit, in case it and the next one are both marks.
    at = stop === end ? end - 1 : stop;
    const codePoint = text.codePointAt(at)!;
    if (codePoint < 0xad && stop === end) {
      NOT_PLAIN.lastIndex = at;
      at = NOT_PLAIN.test(text) ? NOT_PLAIN.lastIndex - 1 : text.length;
      continue;
    }
    const kind = classOf(codePoint);
    const next = at + widthOf(codePoint);
    if (kind === Class.invisible) return at;
    if (kind === Class.mark && classOf(codePointAt(text, next)) !== Class.visible) return at;
    if (codePoint <= 0xffff && !isHighSurrogate(codePoint)) {
      weights[codePoint] = Number(kind === Class.mark);
    }
    at = next;
  }
  return text.length;
}
