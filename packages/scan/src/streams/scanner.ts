// Cuts a text that arrives in pieces into windows. It decides nothing about their content: each is
// read by the same rules as a whole text, with real text on both sides.
import { checkLength, checkString, isHighSurrogate, type Place } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";
import { LOOKBEHIND, startOfLastSegment, type Reach } from "@zalgo/formats/internal";
import { unitAround, type Layer } from "../layers/layer.ts";
import { allHitsIn, layerOf } from "../layers/read.ts";
import { BUDGET, checkOptions, type Settings } from "../scan.ts";
import { contextFor, endOf } from "./context.ts";
import { boundaryAt, extentsOf, lastSafeCut, reachesOf } from "./cuts.ts";
import { LongFinding } from "./long-finding.ts";
import {
  placeAfter,
  plainWindow,
  windowOf,
  type Reading,
  type StreamOptions,
  type Window,
} from "./window.ts";

/** Lets a scanner look for a cut before it has a full window. It may depend only on the text. */
export interface Pace {
  /** Returns the length of the start of `text` in which no rule can fire, now or later. */
  harmless(text: string, isComplete: boolean): number;
  /** Returns how much of `text` to read next, or `undefined` if that has not arrived yet. */
  nextLook(text: string): number | undefined;
  /**
   * Records that `rest` was read but held back. It should be read again after `wait` more units
   * have arrived.
   */
  hold(rest: string, wait: number): void;
}

/** The usual length of a window, in UTF-16 units. */
export const WINDOW_SIZE = 1 << 19;

/**
 * The most windows that are buffered to keep one finding whole. A longer finding is split, and its
 * parts are reported undecoded. The limit is lower for characters that are not yet a finding,
 * because long texts with many strays are common.
 */
const MOST_WINDOWS = { found: 64, undecided: 4 };

/**
 * The state that `LiveScanner` and `WindowScanner` share. Where it cuts never depends on how the
 * input was split into pieces.
 */
export class Scanner {
  readonly #options: StreamOptions & Settings;
  readonly #size: number;
  readonly #layer: Layer | undefined;
  readonly #pace: Pace | undefined;
  /** The end of the text that has been passed on. */
  #before = "";
  /** The end of the last finding in that text. */
  #foundUntil = -Infinity;
  /** The payloads near the end of that text, in order. */
  #payloads: readonly Span[] = [];
  /** The text that has not been passed on, its position, and how much of it has been read. */
  #pending = "";
  #origin: Place = { index: 0, line: 1, column: 1 };
  #read = 0;
  #admitted = 0;
  #isEnding = false;
  /** The current segment, if it is too long for one window. */
  #long: LongFinding | undefined;
  readonly #ready: Window[] = [];

  constructor(options: StreamOptions, size: number, pace?: Pace) {
    checkOptions(options);
    this.#options = options;
    this.#size = size;
    this.#layer = layerOf(options);
    this.#pace = pace;
  }

