// The verdicts on invisible characters that are no payload: data of some kind, or strays.
import { widthOf } from "@zalgo/common/internal";
import type { Span } from "../format.ts";
import { chains, joined } from "../unicode/characters.ts";
import type { GroupReading } from "./evidence.ts";
import type { Run } from "./segment.ts";
import type { Policy, Verdict } from "./verdict.ts";

/** A run that is no payload, and the readings that were not good enough. */
export interface Unread extends Run {
  readonly readings?: readonly GroupReading[];
}

/** Runs with at most this many units between them are looked at as one group. */
export const NEAR = 256;

/** So many unneeded characters in a row are no slip of the keyboard. */
const SHORTEST_ROW = 3;
/** So many of them, each after one letter, are there to break up words. */
const SHORTEST_COMB = 9;

function isRow(text: string, { start, end, unneeded }: Run): boolean {
  if (end - start < SHORTEST_ROW) return false;
  const units = unneeded.reduce((sum, span) => sum + span.end - span.start, 0);
  return units >= 2 * SHORTEST_ROW || Array.from(joined(text, unneeded)).length >= SHORTEST_ROW;
}

/** Whether the characters change as those of data do. Honest strays repeat, or are few and far apart. */
function isVaried(text: string, runs: readonly Run[]): boolean {
  const first = text.codePointAt(runs[0]!.doubtful[0]!.start);
  const firstOther = runs.findIndex(
    ({ start, end }) => end - start > 1 || text.codePointAt(start) !== first,
  );
  if (firstOther < 0) return false;
  // It is enough to look at a sample, which begins a little before the first run that differs.
  const sample = runs.slice(Math.max(0, firstOther - 16), firstOther + NEAR);
  const chars = Array.from(
    joined(
      text,
      sample.flatMap(({ doubtful }) => doubtful),
    ).slice(0, NEAR),
  );
  const changes = chars.filter((char, i) => i > 0 && char !== chars[i - 1]).length;
  const visible = runs.slice(1).reduce((sum, { start }, i) => sum + start - runs[i]!.end, 0);
  const meanGap = visible / (runs.length - 1);
  return changes > 0 && 16 * changes >= chars.length && chars.length >= SHORTEST_ROW + meanGap / 8;
}

/** Whether `runs` are, together, more than strays. */
export function isData(text: string, runs: readonly Run[]): boolean {
  return runs.length > 1 ? isVaried(text, runs) : runs.length === 1 && isRow(text, runs[0]!);
}

/** Whether one letter is all that lies between two runs, or one and a space. */
function areOneLetterApart(text: string, { end }: Span, { start }: Span): boolean {
  const gap = start - end > 3 ? undefined : text.slice(end, start).replace(" ", "");
  return gap !== undefined && gap.length <= widthOf(gap.codePointAt(0) ?? 0);
}

function verdictOn(
  kind: Verdict["kind"],
  runs: readonly Unread[],
  spans: readonly Span[],
): Verdict {
  const firsts = runs.flatMap(({ readings }) => readings?.[0] ?? []);
  const best = firsts.reduce((a, b) => (b.evidence > a!.evidence ? b : a), firsts[0]);
  return { kind, spans, readings: best ? [best] : [] };
}

/** A `bidi` verdict for each misleading line among `runs`. */
function misleadingLines(runs: readonly Unread[]): Verdict[] {
  const byLine = new Map<number, Span[]>();
  for (const { misleadingLine, doubtful } of runs) {
    if (!misleadingLine) continue;
    if (!byLine.has(misleadingLine.start)) byLine.set(misleadingLine.start, []);
    byLine.get(misleadingLine.start)!.push(...doubtful);
  }
  return Array.from(byLine.values(), (spans) => ({ kind: "bidi", spans, readings: [] }));
}

/**
 * Judges runs that are in order. A group that is dealt out takes with it what is only plausible
 * of `others`, the runs that have nothing unneeded, where they stand among it.
 */
export function judgeUnread(
  text: string,
  runs: readonly Unread[],
  others: readonly Run[],
  { wantsStrays }: Policy,
): Verdict[] {
  const verdicts = misleadingLines(runs);
  let next = 0;
  function addDealtOut(group: readonly Unread[]): void {
    const [start, end] = [group[0]!.start, group.at(-1)!.end];
    const own = group.filter(({ misleadingLine }) => !misleadingLine);
    // The outermost characters of a group may be the plausible ones.
    const margin = Math.min(NEAR / 2, (8 * (end - start)) / group.length);
    while ((others[next]?.end ?? Infinity) < start - margin) next++;
    while ((others[next]?.start ?? Infinity) <= end + margin) own.push(others[next++]!);
    const spans = own.flatMap(({ doubtful }) => doubtful).sort((a, b) => a.start - b.start);
    if (spans.length > 0) verdicts.push(verdictOn("invisible", group, spans));
  }
  function addAlone(run: Unread): void {
    if (run.misleadingLine) return;
    if (isRow(text, run)) verdicts.push(verdictOn("invisible", [run], run.doubtful));
    else if (wantsStrays) verdicts.push(verdictOn("stray", [run], run.unneeded));
  }

  for (const chain of chains(runs, NEAR)) {
    if (chain.length > 1 && !chain.every((run) => isRow(text, run)) && isVaried(text, chain)) {
      addDealtOut(chain);
      continue;
    }
    for (let first = 0, last = 1; first < chain.length; first = last++) {
      while (last < chain.length && areOneLetterApart(text, chain[last - 1]!, chain[last]!)) last++;
      if (last - first >= SHORTEST_COMB) addDealtOut(chain.slice(first, last));
      else for (let i = first; i < last; i++) addAlone(chain[i]!);
    }
  }
  return verdicts;
}
