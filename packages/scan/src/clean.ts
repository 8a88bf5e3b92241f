import { checkString } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";
import {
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

/** Each removal can bring two harmless neighbours together. Honest text needs one round. */
const CAREFUL_ROUNDS = 4;

/** A text that does hide something is read twice, so the quick way is tried only on a short one. */
const LONGEST_MESSAGE = 2048;

/** Every mark and invisible character on the lines of `spans`, and `spans` themselves. */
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

/** Characters to remove. With `isSpace` they separate words, so one plain space takes their place. */
type Removal = Span & { readonly isSpace?: boolean };

function removalsFor(hits: readonly Hit[]): Removal[] {
  return hits
    .filter(({ kind }) => kind !== "lookalike")
    .flatMap(({ kind, spans }) =>
      kind === "white-space" ? spans.map((span) => ({ ...span, isSpace: true })) : spans,
    )
    .sort((a, b) => a.start - b.start);
}

const PUNCTUATION = /[!-/:-@[-`{-~]/;

/** Where removing `hits` brings two ASCII punctuation characters together, which can change code. */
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

/** `text` without `spans`, which are in order. */
export function without(text: string, spans: readonly Removal[]): string {
  let [kept, at] = ["", 0];
  for (const { start, end, isSpace } of spans) {
    kept += text.slice(at, start) + (isSpace ? " " : "");
    at = Math.max(at, end);
  }
  return kept + text.slice(at);
}

/** Three or more tags that stand after ASCII, and so belong to no flag. */
const TAG_ROW = /(?<![^\0-\x7f])(?:\udb40[\udc20-\udc7e]){3,4096}/g;

/**
 * Cleans the commonest messages without weighing any reading: those that hide nothing, and plain ones
 * with rows of tags, which go whole whatever they say. For any other it gives `undefined`.
 */
function cleanQuickly(text: string): string | undefined {
  if (!mayHideAnything(text)) return text;
  if (text.length > LONGEST_MESSAGE) return undefined;
  const rest = text.includes("\udb40") ? text.replace(TAG_ROW, "") : text;
  if (rest !== text) return nextSuspect(rest, 0) === rest.length ? rest : undefined;
  return readText(text, CERTAINTY).length === 0 ? text : undefined;
}

/**
 * `text` without what {@link scan} finds in it. What it returns scans clean, but for look-alikes:
 * only a person can say what those should be.
 */
export function clean(text: string, options?: ScanOptions): string {
  checkString(text);
  return (
    (options ? undefined : cleanQuickly(text)) ?? withoutHits(text, hitsIn(text, options), options)
  );
}

/** `text` without `hits`, which a scan with `options` has found, and without what that uncovers. */
export function withoutHits(text: string, hits: readonly Hit[], options?: ScanOptions): string {
  for (let round = 1; ; round++, hits = hitsIn(text, options)) {
    const spans = removalsFor(hits);
    if (spans.length === 0) return text;
    // A text can be built so that every round uncovers more. Those lines are then stripped whole.
    text = without(text, round > CAREFUL_ROUNDS ? widened(text, spans) : spans);
    // Escapes can be nested in one another without end, and stripping lines does not reach them.
    if (round > 2 * CAREFUL_ROUNDS && options?.also) options = { ...options, also: [] };
  }
}
