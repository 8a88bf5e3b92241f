// Finds the invisible characters that real writing may have, but whose removal changes neither its
// words nor the joining of its letters. Each is a choice, and so can carry a bit.
import type { Span } from "@zalgo/formats";
import { addSpan, byStart, emojiPattern } from "@zalgo/formats/internal";
import type { Hit } from "../finding.ts";
import { matches, reaching, type Check } from "./check.ts";
import { neededJoiners } from "./joining.ts";

/** Letters that take their form from one invisible character, each with that character. */
const SHAPED = [
  String.raw`(?<=(?=\p{L})\p{sc=Mong})[\u180b-\u180f]`,
  String.raw`(?<=\p{L}[\u180b-\u180d\u180f])\u180e`,
  String.raw`\u115f(?=[\u1161-\u11a7])|(?<=[\u1100-\u115e])\u1160`,
  String.raw`(?<=\p{sc=Dupl})[\u{1bca0}-\u{1bca3}]`,
].join("|");

/** What an emoji can need: its selector unless it is a picture without that, and the tags of a flag. */
const OF_EMOJI = String.raw`(?<=(?!\p{EPres})\p{Emoji})\ufe0f(?!\p{EMod})|(?<=\u{1f3f4})[\u{e0020}-\u{e007e}]{5}\u{e007f}`;

/** Matches an invisible character. The first group is set if it can matter. */
const INVISIBLE = String.raw`([\u200c\u200d]|${SHAPED}|${OF_EMOJI})|\p{DI}`;

/** Matches a row of joiners, with its neighbours in groups. */
const JOINERS = String.raw`(?<=(\P{M}?)\p{M}{0,8}?(\p{M}?))[\u200c\u200d]{1,999}(?=(?=([^]?))\p{M}{0,8}([^]?))`;

/** A text without some of its characters. */
class Rest {
  readonly text: string;
  /** The index in the original of each unit. */
  readonly origins: readonly number[];

  constructor(text: string, removed: readonly Span[], origins?: readonly number[]) {
    const kept: number[] = [];
    let [rest, at] = ["", 0];
    for (const { start, end } of [...removed, { start: text.length, end: text.length }]) {
      rest += text.slice(at, start);
      for (; at < start; at++) kept.push(origins?.[at] ?? at);
      at = Math.max(at, end);
    }
    [this.text, this.origins] = [rest, kept];
  }
}

/** Returns the characters that matter nowhere, and would keep an emoji from being recognised. */
function idleIn(text: string): Span[] {
  return Array.from(text.matchAll(new RegExp(INVISIBLE, "gu"))).flatMap(
    ({ 0: char, 1: matters, index }) => (matters ? [] : { start: index, end: index + char.length }),
  );
}

/** Returns the joiners, selectors and tags that no emoji and no letter needs. */
function needlessIn(text: string): Span[] {
  const inEmoji = /[\u200d\ufe0f\u{e007f}]/u.test(text) && /\p{Emoji}/u.test(text);
  const rest = inEmoji ? text.replace(emojiPattern(), ({ length }) => "x".repeat(length)) : text;
  const spans = matches(rest, /[\ufe0f\u{e0020}-\u{e007f}]/gu);
  for (const match of rest.matchAll(new RegExp(JOINERS, "gu"))) {
    const [row, letter = "", mark = "", next = "", nextLetter = ""] = match;
    const needed = neededJoiners(row, { letter, mark, next, nextLetter });
    const start = match.index + row.indexOf(needed);
    spans.push(
      { start: match.index, end: start },
      { start: start + needed.length, end: match.index + row.length },
    );
  }
  return spans;
}

function find(text: string, found: readonly Hit[]): Hit[] {
  if (!/\p{DI}/u.test(text)) return [];
  const others = found.flatMap(({ kind, spans }) => (kind === "lookalike" ? [] : spans));
  const unfound = new Rest(text, others.sort(byStart));
  const idle = idleIn(unfound.text);
  const rest = new Rest(unfound.text, idle, unfound.origins);
  const unitsOf = ({ origins }: Rest, spans: readonly Span[]): number[] =>
    spans.flatMap(({ start, end }) => origins.slice(start, end));
  const spans: Span[] = [];
  for (const unit of unitsOf(unfound, idle)
    .concat(unitsOf(rest, needlessIn(rest.text)))
    .sort((a, b) => a - b))
    addSpan(spans, unit, unit + 1);
  return spans.map((span) => ({ kind: "stray", spans: [span] }));
}

/** The check `cosmetic`. */
export const cosmetic: Check = {
  suspect: "\\p{DI}",
  find,
  // An emoji, or the marks before the next letter, can go on after an invisible character.
  reach: (text) => reaching(matches(text, /\p{DI}(?:\p{DI}|[^ -~\n]\p{DI}?){0,16}/gu), 1),
};
