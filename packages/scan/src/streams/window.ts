import { placeInWhole, type Place } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";
import { byFirstSpan, chains } from "@zalgo/formats/internal";
import { previewOf } from "../describe.ts";
import { apply, editsIn, type Edit } from "../edits.ts";
import type { AnyCheck, AnyKind, Extra, Finding, Hit, ScanOptions } from "../finding.ts";
import { allHitsIn } from "../layers/read.ts";
import { Lines, placesIn } from "../lines.ts";
import { labelsIn } from "../reveal.ts";
import { findingsOf, type Settings } from "../scan.ts";

/** A finding with the details that a report needs after the text has been discarded. */
export interface DescribedFinding extends Finding<AnyKind> {
  /** The line and column directly after the finding. */
  readonly endLine: number;
  readonly endColumn: number;
  /**
   * The finding's text, with a little of its line on each side. A very long finding is truncated.
   */
  readonly excerpt: string;
  /** The start of the payload, or else the first few code points. It is safe to print. */
  readonly preview: string;
  /** Set if the option `allowInline` excuses the finding. Cleaning then leaves it. */
  readonly excused?: true;
}

/** The options of `WindowScanner` and `LiveScanner`. */
export interface WindowOptions<Check extends AnyCheck = Extra> extends ScanOptions<Check> {
  /** A payload with more bytes than this is reported with only a preview. The default is 64 MiB. */
  readonly longestPayload?: number | undefined;
  /**
   * Pass text on as soon as its cleaned form is certain. A finding may then be reported in parts,
   * and a scattered payload as strays.
   */
  readonly cleanOnly?: boolean | undefined;
  /** The text is JSON or JSON Lines, so payloads that are written as its escapes count too. */
  readonly json?: boolean | undefined;
  /** Let a line that contains `zalgo-ignore-next-line` excuse the next one. An attacker can write that too. */
  readonly allowInline?: boolean | undefined;
}

/** The options as the scanners use them. */
export type StreamOptions = WindowOptions<AnyCheck>;

/** A part of a long text that has been scanned. */
export interface Window {
  /** The findings that end in this window, with positions in the whole text. */
  readonly findings: readonly DescribedFinding[];
  /** The window's original text. */
  readonly original: string;
  /** Returns the window's text as `clean` would. */
  cleaned(): string;
  /** Returns the window's text as `reveal` would. */
  revealed(): string;
  /** Returns the positions at which cleaning joins two ASCII punctuation characters. */
  joins?(): Place[];
}

const EXCERPT_MARGIN = 64;

function excerptOf(text: string, { start, end }: Span): string {
  const before = text
    .slice(Math.max(0, start - EXCERPT_MARGIN), start)
    .split(/[\r\n]/)
    .at(-1)!;
  const [after] = text.slice(end, end + EXCERPT_MARGIN).split(/[\r\n]/);
  return before.trimStart() + text.slice(start, end) + after!.trimEnd();
}

const PUNCTUATION = /[!-/:-@[-`{-~]/;

/** Returns where `edits` join two ASCII punctuation characters, which can change code. */
function joinsIn(text: string, edits: readonly Edit[]): number[] {
  return chains(edits, 0)
    .filter(
      (row) =>
        !row.some(({ replacement }) => replacement) &&
        PUNCTUATION.test(text.charAt(row[0]!.start - 1)) &&
        PUNCTUATION.test(text.charAt(row.at(-1)!.end)),
    )
    .map((row) => row[0]!.start);
}

/** Returns the hits that have characters in `range`, each with its first and last index in there. */
function within(hits: readonly Hit[], { start: from, end: to }: Span): Hit[] {
  return hits.flatMap((hit) => {
    const first = hit.spans.find(({ end }) => end > from);
    const last = hit.spans.findLast(({ start }) => start < to);
    if (!first || !last || first.start >= to) return [];
    const span = { start: Math.max(from, first.start) - from, end: Math.min(to, last.end) - from };
    return [{ ...hit, spans: [span] }];
  });
}

/** A text that has been scanned. It has a window's own text, and the real text on both sides. */
export interface Reading {
  readonly text: string;
  readonly hits: readonly Hit[];
  readonly options: StreamOptions & Settings;
}

/** Returns the position after `text`, which starts at `origin`. */
export function placeAfter(origin: Place, text: string): Place {
  return placeInWhole(origin, { index: text.length, ...new Lines(text).placeOf(text.length) });
}

/** Creates a window with no findings, whose cleaned and revealed text is `shown`. */
export function plainWindow(original: string, shown = original): Window {
  return { findings: [], original, cleaned: () => shown, revealed: () => shown };
}

/** Creates the window for a `range` of a reading. That range starts at `origin` in the whole input. */
export function windowOf({ text, hits, options }: Reading, range: Span, origin: Place): Window {
  const original = text.slice(range.start, range.end);
  const placesOf = (indices: number[]): Place[] =>
    Array.from(placesIn(original, indices).values(), (place) => placeInWhole(origin, place));
  const ownHits = within(hits, range).sort(byFirstSpan);
  const own = findingsOf(original, ownHits);
  const ends = new Map(placesOf(own.map(({ end }) => end)).map((end) => [end.index, end]));
  let edits: readonly Edit[] | undefined;
  const editsOnce = (): readonly Edit[] =>
    (edits ??= editsIn(text, (each) => allHitsIn(each, options), hits));
  return {
    findings: own.map((finding, i) => {
      const { index, line, column } = placeInWhole(origin, { index: finding.start, ...finding });
      const last = ends.get(origin.index + finding.end)!;
      const inText = { start: range.start + finding.start, end: range.start + finding.end };
      const { excused } = ownHits[i]!;
      const description = {
        endLine: last.line,
        endColumn: last.column,
        preview: previewOf(finding, original),
        excerpt: excerptOf(text, inText),
        ...(excused && { excused: true as const }),
      };
      return Object.assign(finding, { start: index, end: last.index, line, column }, description);
    }),
    original,
    cleaned: () => apply(text, editsOnce(), range),
    revealed: () => apply(text, labelsIn(text, options), range),
    joins: () =>
      placesOf(
        joinsIn(text, editsOnce())
          .filter((index) => index >= range.start && index < range.end)
          .map((index) => index - range.start),
      ),
  };
}
