// Scanning a text that does not fit in memory.
import { isLowSurrogate } from "@zalgo/common/internal";
import { Class, classOf } from "./characters.ts";
import type { Finding, ScanOptions } from "./finding.ts";
import { Lines } from "./lines.ts";
import { scan } from "./scan.ts";

/** A part of a text that no finding reaches out of. */
export interface Window {
  readonly text: string;
  /** Where `text` begins in the whole. */
  readonly offset: number;
  /** With their places in the whole. */
  readonly findings: readonly Finding[];
}

/** One finding longer than this is cut up, and its parts are then reported undecoded. */
const LONGEST_FINDING = 1 << 26;

/** The last good place to cut at or before `limit`: a line's start, or else between two plain characters. */
function cutBefore(text: string, limit: number, findings: readonly Finding[]): number {
  const isPlain = (at: number): boolean =>
    !isLowSurrogate(text.charCodeAt(at)) &&
    text[at] !== "\r" &&
    classOf(text.codePointAt(at)!) === Class.visible;
  // The furthest that any finding up to each one reaches, since spread ones can enclose others.
  let reach = 0;
  const reaches = findings.map(({ end }) => (reach = Math.max(reach, end)));
  for (const wantsLine of [true, false]) {
    let last = findings.length - 1;
    for (let at = limit; at > 0; at--) {
      while (last >= 0 && findings[last]!.start >= at) last--;
      const isOutside = last < 0 || reaches[last]! <= at;
      if (isOutside && (wantsLine ? text[at - 1] === "\n" : isPlain(at - 1) && isPlain(at)))
        return at;
    }
  }
  return 0;
}

type Position = Pick<Finding, "line" | "column">;

/** A position in a window that begins at `origin`, as one in the whole text. */
function inWhole(origin: Position, { line, column }: Position): Position {
  return { line: origin.line + line - 1, column: line === 1 ? origin.column + column - 1 : column };
}

/** Scans a text that arrives in pieces, about `size` units at a time. */
export async function* scanWindows(
  pieces: AsyncIterable<string> | Iterable<string>,
  options: ScanOptions,
  size = 1 << 22,
): AsyncGenerator<Window> {
  let pending = "";
  let origin = { offset: 0, line: 1, column: 1 };
  let due = size;

  function windowOf(text: string, findings: readonly Finding[]): Window {
    const { offset } = origin;
    const moved = findings
      .filter(({ start }) => start < text.length)
      .map((finding) => ({
        ...finding,
        start: offset + finding.start,
        end: offset + finding.end,
        ...inWhole(origin, finding),
      }));
    return { text, offset, findings: moved };
  }

  for await (const piece of pieces) {
    pending += piece;
    if (pending.length < due) continue;
    const findings = scan(pending, options);
    // The last eighth is scanned again with what follows, in case it is the start of something.
    const cut = cutBefore(pending, pending.length - (size >> 3), findings);
    if (cut > 0 || pending.length > LONGEST_FINDING) {
      const text = pending.slice(0, cut || undefined);
      yield windowOf(text, findings);
      origin = {
        offset: origin.offset + text.length,
        ...inWhole(origin, new Lines(text).placeOf(text.length)),
      };
      pending = pending.slice(text.length);
    }
    due = Math.max(size, 2 * pending.length);
  }
  yield windowOf(pending, scan(pending, options));
}
