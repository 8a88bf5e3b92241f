// Decides what cleaning changes. Strings, streams, files and objects all get their edits here.
import { isLowSurrogate, lastStartingBy, splitsPair } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";
import { chains, Class, classOf, followsMarker, skipWhile } from "@zalgo/formats/internal";
import type { DecodedText, Hit } from "./finding.ts";
import { moved } from "./layers/mapping.ts";
import { Lines } from "./lines.ts";

/** A range of a text to remove, or to replace. */
export interface Edit extends Span {
  readonly replacement?: string;
}

/** Returns the part of `text` in `range`, with the sorted `edits` applied. */
export function apply(
  text: string,
  edits: readonly Edit[],
  range: Span = { start: 0, end: text.length },
): string {
  let [result, at] = ["", range.start];
  for (const { start, end, replacement = "" } of edits) {
    if (start >= range.end) break;
    if (start >= at) result += text.slice(at, start) + replacement;
    at = Math.max(at, end);
  }
  return result + text.slice(at, Math.max(at, range.end));
}

/** Sorts `edits`, and trims them so that none overlap. Of two equal ranges, the first one counts. */
function inOrder(edits: Edit[]): Edit[] {
  let reached = 0;
  const ordered: Edit[] = [];
  for (const edit of edits.sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (edit.end > reached) ordered.push(edit.start < reached ? { ...edit, start: reached } : edit);
    reached = Math.max(reached, edit.end);
  }
  return ordered;
}

const asSpace = ({ start, end }: Span): Edit => ({ start, end, replacement: " " });

/** Returns whether cleaning changes a finding. Only a person can say what a look-alike word should be. */
export function isRemovable({ kind, excused }: Pick<Hit, "kind" | "excused">): boolean {
  return kind !== "lookalike" && !excused;
}

function editsOfHit(text: string, hit: Hit): readonly Edit[] {
  if (!isRemovable(hit)) return [];
  const { kind, spans } = hit;
  const first = spans[0]!;
  if (kind === "white-space" || (kind === "stray" && /\p{Zs}/u.test(text[first.start]!)))
    return spans.map(asSpace);
  const hasMarker = (kind === "payload" || kind === "invisible") && followsMarker(text, first);
  return hasMarker ? [{ start: first.start - 1, end: first.start }, ...spans] : spans;
}

// eslint-disable-next-line no-control-regex
const SEPARATOR = /[\v\x1c-\x1f\x85\u2028\u2029]/;
const WORD_EDGE = /\P{White_Space}/u;

const LONE_SURROGATE = /\p{Cs}/u;
/** No finding can span this character, so it keeps a removal from making a new one. */
const REPLACEMENT = "\ufffd";

/** Returns what must stand in a range that is removed, if its two sides may not touch. */
function fillerFor(text: string, { start, end }: Span): string | undefined {
  const [before, after] = [text.charAt(start - 1), text.charAt(end)];
  // A line or field separator can be all that stands between two words.
  if (SEPARATOR.test(text.slice(start, end)) && WORD_EDGE.test(before) && WORD_EDGE.test(after))
    return " ";
  // Two lone surrogates can be the halves of a character, or stand for two of its bytes.
  const isAfterLone = LONE_SURROGATE.test(before) && !splitsPair(text, start - 1);
  return isAfterLone && isLowSurrogate(text.charCodeAt(end)) ? REPLACEMENT : undefined;
}

/** Replaces each row of `edits` whose two sides may not touch. With `always`, that is every row. */
function keepingApart(text: string, edits: Edit[], always: boolean): Edit[] {
  if (!always && !SEPARATOR.test(text) && !LONE_SURROGATE.test(text)) return edits;
  return chains(edits, 0).flatMap((row) => {
    const range = { start: row[0]!.start, end: row.at(-1)!.end };
    const replacement = always ? REPLACEMENT : fillerFor(text, range);
    return replacement ? [{ ...range, replacement }] : row;
  });
}

