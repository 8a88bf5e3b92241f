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
import { matches } from "./also/spans.ts";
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

/** Overwrites each emoji in `text` with letters. */
function withoutEmoji(text: string): string {
  // Compiling the emoji regex takes milliseconds, so it is skipped for text that cannot need it.
  if (!/\u200d|\ufe0f|\u{e007f}/u.test(text)) return text;
  const pattern = emojiPattern();
  // Some keyboards omit the selectors in an emoji sequence, which is still a valid emoji.
  const withSelectors = (joined: string): string =>
    joined.replace(/(?!\p{EPres})\p{ExtPict}(?!\ufe0f|\p{EMod})/gu, "$&\ufe0f");
  return (
    text
      .replace(
        /\p{ExtPict}(?:\ufe0f?\p{EMod}?\u200d\p{ExtPict}){1,3}\p{EMod}?\ufe0f?/gu,
        (joined) =>
          withSelectors(joined).match(pattern)?.[0] === withSelectors(joined)
            ? mask(joined)
            : joined,
      )
      // Others add a selector to an emoji that does not need one.
      .replace(/\p{EPres}\ufe0f(?!\u200d)/gu, (emoji) => emoji.slice(0, -1) + "x")
      .replace(pattern, mask)
  );
}

/** Returns every invisible or blank character in `text` that is outside emoji and `hits`. */
export function allInvisibles(text: string, hits: readonly Hit[]): Hit[] {
  const invisibles = new RegExp(`[\\p{DI}${BLANKS}]{1,9999}`, "gu");
  return matches(withoutEmoji(masked(text, hits)), invisibles).map((span) => ({
    kind: "stray",
    spans: [span],
  }));
}

/**
 * Returns the excess marks on each letter: those of its own script that form a pile, and any others
 * after the first `most`.
 */
export function excessMarks(text: string, hits: readonly Hit[], most: number): Hit[] {
  const rest = masked(text, hits).replaceAll("\ufe0f\u20e3", mask);
  const found: Hit[] = [];
  let spans: Span[] = [];
  let [base, foreign, own] = [-1, 0, 0];
  for (let at = 0; at <= rest.length;) {
    // The end of the text closes the last stack, as a letter would.
    const char = rest.codePointAt(at) ?? 0;
    const start = at;
    at += widthOf(char);
    if (classOf(char) === Class.visible) {
      if (spans.length > 0) {
        found.push({ kind: "marks", spans });
        spans = [];
      }
      [base, foreign, own] = [char, 0, 0];
    } else if (
      classOf(char) === Class.mark &&
      (isOwnMark(base, char) ? ++own >= PILE.any : ++foreign > most)
    ) {
      addSpan(spans, start, at);
    }
  }
  return found;
}
