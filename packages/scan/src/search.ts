// Finds every hit in a text. Each step takes its characters away from those after it.
import { formats, type Span } from "@zalgo/formats";
import { flagTagsAt } from "@zalgo/formats/internal";
import {
  Class,
  classOf,
  codePointAt,
  mayHideAnything,
  nextSuspect,
  skipWhile,
} from "./characters.ts";
import type { Hit } from "./finding.ts";
import { needless } from "./honest.ts";
import { judgeLeftovers } from "./leftovers.ts";
import { readMarks } from "./marks.ts";
import { readPayloads } from "./payloads.ts";
import { readSpread, type Run } from "./spread.ts";

const GRAPHEME_JOINER = 0x34f;

/** The characters of all of `hits`, in order. */
export function spansOf(hits: readonly Hit[]): Span[] {
  return hits.flatMap(({ spans }) => spans).sort((a, b) => a.start - b.start);
}

function framedPayloads(text: string): Hit[] {
  return formats.flatMap(
    (format) =>
      format.search?.(text).map(({ data, spans }): Hit => ({
        kind: "payload",
        format: format.name,
        payload: data,
        spans,
      })) ?? [],
  );
}

/** Reads the marks outside `taken`, and gives the runs of invisible characters outside it. */
function splitRuns(text: string, taken: readonly Span[], hits: Hit[]): Run[] {
  const runs: Run[] = [];
  let next = 0;
  for (let at = nextSuspect(text, 0); at < text.length; at = nextSuspect(text, at)) {
    while ((taken[next]?.end ?? Infinity) <= at) next++;
    const limit = taken[next]?.start ?? text.length;
    const start = at;
    if (limit <= at) {
      at = taken[next]!.end;
    } else if (opensMarks(text, at)) {
      at = skipWhile(
        text,
        at,
        limit,
        (codePoint) => codePoint === GRAPHEME_JOINER || classOf(codePoint) === Class.mark,
      );
      if (at - start > 1) hits.push(...readMarks(text, start, at));
    } else if (flagTagsAt(text, at) > 0) {
      at += flagTagsAt(text, at);
    } else {
      at = skipWhile(text, at, limit, (codePoint) => classOf(codePoint) === Class.invisible);
      // Direction controls are judged later, with their line.
      runs.push({
        start,
        end: at,
        isHonest: needless(text, { start, end: at }, () => false).length === 0,
      });
    }
  }
  return runs;
}

/** U+034F is invisible, but among marks it is one of them: the "o" of a cluster. */
function opensMarks(text: string, at: number): boolean {
  const isMark = (index: number): boolean => classOf(codePointAt(text, index)) === Class.mark;
  if (text.charCodeAt(at) !== GRAPHEME_JOINER) return isMark(at);
  return isMark(at + 1) || (text[at - 1] === "E" && text.charCodeAt(at + 1) === GRAPHEME_JOINER);
}

/** Everything that is hidden in `text`, in order. No two hits share a character. */
export function search(text: string, strict: boolean): Hit[] {
  if (!mayHideAnything(text)) return [];
  const hits = framedPayloads(text);
  const runs = splitRuns(text, spansOf(hits), hits);

  const spread = readSpread(text, runs);
  const inSpread = new Set<Span>(spread.flatMap(({ spans }) => spans));
  const leftovers: Span[] = [];
  for (const run of runs) {
    if (run.isHonest || inSpread.has(run)) continue;
    let start = run.start;
    for (const hit of run.end - start > 1 ? readPayloads(text, run) : []) {
      const span = hit.spans[0]!;
      hits.push(hit);
      if (span.start > start) leftovers.push({ start, end: span.start });
      start = span.end;
    }
    if (run.end > start) leftovers.push({ start, end: run.end });
  }
  return [...hits, ...spread, ...judgeLeftovers(text, leftovers, strict)].sort(
    (a, b) => a.spans[0]!.start - b.spans[0]!.start,
  );
}