  /** Takes `piece` at once. Windows that the caller does not iterate come with the next call. */
  write(piece: string): Generator<Window> {
    checkString(piece);
    checkLength(this.#pending.length + piece.length + LOOKBEHIND);
    this.#pending += piece;
    return this.#windows();
  }

  end(): Generator<Window> {
    this.#isEnding = true;
    return this.#windows();
  }

  *#windows(): Generator<Window> {
    do while (this.#ready.length > 0) yield this.#ready.shift()!;
    while (this.#step());
  }

  /** Does the next piece of work, or returns false if it needs more text. */
  #step(): boolean {
    const harmless = this.#long ? 0 : this.#pace?.harmless(this.#pending, this.#isEnding);
    if (harmless) {
      this.#ready.push(plainWindow(this.#shift(harmless)));
      return true;
    }
    const length = this.#nextLook();
    if (length === undefined && !this.#isEnding) return false;
    const text = this.#pending.slice(0, length);
    const isLast = length === undefined;
    this.#read = text.length;
    this.#admitUpTo(this.#origin.index + text.length);
    if (this.#long) this.#follow(this.#long, text, isLast);
    else if (isLast) this.#finish(text);
    else this.#look(text);
    return true;
  }

  /** A budget grows with the text that has been read, so that it does not depend on the pieces. */
  #admitUpTo(index: number): void {
    if (index <= this.#admitted) return;
    this.#options[BUDGET]?.admit(index - this.#admitted);
    this.#admitted = index;
  }

  #nextLook(): number | undefined {
    const pending = this.#pending;
    // A long segment is processed in small steps that fit in the CPU cache.
    let full = Math.max(1, this.#long ? this.#size >> 3 : this.#size, 2 * this.#read);
    const early = this.#pace?.nextLook(pending);
    if (early !== undefined && early < full) return early;
    if (full <= pending.length && isHighSurrogate(pending.charCodeAt(full - 1))) full++;
    return full <= pending.length ? full : undefined;
  }

  #contextFor(text: string): string {
    const { index } = this.#origin;
    const before = this.#before;
    const { length } = contextFor(text, before, index - this.#foundUntil, this.#options);
    const offset = index - before.length;
    // The last pieces of a payload look like damaged data without the first, so they are left out.
    const from = this.#payloads.reduce(
      (at, { start, end }) => (start < offset + at ? Math.max(at, end - offset) : at),
      unitAround(this.#layer, before, before.length - length).start,
    );
    return before.slice(unitAround(this.#layer, before, from).end);
  }

  /** Returns about the last `length` units of `text`, from the start or the end of a layer's unit. */
  #endOf(text: string, length: number, side: keyof Span): string {
    const start = text.length - endOf(text, length).length;
    return text.slice(unitAround(this.#layer, text, start)[side]);
  }

  #readingOf(text: string): Reading {
    return { text, hits: allHitsIn(text, this.#options), options: this.#options };
  }

  #finish(text: string): void {
    const context = this.#contextFor(text);
    if (text !== "" || !this.#pace) this.#pass(this.#readingOf(context + text), context.length);
    this.#isEnding = false;
    this.#pace?.hold("", 0);
  }

  #look(own: string): void {
    const context = this.#contextFor(own);
    const [text, start] = [context + own, context.length];
    const longest = Math.max(this.#size / 2, 4096);
    const end = start + (own.length >= longest ? startOfLastSegment(own) : own.length);
    if (text.length - end < longest || this.#layer?.unitsIn) this.#cut(text, start);
    else this.#startLong(text, start, end);
  }

  /** Passes `text` on from `start`, and follows the long segment that begins at `end`. */
  #startLong(text: string, start: number, end: number): void {
    this.#long = new LongFinding(text, { start, end }, this.#origin, this.#options);
    this.#ready.push(...this.#long.head);
    this.#shift(end - start);
    this.#shift(this.#long.headEnd - end, true);
    this.#follow(this.#long, this.#pending.slice(0, this.#read), false);
  }

  /** Passes `text` on from `start` up to its last safe cut, if it has one. */
  #cut(text: string, start: number): void {
    const length = text.length - start;
    // A full window is read with an eighth more text after it, because the digits of a zwc payload
    // can be any distance apart.
    const horizon = boundaryAt(text, text.length - (length >= this.#size ? this.#size >> 3 : 0));
    // Only the end of a long text decides where it can be cut.
    const tail = this.#readingOf(this.#endOf(text.slice(0, horizon), 3 * LOOKBEHIND, "start"));
    const offset = horizon - tail.text.length;
    const earliest = offset > 0 ? Math.max(start, offset + LOOKBEHIND) : start;
    const reaches = reachesOf(tail, offset).filter(({ end }) => end > start);

    const units = [...(this.#layer?.unitsIn?.(text, 0) ?? [])];
    const cutOutside = (ranges: Reach[]): number => lastSafeCut(text, horizon, ranges, units);
    const windows = length / Math.max(this.#size, LOOKBEHIND);
    const isOverdue = windows >= MOST_WINDOWS.undecided;
    if (isOverdue || cutOutside(reaches) > earliest) {
      const reading = tail.text.length === text.length ? tail : this.#readingOf(text);
      const extents = extentsOf(reading.hits, this.#options);
      let cut = cutOutside(reaches.concat(extents));
      if (cut <= earliest) cut = isOverdue ? cutOutside(extents) : 0;
      if (cut <= start && windows > MOST_WINDOWS.found) cut = cutOutside([]);
      if (cut > start) this.#pass(reading, start, cut);
    }
    const open = reaches.filter((reach) => reach.start < horizon && reach.until > horizon);
    const wait = open.reduce((least, { until }) => Math.min(least, until - horizon), LOOKBEHIND);
    this.#pace?.hold(this.#pending.slice(0, this.#read), wait);
  }

  #follow(long: LongFinding, text: string, isLast: boolean): void {
    const [length, windows] = long.take(text, isLast);
    this.#ready.push(...windows);
    this.#shift(length, true);
    if (long.isEnded) [this.#long, this.#read] = [undefined, 0];
    this.#pace?.hold(this.#pending.slice(0, this.#read), 0);
  }

  #pass(reading: Reading, start: number, end = reading.text.length): void {
    const window = windowOf(reading, { start, end }, this.#origin);
    this.#foundUntil = window.findings.at(-1)?.end ?? this.#foundUntil;
    const oldest = this.#origin.index + end - start - LOOKBEHIND;
    this.#payloads = [...this.#payloads, ...window.findings.filter(({ payload }) => payload)]
      .filter((span) => span.end > oldest)
      .map((span) => ({ start: span.start, end: span.end }));
    this.#ready.push(window);
    this.#shift(end - start);
  }

  /**
   * Removes and returns the first `length` units. The end of a very long run is not kept as context
   * for the text after it.
   */
  #shift(length: number, isLong = false): string {
    const text = this.#pending.slice(0, length);
    this.#pending = this.#pending.slice(length);
    this.#read = Math.max(0, this.#read - length);
    this.#origin = placeAfter(this.#origin, text);
    if (!isLong) this.#before = this.#endOf(this.#before + text, LOOKBEHIND, "end");
    return text;
  }
}
