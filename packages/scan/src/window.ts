// A part of a long text that has been judged.
import { placeInWhole, type Place } from "@zalgo/common/internal";
import { joinsIn, withoutHits } from "./clean.ts";
import { previewOf } from "./describe.ts";
import type { AnyKind, Finding, Hit, ScanOptions } from "./finding.ts";
import { Lines } from "./lines.ts";
import { reveal } from "./reveal.ts";
import { findingsOf } from "./scan.ts";

/** A finding, with what a report needs of a text that is gone. */
export interface DescribedFinding extends Finding<AnyKind> {
  /** The place just after it. */
  readonly endLine: number;
  readonly endColumn: number;
  /** It, with a little of its line on either side. Of a very long one, only the start. */
  readonly excerpt: string;
  /** The start of its payload, or else its first characters by number. It is safe to print. */
  readonly preview: string;
}

/** The options of scanning a text in pieces. */
export interface WindowOptions extends ScanOptions {
  /** A payload of more bytes than this is reported with its preview alone. The default is 64 MiB. */
  readonly longestPayload?: number | undefined;
}

/** A part of a text that has been judged. */
export interface Window {
  /** Those that end in it, with their places in the whole text. */
  readonly findings: readonly DescribedFinding[];
  /** Its text as it came. */
  readonly original: string;
  /** It without what it hides. */
  cleaned(): string;
  /** It as `reveal` shows it. */
  revealed(): string;
  /** The places where cleaning it brings two ASCII punctuation characters together. */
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

/** The window of `text`, which begins at `origin` and has `hits`. It keeps those for cleaning. */
export function windowOf(
  text: string,
  hits: readonly Hit[],
  origin: Place,
  options: ScanOptions,
): Window {
  const own = findingsOf(text, hits);
  const lines = new Lines(text);
  // A scattered finding can enclose others, so the ends are in an order of their own.
  const ends = new Map(
    own
      .map(({ end }) => end)
      .sort((a, b) => a - b)
      .map((index) => [index, placeInWhole(origin, { index, ...lines.placeOf(index) })]),
  );
  let cleaned: string | undefined;
  return {
    findings: own.map((finding) => {
      const { index, line, column } = placeInWhole(origin, { ...finding, index: finding.start });
      const last = ends.get(finding.end)!;
      const description = {
        endLine: last.line,
        endColumn: last.column,
        preview: previewOf(finding, text),
        excerpt: excerptOf(text, finding),
      };
      return { ...finding, start: index, end: last.index, line, column, ...description };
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