/** Returns the runs of marks and invisible characters on the lines that have `edits`. */
function restOfLines(text: string, edits: readonly Edit[]): Edit[] {
  const isVisible = (codePoint: number): boolean => classOf(codePoint) === Class.visible;
  const lines = new Lines(text);
  const runs: Edit[] = [];
  let at = 0;
  for (const edit of edits) {
    const { start: first, end: last } = lines.around(edit.start);
    for (at = Math.max(at, first); (at = skipWhile(text, at, last, isVisible)) < last;)
      runs.push({ start: at, end: (at = skipWhile(text, at, last, (char) => !isVisible(char))) });
  }
  return runs;
}

/** Returns a function that converts an index in a text with `edits` applied to one in the original. */
export function indexBefore(edits: readonly Edit[]): (index: number) => number {
  // For each edit: where it ends in the result, and how much longer the original is up to there.
  const [ends, shifts] = [[0], [0]];
  for (const { start, end, replacement = "" } of edits) {
    shifts.push(shifts.at(-1)! + end - start - replacement.length);
    ends.push(end - shifts.at(-1)!);
  }
  return (index) => index + shifts[lastStartingBy(ends, index, (end) => end)]!;
}

/** Returns the edits that have the effect of `first`, and then of `second` on its result. */
function followedBy(first: readonly Edit[], second: readonly Edit[]): readonly Edit[] {
  if (first.length === 0) return second;
  const inOriginal = indexBefore(first);
  return inOrder(second.map((edit) => moved(edit, inOriginal)).concat(first));
}

/** One state of a text that is being cleaned. */
export interface Round {
  readonly text: string;
  readonly hits: readonly Hit[];
  /** What turned the original into `text`. */
  readonly edits: readonly Edit[];
}

/** Ordinary text needs one round of removals. */
const CAREFUL_ROUNDS = 4;

/** Returns the edits of one round. Those for a hit in a layer are made in the text that the rules saw. */
function editsOfRound(text: string, hits: readonly Hit[], round: number): Edit[] {
  const inLayers = new Map<DecodedText, Hit[]>();
  for (const { decoded } of hits.filter(isRemovable)) {
    if (decoded && !inLayers.get(decoded.text)?.push(decoded.hit))
      inLayers.set(decoded.text, [decoded.hit]);
  }
  const found = inOrder(hits.flatMap((hit) => (hit.decoded ? [] : editsOfHit(text, hit))));
  // A crafted text can create new findings in every round, so its lines are then stripped.
  // Stripping does not affect nested escapes, so in the end every removal leaves a character.
  const own = keepingApart(text, found, round > 2 * CAREFUL_ROUNDS);
  const others = [...inLayers].flatMap(([{ plain, indexInText }, inner]) =>
    editsOfRound(plain, inner, round).map((edit) => moved(edit, indexInText)),
  );
  return inOrder(own.concat(others, round > CAREFUL_ROUNDS ? restOfLines(text, own) : []));
}

/** Finds the hits in one state of a text. */
export type Read = (text: string) => readonly Hit[];

/**
 * Yields `original` with its `hits`, and then its state after each round of cleaning. It takes
 * rounds, because a removal can join two harmless neighbours into a new finding.
 */
export function* roundsOf(original: string, read: Read, hits = read(original)): Generator<Round> {
  let [text, edits]: [string, readonly Edit[]] = [original, []];
  for (let round = 1; ; round++) {
    yield { text, hits, edits };
    const next = hits.length > 0 ? editsOfRound(text, hits, round) : [];
    if (next.length === 0) return;
    edits = followedBy(edits, next);
    text = apply(original, edits);
    hits = read(text);
  }
}

/** Returns the edits after which a scan of `text` finds nothing more to change, in order. */
export function editsIn(text: string, read: Read, hits?: readonly Hit[]): readonly Edit[] {
  let edits: readonly Edit[] = [];
  for (const round of roundsOf(text, read, hits)) ({ edits } = round);
  return edits;
}
