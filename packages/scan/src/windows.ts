// Scanning a text that does not fit in memory.
import {
  characterStart,
  isHighSurrogate,
  isLowSurrogate,
  placeInWhole,
  type Place,
} from "@zalgo/common/internal";
import { Class, classOf, LongGroup, startOfLastGroup } from "@zalgo/formats/internal";
import { previewCharacters, previewOf, previewPayload } from "./describe.ts";
import type { AnyKind, Finding, ScanOptions } from "./finding.ts";
import { Lines } from "./lines.ts";
import { reveal, summaryOf } from "./reveal.ts";
import { checkOptions, clean, isExcluded, scan } from "./scan.ts";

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
  /** It without what it hides. */
  cleaned(): string;
  /** It as `reveal` shows it. */
  revealed(): string;
}

const EXCERPT_MARGIN = 64;

function excerptOf(text: string, { start, end }: Finding): string {
  const before = text
    .slice(Math.max(0, start - EXCERPT_MARGIN), start)
    .split(/[\r\n]/)
    .at(-1)!;
  const [after] = text.slice(end, end + EXCERPT_MARGIN).split(/[\r\n]/);
  return before.trimStart() + text.slice(start, end) + after!.trimEnd();
}

const isPlainAt = (text: string, at: number): boolean =>
  !isLowSurrogate(text.charCodeAt(at)) &&
  text[at] !== "\r" &&
  classOf(text.codePointAt(at)!) === Class.visible;

/**
 * The last good place to cut at or before `limit`: a line's start, or else between two plain
 * characters.
 */
function cutBefore(text: string, limit: number, findings: readonly Finding[]): number {
  // The furthest that any finding up to each one reaches, since spread ones can enclose others.
  let reach = 0;
  const reaches = findings.map(({ end }) => (reach = Math.max(reach, end)));
  for (const wantsLine of [true, false]) {
    let last = findings.length - 1;
    for (let at = limit; at > 0; at--) {
      while (last >= 0 && findings[last]!.start >= at) last--;
      if (last >= 0 && reaches[last]! > at) at = findings[last]!.start + 1;
      else if (wantsLine ? text[at - 1] === "\n" : isPlainAt(text, at - 1) && isPlainAt(text, at))
        return at;
    }
  }
  return 0;
}

/** A group that is spread over more windows than this is cut up, and its parts are reported undecoded. */
const MOST_WINDOWS = 64;

/** Scans a text that arrives in pieces, about `size` units at a time, wherever the pieces end. */
export class WindowScanner {
  readonly #options: WindowOptions;
  readonly #size: number;
  /** The text that has not been judged, and where it begins. */
  #pending = "";
  #origin: Place = { index: 0, line: 1, column: 1 };
  /** How long `#pending` must be before it is looked at. */
  #due: number;
  /** A group that has filled a window, while it lasts, and where it began. */
  #long: { group: LongGroup; place: Place; head: string; count: number } | undefined;

  constructor(options: WindowOptions = {}, size = 1 << 19) {
    checkOptions(options);
    this.#options = options;
    this.#due = this.#size = size;
  }

