// Reports a run or a stack that is longer than a window.
import type { Place } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";
import { byFirstSpan, joined, LongSegment } from "@zalgo/formats/internal";
import { previewCharacters, previewPayload } from "../describe.ts";
import type { Hit } from "../finding.ts";
import { summaryOf } from "../reveal.ts";
import { allHitsIn } from "../layers/read.ts";
import { hitsOf, isAllowed, isLetThrough, schemeOf } from "../scan.ts";
import {
  placeAfter,
  plainWindow,
  windowOf,
  type DescribedFinding,
  type StreamOptions,
  type Window,
} from "./window.ts";

const LONGEST_EXCERPT = 4096;

/**
 * Tracks a long segment while it streams through a scanner. Its head is read as any other text is.
 * This class decides only what happens to the characters after that.
 */
export class LongFinding {
  /** The windows for the constructor's text, up to the index {@link headEnd}. */
  readonly head: readonly Window[];
  readonly headEnd: number;
  readonly #segment: LongSegment;
  readonly #options: StreamOptions;
  /** The index in the whole input at which the constructor's text starts. */
  readonly #offset: number;
  /** The position of the finding, which may start with earlier pieces, and of the segment itself. */
  readonly #place: Place;
  readonly #runPlace: Place;
  /** The end of the characters consumed so far. */
  #end: Place;
  readonly #excerpt: string;
  #areAllowed: boolean;

  /**
   * Judges the long segment that follows the range `before` in `text`. `origin` is the position of
   * that range in the whole input.
   */
  constructor(text: string, before: Span, origin: Place, options: StreamOptions) {
    const { longestPayload = 2 ** 26, namedOnly } = options;
    this.#segment = new LongSegment(text, before.end, longestPayload, namedOnly);
    const { spans } = this.#segment.verdict;
    const [first, runStart] = [spans[0]!, spans.at(-1)!].map(({ start }) =>
      Math.max(start, before.start),
    ) as [number, number];
    const placeOf = (index: number): Place => placeAfter(origin, text.slice(before.start, index));
    const end = (this.headEnd = spans.at(-1)!.end);
    this.#options = options;
    this.#offset = origin.index - before.start;
    this.#place = placeOf(first);
    this.#runPlace = placeOf(runStart);
    this.#end = placeOf(end);
    this.#excerpt = text.slice(first, first + LONGEST_EXCERPT);
    this.#areAllowed = isAllowed(joined(text, spans), options);

    const [head, settings] = [text.slice(0, end), { ...options, isOpen: true }];
    const found = allHitsIn(head, settings);
    const others = found.filter((hit) => hit.spans.at(-1)!.end < end);
    // A sealed cluster is known to be a payload only here, since its closing mark is still to come.
    const isPayload = this.#hit.kind === "payload";
    const own = this.#isKept ? [] : [{ ...this.#hit, spans }];
    const hits = isPayload ? [...others, ...own].sort(byFirstSpan) : found;
    const windowFor = (some: readonly Hit[], start: number, end: number): Window =>
      windowOf({ text: head, hits: some, options: settings }, { start, end }, placeOf(start));
    this.head = [
      {
        ...windowFor(hits, before.start, runStart),
        findings: windowFor(others, before.start, runStart).findings,
      },
      {
        ...windowFor(hits, runStart, end),
        findings: [],
        revealed: () => (own.length > 0 ? "" : head.slice(runStart)),
        joins: () => [],
      },
    ];
  }

  get isEnded(): boolean {
    return this.#segment.isEnded;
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
    return isLetThrough(this.#hit, () => this.#areAllowed, this.#options);
  }

  #pass(text: string): Window {
    this.#areAllowed &&= text === "" || isAllowed(text, this.#options);
    this.#end = placeAfter(this.#end, text);
    return plainWindow(text, this.#isKept ? text : "");
  }

  /**
   * Converts an index that is relative to the constructor's text to a position in the whole input.
   */
  #placeAt(index: number): Place {
    const [from, to] = [this.#runPlace, this.#end];
    const whole = this.#offset + index;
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
