// Reports a run or a stack that is longer than a window.
import { placeInWhole, type Place } from "@zalgo/common/internal";
import { joined, LongSegment } from "@zalgo/formats/internal";
import { without } from "../clean.ts";
import { previewCharacters, previewPayload } from "../describe.ts";
import { excessMarks } from "../filters.ts";
import type { Hit } from "../finding.ts";
import { Lines } from "../lines.ts";
import { summaryOf } from "../reveal.ts";
import { hitsIn, hitsOf, isAllowed, isExcluded, schemeOf } from "../scan.ts";
import { windowOf, type DescribedFinding, type Window, type WindowOptions } from "./window.ts";

const LONGEST_EXCERPT = 4096;

/** Tracks a long segment while it streams through a scanner. */
export class LongFinding {
  /** The start of the segment's last span, in the text that was passed to the constructor. */
  readonly start: number;
  readonly #segment: LongSegment;
  readonly #options: WindowOptions;
  /** The positions of that text, and of the segment, in the whole input. */
  readonly #origin: Place;
  readonly #place: Place;
  readonly #excerpt: string;
  /** The start and the end of the characters consumed so far. */
  #runPlace: Place;
  #end: Place;
  #isAllowed = true;

  /**
   * Judges the long segment at index `start` of `text`. `origin` is the position of `text` in the
   * whole input.
   */
  constructor(text: string, start: number, origin: Place, options: WindowOptions) {
    this.#segment = new LongSegment(
      text,
      start,
      options.longestPayload ?? 2 ** 26,
      options.namedOnly,
    );
    const { spans } = this.#segment.verdict;
    const lines = new Lines(text);
    const placeOf = (index: number): Place =>
      placeInWhole(origin, { index, ...lines.placeOf(index) });
    this.start = spans.at(-1)!.start;
    this.#options = options;
    this.#origin = origin;
    this.#place = placeOf(spans[0]!.start);
    this.#runPlace = this.#end = placeOf(this.start);
    this.#excerpt = text.slice(spans[0]!.start, spans[0]!.start + LONGEST_EXCERPT);
  }

  get isEnded(): boolean {
    return this.#segment.isEnded;
  }

  /** The number of units of the constructor's text that have been consumed. */
  get headLength(): number {
    return this.#segment.verdict.spans.at(-1)!.end;
  }

  /** Yields the windows for the first {@link headLength} units of the constructor's text. */
  *head(text: string): Generator<Window> {
    const before = text.slice(0, this.start);
    const pieces = this.#segment.verdict.spans.slice(0, -1);
    this.#isAllowed = pieces.length === 0 || isAllowed(joined(text, pieces), this.#options);
    const starts = new Set(pieces.map(({ start }) => start));
    // Scanned without the rest, the segment's earlier pieces would be reported as a separate finding.
    const hits = hitsIn(before, this.#options).filter(
      ({ spans }) => !spans.some(({ start }) => starts.has(start)),
    );
    const run = this.#pass(text.slice(this.start, this.headLength));
    const { maxMarks } = this.#options;
    const isPile = ["marks", "normalized"].includes(this.#hit.kind) && !this.#isKept;
    const [excess] =
      isPile && maxMarks !== undefined ? excessMarks(run.original, [], maxMarks) : [];
    const window = windowOf(before, hits, this.#origin, this.#options);
    if (pieces.length === 0) yield window;
    else if (this.#isKept)
      yield {
        ...window,
        cleaned: () =>
          without(
            before,
            hits.flatMap(({ spans }) => spans),
          ),
      };
    else {
      const all = [...hits, { kind: "invisible", spans: pieces } as const];
      yield { ...windowOf(before, all, this.#origin, this.#options), findings: window.findings };
    }
    yield excess ? { ...run, cleaned: () => without(run.original, excess.spans) } : run;
  }

  /**
   * Consumes the next part of the segment from the start of `text`. Returns its length and its
   * windows.
   */
  take(text: string, isLast: boolean): [length: number, windows: Window[]] {
    const length = this.#segment.take(text, isLast);
    const passed = this.#pass(text.slice(0, length));
    return [length, this.isEnded && !this.#isKept ? [passed, this.#report()] : [passed]];
  }

  /** The classification of the segment, based on everything consumed so far. */
  get #hit(): Pick<Hit, "kind" | "format" | "scheme" | "encrypted"> {
    const { verdict, isIntact, isEncrypted } = this.#segment;
    const format = verdict.candidates[0]?.format;
    if (format && isIntact) return { kind: "payload", format, ...schemeOf(verdict.candidates[0]!) };
    if (format && isEncrypted) return { kind: "payload", format, encrypted: true };
    const undecoded = verdict.candidates[0]?.variant ? "invisible" : "marks";
    const { kind, format: named } = hitsOf(
      verdict.kind === "payload" ? { ...verdict, kind: undecoded } : verdict,
    )[0]!;
    return named ? { kind, format: named } : { kind };
  }

  get #isKept(): boolean {
    const { kind, format } = this.#hit;
    return isExcluded(format, this.#options) || (kind !== "payload" && this.#isAllowed);
  }

  #pass(text: string): Window {
    this.#isAllowed &&= text === "" || isAllowed(text, this.#options);
    this.#end = placeInWhole(this.#end, {
      index: text.length,
      ...new Lines(text).placeOf(text.length),
    });
    const kept = this.#isKept ? text : "";
    return { findings: [], original: text, cleaned: () => kept, revealed: () => kept };
  }

  /**
   * Converts an index that is relative to the constructor's text to a position in the whole input.
   */
  #placeAt(index: number): Place {
    const [from, to] = [this.#runPlace, this.#end];
    const whole = this.#origin.index + index;
    if (whole <= from.index) return this.#place;
    // The column can be interpolated, because a segment has no line breaks and a format's digits are
    // equally wide.
    const share = (whole - from.index) / (to.index - from.index);
    return {
      index: whole,
      line: to.line,
      column: from.column + Math.round(share * (to.column - from.column)),
    };
  }

  #report(): Window {
    const { payloads, isIntact } = this.#segment;
    const [hit, excerpt] = [this.#hit, this.#excerpt];
    const between = (start: Place, end: Place): Omit<DescribedFinding, "preview"> => ({
      ...hit,
      start: start.index,
      end: end.index,
      line: start.line,
      column: start.column,
      endLine: end.line,
      endColumn: end.column,
      excerpt,
    });
    const findings = isIntact
      ? payloads.map(({ start, end, data, length }) => ({
          ...between(this.#placeAt(start), this.#placeAt(end)),
          ...(data.length === length && { payload: data }),
          preview: previewPayload(data, length),
        }))
      : [
          {
            ...between(this.#place, this.#end),
            preview: hit.encrypted ? "encrypted" : previewCharacters(excerpt),
          },
        ];
    const count = this.#end.column - this.#runPlace.column;
    const preview = hit.kind === "payload" ? findings[0]!.preview : undefined;
    return {
      findings,
      original: "",
      cleaned: () => "",
      revealed: () => `[${summaryOf(count, hit, preview)}]`,
    };
  }
}
