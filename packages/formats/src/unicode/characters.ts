import { isHighSurrogate, widthOf } from "@zalgo/common/internal";
import type { Span } from "../format.ts";

/** What a character is to the reader. */
export const Class = { visible: 1, mark: 2, invisible: 3 } as const;

const INVISIBLE = /\p{DI}/u;
const MARK = /[\p{Mn}\p{Me}]/u;

// Filled in as characters turn up: asking Unicode about all of them would slow every start.
const classes = /* @__PURE__ */ new Uint8Array(0x110000);

/** The {@link Class} of a code point. There is none before or after a text: -1 is visible. */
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

/** The code point at `index`, or -1 past the end. */
export function codePointAt(text: string, index: number): number {
  return text.codePointAt(index) ?? -1;
}

/** The index after the characters from `start` on, but before `end`, that pass `test`. */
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

/** The index after what the sticky `pattern` matches at `start`. It must match the empty text too. */
export function skipMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  pattern.test(text);
  return pattern.lastIndex;
}

// The units that the formats' digits are made of. A regular expression is fastest on a long run.
const DIGIT_UNITS =
  /[\u034f\u200b-\u200f\u202a-\u202e\u2060-\u206f\u3164\ufe00-\ufe0f\ufeff\uffa0\udb40\udc00-\udfff]*/y;
const SHORT_RUN = 16;

/** Whether a character cannot be seen. */
export function isInvisible(codePoint: number): boolean {
  return classOf(codePoint) === Class.invisible;
}

/** The index after the invisible characters that begin at `start`. */
export function endOfInvisibles(text: string, start: number): number {
  let at = start;
  for (let char; at < text.length && isInvisible((char = text.codePointAt(at)!));) {
    at += widthOf(char);
    if (at - start >= SHORT_RUN) at = skipMatch(DIGIT_UNITS, text, at);
  }
  return at;
}

/** The characters of `spans`, run together. */
export function joined(text: string, spans: readonly Span[]): string {
  return spans.map(({ start, end }) => text.slice(start, end)).join("");
}

/** Splits `spans`, which are in order, wherever more than `widestGap` units lie between two. */
export function chains<T extends Span>(spans: readonly T[], widestGap: number): T[][] {
  const all: T[][] = [];
  for (let first = 0, end = 1; first < spans.length; first = end++) {
    while (end < spans.length && spans[end]!.start - spans[end - 1]!.end <= widestGap) end++;
    all.push(spans.slice(first, end));
  }
  return all;
}

// V8 answers this at once for a string that it stores in one byte per character.
const BEYOND_LATIN1 = /[^\0-\xff]/;

/** Whether `text` can have any mark or invisible character. Most source code has none. */
export function mayHideAnything(text: string): boolean {
  return BEYOND_LATIN1.test(text) || text.includes("\xad");
}

// A visible unit weighs 0, a mark 1, and any other 2. The inner loop stops where two neighbours
// weigh 2 together. So it passes over a lone mark, as most honest ones are, without a branch.
const LOOK_CLOSER = 2;
const weights = /* @__PURE__ */ new Uint8Array(0x10000).fill(LOOK_CLOSER);

const NOT_PLAIN = /[^\0-\xac]/g;
/** How often the loop looks whether a regular expression, which is faster on ASCII, can take over. */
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

/** The index of the next invisible character, or mark that has company, or else the length. */
export function nextSuspect(text: string, start: number): number {
  for (let at = start; at < text.length;) {
    const end = Math.min(text.length, at + STRIDE);
    const stop = skipLight(text, at, end, weights);
    if (stop === text.length) break;
    // Go on from the last unit, in case it is a mark and the next is too.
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
