// Implements the options `all` and `maxMarks`, which apply fixed rules instead of weighing
// evidence.
import { widthOf } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";
import {
  addSpan,
  byStart,
  Class,
  classOf,
  emojiPattern,
  isOwnMark,
  PILE,
} from "@zalgo/formats/internal";
import { matches } from "./also/check.ts";
import type { Hit } from "./finding.ts";

/**
 * Characters that draw nothing, although Unicode does not class them as ignorable. It is the body
 * of a regex class.
 */
export const BLANKS = "\\u2028\\u2029\\u2800\\ufff9-\\ufffc\\u{13430}-\\u{13442}\\u{1d159}";

const mask = ({ length }: { length: number }): string => "x".repeat(length);

/** Overwrites `hits` with letters, so that no character is reported twice. */
function masked(text: string, hits: readonly Hit[]): string {
  let [result, at] = ["", 0];
  for (const { start, end } of hits.flatMap(({ spans }) => spans).sort(byStart)) {
    result += text.slice(at, start);
    result += mask(text.slice(result.length, end));
    at = result.length;
  }
  return result + text.slice(at);
}

const IN_EMOJI = /[\u200d\ufe0f\u{e007f}]/u;
const PICTURE = "\\p{ExtPict}\\ufe0f?\\p{EMod}?";
const EMOJI_SHAPE = `${PICTURE}(?:\\u200d${PICTURE}){0,9999}`;
/** No emoji joins more pictures than a family of four, or a kiss. */
const MOST_JOINED = 4;

/**
 * Overwrites each emoji in `text` with letters. It goes by their shape, because the engine's list
 * lacks the newest. That list decides only flags, keycaps, and chains that are too long for one emoji.
 */
function withoutEmoji(text: string): string {
  if (!IN_EMOJI.test(text)) return text;
  const rest = text.replace(new RegExp(EMOJI_SHAPE, "gu"), (shape) =>
    IN_EMOJI.test(shape) && shape.split("\u200d").length <= MOST_JOINED ? mask(shape) : shape,
  );
  // Compiling the list takes milliseconds, so it is skipped for text that cannot need it.
  return IN_EMOJI.test(rest) ? rest.replace(emojiPattern(), mask) : rest;
}

/** Returns every invisible or blank character in `text` that is outside emoji and `hits`. */
export function allInvisibles(text: string, hits: readonly Hit[]): Hit[] {
  const invisibles = new RegExp(`[\\p{DI}${BLANKS}]{1,9999}`, "gu");
  return matches(withoutEmoji(masked(text, hits)), invisibles).map((span) => ({
    kind: "stray",
    spans: [span],
  }));
}

const GRAPHEME_JOINER = 0x34f;

/**
 * Returns the excess marks on each letter: those of its own script that repeat or form a pile, and
 * any others after the first `most`. The grapheme joiners among such marks go with them.
 */
export function excessMarks(text: string, hits: readonly Hit[], most: number): Hit[] {
  const rest = masked(text, hits).replaceAll("\ufe0f\u20e3", mask);
  const found: Hit[] = [];
  let spans: Span[] = [];
  let own: number[] = [];
  let [base, foreign, hasExcess] = [-1, 0, false];
  function isExcess(mark: number): boolean {
    if (!isOwnMark(base, mark)) return ++foreign > most;
    const copies = own.filter((each) => each === mark).length;
    if (own.length + 1 >= PILE.any || copies >= Math.max(1, most)) return true;
    own.push(mark);
    return false;
  }
  for (let at = 0; at <= rest.length;) {
    // The end of the text closes the last stack, as a letter would.
    const char = rest.codePointAt(at) ?? 0;
    const start = at;
    at += widthOf(char);
    if (classOf(char) === Class.visible) {
      if (hasExcess) found.push({ kind: "marks", spans });
      if (spans.length + own.length > 0) [spans, own] = [[], []];
      [base, foreign, hasExcess] = [char, 0, false];
    } else if (char === GRAPHEME_JOINER) {
      addSpan(spans, start, at);
    } else if (classOf(char) === Class.mark && isExcess(char)) {
      addSpan(spans, start, at);
      hasExcess = true;
    }
  }
  return found;
}