  /** Takes the next piece, and gives the windows that it completes. */
  *write(piece: string): Generator<Window> {
    for (let at = 0; at < piece.length;) {
      // A window never ends inside a surrogate pair.
      const room = Math.max(1, this.#due - this.#pending.length);
      this.#pending += piece.slice(at, (at += room));
      const isCutInPair =
        this.#pending.length === this.#due &&
        isHighSurrogate(this.#pending.charCodeAt(this.#due - 1));
      if (this.#pending.length >= this.#due && !isCutInPair) yield* this.#judge();
    }
  }

  /** Gives the last windows. */
  *end(): Generator<Window> {
    if (this.#long) yield* this.#follow(true);
    yield this.#take(this.#pending.length);
  }

  *#judge(): Generator<Window> {
    const text = this.#pending;
    const size = this.#size;
    const start =
      this.#long || isPlainAt(text, characterStart(text, text.length - 1))
        ? text.length
        : startOfLastGroup(text);
    if (this.#long) {
      yield* this.#follow(false);
    } else if (text.length - start >= Math.max(size / 2, 4096)) {
      const group = new LongGroup(text, start, this.#options.longestPayload ?? 2 ** 26);
      yield this.#take(group.start);
      this.#long = { group, place: this.#origin, head: this.#pending.slice(0, 4096), count: 0 };
      yield this.#pass(this.#pending.length, group);
    } else {
      const findings = scan(text, this.#options);
      // The last eighth is scanned again with what follows, in case it is the start of something.
      const cut = cutBefore(text, text.length - (size >> 3), findings);
      if (cut > 0 || text.length > MOST_WINDOWS * size)
        yield this.#take(cut || text.length, findings);
    }
    // A long group is followed in small steps, which the processor's cache holds.
    this.#due = this.#long ? size >> 3 : Math.max(size, 2 * this.#pending.length);
  }

  *#follow(isLast: boolean): Generator<Window> {
    const { group, place, head } = this.#long!;
    yield this.#pass(group.take(this.#pending), group);
    if (this.#pending === "" && !isLast) return;
    const { count } = this.#long!;
    this.#long = undefined;
    const { kind, data, length } = group.end();
    const isNamed = kind === "payload" || kind === "normalized";
    const finding: DescribedFinding = {
      kind,
      start: place.index,
      end: this.#origin.index,
      line: place.line,
      column: place.column,
      endLine: this.#origin.line,
      endColumn: this.#origin.column,
      excerpt: head,
      ...(isNamed && { format: group.format! }),
      ...(data && data.length === length && { payload: data }),
      preview: data ? previewPayload(data, length) : previewCharacters(head),
    };
    const revealed = (): string => `[${summaryOf(count, finding, data && finding.preview)}]`;
    if (!isExcluded(group.format, this.#options))
      yield { findings: [finding], cleaned: () => "", revealed };
  }

  /** Gives up the first `length` units, which belong to a long group. */
  #pass(length: number, { format }: LongGroup): Window {
    const { column } = this.#origin;
    const text = this.#shift(length);
    // A group has no line ends, so its columns count its characters.
    this.#long!.count += this.#origin.column - column;
    const kept = (): string => (isExcluded(format, this.#options) ? text : "");
    return { findings: [], cleaned: kept, revealed: kept };
  }

  /** Gives up the first `length` units, with those of `findings` that are in them. */
  #take(length: number, findings?: readonly Finding[]): Window {
    const origin = this.#origin;
    const text = this.#shift(length);
    const own = (findings ?? scan(text, this.#options)).filter(({ start }) => start < length);
    const lines = new Lines(text);
    // A finding that is dealt out can enclose others, so the ends are in an order of their own.
    const ends = new Map(
      own
        .map(({ end }) => end)
        .sort((a, b) => a - b)
        .map((index) => [index, placeInWhole(origin, { index, ...lines.placeOf(index) })]),
    );
    return {
      findings: own.map((finding) => {
        const { start, end } = finding;
        const { index, line, column } = placeInWhole(origin, { ...finding, index: start });
        const last = ends.get(end)!;
        const description = {
          endLine: last.line,
          endColumn: last.column,
          preview: previewOf(finding, text),
          excerpt: excerptOf(text, finding),
        };
        return { ...finding, start: index, end: last.index, line, column, ...description };
      }),
      cleaned: () => (own.length > 0 ? clean(text, this.#options) : text),
      revealed: () => reveal(text, this.#options),
    };
  }

  #shift(length: number): string {
    const text = this.#pending.slice(0, length);
    this.#pending = this.#pending.slice(length);
    this.#origin = placeInWhole(this.#origin, {
      index: length,
      ...new Lines(text).placeOf(length),
    });
    return text;
  }
}
