import { clean } from "@zalgo/scan";
import { findingsOf, hitsIn, KINDS, previewOf, spansOf } from "@zalgo/scan/internal";
import { attempt, textOf } from "../attempt.ts";
import type { Outcome, Output, Piece, Source } from "../model.ts";
import { asItLooks, labelled, textOutput } from "../preview.ts";

const MOST_LISTED = 50;

/** The result of `inspect`. */
export interface Inspected {
  readonly revealed: readonly Piece[];
  readonly count: number;
  /** The first of them. */
  readonly findings: readonly {
    readonly title: string;
    readonly place: string;
    readonly preview: string;
    readonly payload: Blob | undefined;
  }[];
  readonly cleaned: Output;
}

/** Finds what `source` hides. */
export function inspect(source: Source, strict: boolean): Promise<Outcome<Inspected>> {
  return attempt(async () => {
    const text = await textOf(source);
    const hits = hitsIn(text, { strict });
    const findings = findingsOf(text, hits.slice(0, MOST_LISTED)).map(
      ({ kind, format, line, column, start, end, payload, encrypted }) => ({
        title: format ? `${format}: ${KINDS[kind]}` : KINDS[kind],
        place: `line ${line}, column ${column}`,
        preview: previewOf(
          {
            kind,
            line,
            column,
            start,
            end,
            ...(payload && { payload }),
            ...(encrypted && { encrypted }),
          },
          text,
          600,
        ),
        payload: payload && new Blob([payload as BlobPart]),
      }),
    );
    const cleaned = clean(text, { strict });
    return {
      revealed: labelled(text, spansOf(hits)),
      count: hits.length,
      findings,
      cleaned: textOutput(cleaned, asItLooks(cleaned)),
    };
  });
}
