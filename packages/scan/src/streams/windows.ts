// Scans a text that does not fit in memory, one window at a time.
import {
  characterStart,
  isHighSurrogate,
  isLowSurrogate,
  placeInWhole,
  type Place,
} from "@zalgo/common/internal";
import { Class, classOf, LOOKBEHIND, reachOf, startOfLastSegment } from "@zalgo/formats/internal";
import type { Hit } from "../finding.ts";
import { Lines } from "../lines.ts";
import { LongFinding } from "./long-finding.ts";
import { checkOptions, hitsIn } from "../scan.ts";
import { windowOf, type Window, type WindowOptions } from "./window.ts";

const startOf = ({ spans }: Hit): number => spans[0]!.start;

const isPlainAt = (text: string, at: number): boolean =>
  !isLowSurrogate(text.charCodeAt(at)) &&
  text[at] !== "\r" &&
  classOf(text.codePointAt(at)!) === Class.visible;

/**
 * Returns the last safe place to split at or before `limit`: a line start, or else between two
 * visible characters.
 */
function cutBefore(text: string, limit: number, hits: readonly Hit[]): number {
  // The running maximum of the findings' ends, because a scattered finding can enclose others.
  let reach = 0;
  const reaches = hits.map(({ spans }) => (reach = Math.max(reach, spans.at(-1)!.end)));
  for (const wantsLine of [true, false]) {
    let last = hits.length - 1;
    for (let at = limit; at > 0; at--) {
      while (last >= 0 && startOf(hits[last]!) >= at) last--;
      if (last >= 0 && reaches[last]! > at) at = startOf(hits[last]!) + 1;
      else if (wantsLine ? text[at - 1] === "\n" : isPlainAt(text, at - 1) && isPlainAt(text, at))
        return at;
    }
  }
  return 0;
}

/**
 * The most windows that are held together. A finding that is longer is split, and its parts are
 * reported undecoded. Characters that only might become a finding get less, because strays that go on
 * and on are common.
 */
const MOST_WINDOWS = { found: 64, undecided: 4 };

/**
 * Scans a text that arrives in pieces, in windows of about `size` units. The windows do not depend
 * on the pieces.
 */
export class WindowScanner {
  readonly #options: WindowOptions;
  readonly #size: number;
  /** The text that has not been scanned yet, and its position. */
  #pending = "";
  #origin: Place = { index: 0, line: 1, column: 1 };
  /** The length that `#pending` must reach before it is scanned. */
  #due: number;
  /** The current segment, if it is too long for one window. */
  #long: LongFinding | undefined;

  constructor(options: WindowOptions = {}, size = 1 << 19) {
    checkOptions(options);
    this.#options = options;
    this.#due = this.#size = size;
  }

  /** Adds the next piece of text, and yields the windows that it completes. */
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

  /** Yields the remaining windows. */
  *end(): Generator<Window> {
    if (this.#long) yield* this.#follow(this.#long, true);
    const text = this.#pending;
    this.#pending = "";
    yield windowOf(text, hitsIn(text, this.#options), this.#origin, this.#options);
  }

  *#judge(): Generator<Window> {
    const text = this.#pending;
    const size = this.#size;
    const start =
      this.#long || isPlainAt(text, characterStart(text, text.length - 1))
        ? text.length
        : startOfLastSegment(text);
    if (!this.#long && text.length - start >= Math.max(size / 2, 4096)) {
      this.#long = new LongFinding(text, start, this.#origin, this.#options);
      yield* this.#long.head(this.#shift(this.#long.headLength));
    }
    if (this.#long) {
      yield* this.#follow(this.#long, false);
    } else {
      const hits = hitsIn(text, this.#options);
      // The last eighth is scanned again with the following text, in case a finding starts there.
      const cut = cutBefore(text, text.length - (size >> 3), hits);
      const mayContinue =
        text.length < MOST_WINDOWS.undecided * size &&
        reachOf(text.slice(Math.max(0, cut - LOOKBEHIND), cut), this.#options.namedOnly).units > 0;
      if (cut > 0 ? !mayContinue : text.length > MOST_WINDOWS.found * size)
        yield this.#take(cut || text.length, hits);
    }
    // A long segment is processed in small steps that fit in the CPU cache.
    this.#due = Math.max(this.#long ? size >> 3 : size, 2 * this.#pending.length);
  }

  *#follow(long: LongFinding, isLast: boolean): Generator<Window> {
    const [length, windows] = long.take(this.#pending, isLast);
    this.#shift(length);
    if (long.isEnded) this.#long = undefined;
    yield* windows;
  }

  /** Removes the first `length` units, and returns them as a window with their `hits`. */
  #take(length: number, hits: readonly Hit[]): Window {
    const origin = this.#origin;
    const text = this.#shift(length);
    const own = hits.filter((hit) => startOf(hit) < length);
    return windowOf(text, own, origin, this.#options);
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
