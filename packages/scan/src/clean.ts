import { checkString } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";
import {
  byStart,
  CERTAINTY,
  chains,
  Class,
  classOf,
  mayHideAnything,
  nextSuspect,
  readText,
  skipWhile,
} from "@zalgo/formats/internal";
import type { Hit, ScanOptions } from "./finding.ts";
import { Lines } from "./lines.ts";
import { hitsIn } from "./scan.ts";

/**
 * A removal can join two harmless neighbours into a new finding, so cleaning repeats. Ordinary text
 * needs one round.
 */
const CAREFUL_ROUNDS = 4;

/**
 * The quick path is tried only on text up to this length, because a text that fails it is read
 * twice.
 */
const LONGEST_MESSAGE = 2048;

/** Extends `spans` with every mark and invisible character on their lines. */
function widened(text: string, spans: readonly Span[]): Span[] {
  const lines = new Lines(text);
  const wide: Span[] = [];
  let at = 0;
  const sweepTo = (limit: number): void => {
    const isVisible = (codePoint: number): boolean => classOf(codePoint) === Class.visible;
    while ((at = skipWhile(text, at, limit, isVisible)) < limit) {
      const start = at;
      at = skipWhile(text, at, limit, (codePoint) => !isVisible(codePoint));
      wide.push({ start, end: at });
    }
  };
  spans.forEach((span, i) => {
    const line = lines.around(span.start);
    at = Math.max(at, line.start);
    sweepTo(span.start);
    wide.push(span);
    at = span.end;
    if ((spans[i + 1]?.start ?? Infinity) > line.end) sweepTo(line.end);
  });
  return wide;
}

/** A range to remove. With `isSpace`, it separates words and is replaced with one space. */
type Removal = Span & { readonly isSpace?: boolean };

function removalsFor(hits: readonly Hit[]): Removal[] {
  return hits
    .filter(({ kind }) => kind !== "lookalike")
    .flatMap(({ kind, spans }) =>
      kind === "white-space" ? spans.map((span) => ({ isSpace: true, ...span })) : spans,
    )
    .sort(byStart);
}

const PUNCTUATION = /[!-/:-@[-`{-~]/;

/**
 * Returns the indices at which removing `hits` would join two ASCII punctuation characters, which
 * can change code.
 */
export function joinsIn(text: string, hits: readonly Hit[]): number[] {
  return chains(removalsFor(hits), 0)
    .filter(
      (row) =>
        !row.some(({ isSpace }) => isSpace) &&
        PUNCTUATION.test(text.charAt(row[0]!.start - 1)) &&
        PUNCTUATION.test(text.charAt(row.at(-1)!.end)),
    )
    .map((row) => row[0]!.start);
}

/** Removes the sorted `spans` from `text`. */
export function without(text: string, spans: readonly Removal[]): string {
  let [kept, at] = ["", 0];
  for (const { start, end, isSpace } of spans) {
    kept += text.slice(at, start) + (isSpace ? " " : "");
    at = Math.max(at, end);
  }
  return kept + text.slice(at);
}

/** Matches three or more tags after an ASCII character, which cannot be part of a flag. */
const TAG_ROW = /(?<![^\0-\x7f])(?:\udb40[\udc20-\udc7e]){3,4096}/g;

/**
 * A fast path for the most common messages: those that hide nothing, and plain text with rows of
 * tags, which are always removed. Returns `undefined` for any other text.
 */
function cleanQuickly(text: string): string | undefined {
  if (!mayHideAnything(text)) return text;
  if (text.length > LONGEST_MESSAGE) return undefined;
  const rest = text.includes("\udb40") ? text.replace(TAG_ROW, "") : text;
  if (rest !== text) return nextSuspect(rest, 0) === rest.length ? rest : undefined;
  return readText(text, CERTAINTY).length === 0 ? text : undefined;
}

/**
 * Removes everything that {@link scan} finds in `text`. Look-alike words are left unchanged,
 * because only a person can say what they should be.
 */
export function clean(text: string, options?: ScanOptions): string {
  checkString(text);
  return (
    (options ? undefined : cleanQuickly(text)) ?? withoutHits(text, hitsIn(text, options), options)
  );
}

/**
 * Removes `hits`, which a scan with `options` found, and any new findings that their removal
 * creates.
 */
export function withoutHits(text: string, hits: readonly Hit[], options?: ScanOptions): string {
  for (let round = 1; ; round++, hits = hitsIn(text, options)) {
    const spans = removalsFor(hits);
    if (spans.length === 0) return text;
    // A crafted text can create new findings in every round. Its lines are then stripped of all
    // marks and invisible characters.
    text = without(text, round > CAREFUL_ROUNDS ? widened(text, spans) : spans);
    // Escapes can be nested to any depth, and stripping lines does not affect them, so they are
    // eventually ignored.
    if (round > 2 * CAREFUL_ROUNDS && options?.also) options = { ...options, also: [] };
  }
}
