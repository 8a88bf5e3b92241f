import { placeInWhole, type Place } from "@zalgo/common/internal";
import { joinsIn, withoutHits } from "../clean.ts";
import { previewOf } from "../describe.ts";
import type { AnyKind, Finding, Hit, ScanOptions } from "../finding.ts";
import { Lines } from "../lines.ts";
import { reveal } from "../reveal.ts";
import { findingsOf } from "../scan.ts";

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
}

/** The options of `WindowScanner` and `LiveScanner`. */
export interface WindowOptions extends ScanOptions {
  /** A payload with more bytes than this is reported with only a preview. The default is 64 MiB. */
  readonly longestPayload?: number | undefined;
}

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

function excerptOf(text: string, { start, end }: Finding<AnyKind>): string {
  const before = text
    .slice(Math.max(0, start - EXCERPT_MARGIN), start)
    .split(/[\r\n]/)
    .at(-1)!;
  const [after] = text.slice(end, end + EXCERPT_MARGIN).split(/[\r\n]/);
  return before.trimStart() + text.slice(start, end) + after!.trimEnd();
}

/**
 * Creates the window for `text`, which starts at `origin`. It keeps `hits`, so that cleaning needs
 * no second scan.
 */
export function windowOf(
  text: string,
  hits: readonly Hit[],
  origin: Place,
  options: ScanOptions,
): Window {
  const own = findingsOf(text, hits);
  const lines = new Lines(text);
  // A scattered finding can enclose others, so the ends must be sorted separately.
  const ends = new Map(
    own
      .map(({ end }) => end)
      .sort((a, b) => a - b)
      .map((index) => [index, placeInWhole(origin, { index, ...lines.placeOf(index) })]),
  );
  let cleaned: string | undefined;
  return {
    findings: own.map((finding) => {
      const { index, line, column } = placeInWhole(origin, { index: finding.start, ...finding });
      const last = ends.get(finding.end)!;
      const description = {
        endLine: last.line,
        endColumn: last.column,
        preview: previewOf(finding, text),
        excerpt: excerptOf(text, finding),
      };
      return Object.assign(finding, { start: index, end: last.index, line, column }, description);
    }),
    original: text,
    cleaned: () => (cleaned ??= withoutHits(text, hits, options)),
    revealed: () => reveal(text, options),
    joins() {
      const fromStart = new Lines(text);
      return joinsIn(text, hits).map((index) =>
        placeInWhole(origin, { index, ...fromStart.placeOf(index) }),
      );
    },
  };
}
