// Classifies invisible characters that are not a payload, as either undecoded data or strays.
import { widthOf } from "@zalgo/common/internal";
import type { Span } from "../../format.ts";
import { byStart, chains, joined } from "../../unicode/characters.ts";
import { Need } from "../../unicode/needs.ts";
import { byRank, type Candidate } from "../candidate.ts";
import { allPartsOf, partsOf, type Run } from "../segment/run.ts";
import type { Policy, Verdict } from "../verdict.ts";

/** Nearby runs that no payload explains. */
export interface Leftovers {
  readonly text: string;
  readonly runs: readonly Run[];
  /** The runs around them that the visible text could need. */
  readonly needed: readonly Run[];
  /** Returns a run's rejected candidates, which were damaged or scored too low. */
  readonly candidatesOf: (run: Run) => readonly Candidate[];
}

/** Runs with at most this many units between them are judged together. */
export const NEAR_UNITS = 256;

/** This many unneeded characters in a row are not an accident. */
const SHORTEST_ROW = 3;
/**
 * This many, interleaved with letters or words, are probably meant to defeat a search or a filter.
 */
const FEWEST_INTERLEAVED = 9;

function isRow(text: string, run: Run): boolean {
  if (run.end - run.start < SHORTEST_ROW) return false;
  return Array.from(joined(text, partsOf(run)).slice(0, 2 * SHORTEST_ROW)).length >= SHORTEST_ROW;
}

/**
 * Returns whether the characters vary like data. Accidental strays repeat one character, or are few
 * and far apart.
 */
function isVaried(text: string, runs: readonly Run[]): boolean {
  const first = text.codePointAt(partsOf(runs[0]!, Need.plausible)[0]!.start);
  const firstOther = runs.findIndex(
    ({ start, end }) => end - start > 1 || text.codePointAt(start) !== first,
  );
  if (firstOther < 0) return false;
  // A sample is enough. It begins a little before the first run that differs.
  const sample = runs.slice(Math.max(0, firstOther - 16), firstOther + NEAR_UNITS);
  const chars = Array.from(joined(text, allPartsOf(sample)).slice(0, NEAR_UNITS));
  const changes = chars.filter((char, i) => i > 0 && char !== chars[i - 1]).length;
  const visible = runs.reduce((sum, { start }, i) => sum + start - (runs[i - 1]?.end ?? start), 0);
  const meanGap = visible / (runs.length - 1);
  return 16 * changes >= chars.length && chars.length >= SHORTEST_ROW + meanGap / 8;
}

/** Returns whether `runs` together look like data rather than strays. */
export function isData(text: string, runs: readonly Run[]): boolean {
  const rows = runs.filter((run) => isRow(text, run)).length;
  return runs.length > 1 ? rows >= SHORTEST_ROW || isVaried(text, runs) : rows === 1;
}

const LONGEST_WORD = 32;

/**
 * Returns whether the run at `index` and the one before it have one letter between them, or enclose
 * a word.
 */
function areInterleaved(text: string, runs: readonly Run[], index: number): boolean {
  const gapBefore = (i: number): string | undefined => {
    const [from, until] = [runs[i - 1]?.end, runs[i]?.start];
    return from === undefined || until === undefined || until - from > LONGEST_WORD
      ? undefined
      : text.slice(from, until);
  };
  const gap = gapBefore(index);
  if (gap === undefined) return false;
  const letters = gap.replace(" ", "");
  if (letters.length <= widthOf(letters.codePointAt(0) ?? 0)) return true;
  return !/\s/.test(gap) && (gapBefore(index - 1) === " " || gapBefore(index + 1) === " ");
}

/**
 * The longest average gap in a code that puts a character after each letter whose bit is 1. At
 * least a quarter of the bits of a text are ones, and spaces between words add a little.
 */
const DENSE_GAP = 5;
/**
 * Direction marks around phrases come in pairs, so every second gap has the same length. Such a
 * pattern counts as data only if it is denser.
 */
const DENSE_GAP_IN_PAIRS = 3;
/**
 * A single unusual gap changes the spacing twice, on entering and on leaving it. That alone is no
 * sign of data.
 */
const FEWEST_CHANGES = 3;

/**
 * Returns whether some of `runs` are crowded at uneven distances, as if each letter held a bit in
 * the presence of a character.
 */
function isCrowded(runs: readonly Run[]): boolean {
  const gaps = runs.slice(1).map(({ start }, i) => start - runs[i]!.end);
  for (let end = FEWEST_INTERLEAVED - 1; end <= gaps.length; end++) {
    const stretch = gaps.slice(end + 1 - FEWEST_INTERLEAVED, end);
    const changes = stretch.slice(1).filter((gap, i) => gap !== stretch[i]).length;
    const isPaired = [0, 1].some((first) =>
      stretch.every((gap, i) => i % 2 !== first || gap === stretch[first]),
    );
    const widest = isPaired ? DENSE_GAP_IN_PAIRS : DENSE_GAP;
    const isDense = stretch.reduce((a, b) => a + b) <= widest * stretch.length;
    if (isDense && changes >= FEWEST_CHANGES) return true;
  }
  return false;
}

/** Returns a `bidi` verdict for each misleading line among `runs`. */
function misleadingLines(runs: readonly Run[]): Verdict[] {
  const byLine = new Map<number, Span[]>();
  for (const run of runs) {
    if (!run.misleadingLine) continue;
    const { start } = run.misleadingLine;
    if (!byLine.has(start)) byLine.set(start, []);
    byLine.get(start)!.push(...partsOf(run, Need.plausible));
  }
  return Array.from(byLine.values(), (spans) => ({ kind: "bidi", spans, candidates: [] }));
}

/** Appends the verdicts on `leftovers` to `verdicts`. */
export function judgeLeftovers(leftovers: Leftovers, policy: Policy, verdicts: Verdict[]): void {
  const { text, runs, needed, candidatesOf } = leftovers;
  for (const verdict of misleadingLines(runs)) verdicts.push(verdict);

  let next = 0;
  /**
   * Adds a verdict for scattered data. It includes nearby characters that the text only might need.
   */
  function addScattered(scattered: readonly Run[]): void {
    const [start, end] = [scattered[0]!.start, scattered.at(-1)!.end];
    const own = scattered.filter(({ misleadingLine }) => !misleadingLine);
    // The first and last characters of the data may be among those, so the range gets a margin.
    const margin = Math.min(NEAR_UNITS / 2, (8 * (end - start)) / scattered.length);
    while ((needed[next]?.end ?? Infinity) < start - margin) next++;
    while ((needed[next]?.start ?? Infinity) <= end + margin) own.push(needed[next++]!);
    const spans = allPartsOf(own).sort(byStart);
    const lists = new Set<readonly Candidate[]>();
    for (const run of scattered) lists.add(candidatesOf(run));
    const candidates = [...lists].flat().sort(byRank);
    if (spans.length > 0) verdicts.push({ kind: "invisible", spans, candidates });
  }
  function addAlone(run: Run): void {
    if (run.misleadingLine) return;
    const candidates = candidatesOf(run);
    // If the best candidate skips the first character, that belongs to the visible word, even if
    // the candidate is too weak to report.
    const [best] = candidates;
    const skipsFirst = best && !best.fault && best.spans[0]!.start > run.start;
    if (isRow(text, run))
      verdicts.push({
        kind: "invisible",
        spans: partsOf(run, skipsFirst ? Need.none : Need.plausible),
        candidates,
      });
    else if (policy.wantsStrays) verdicts.push({ kind: "stray", spans: partsOf(run), candidates });
  }

  function addUncrowded(stretch: readonly Run[]): void {
    for (let first = 0, last = 1; first < stretch.length; first = last++) {
      while (areInterleaved(text, stretch, last)) last++;
      if (last - first >= FEWEST_INTERLEAVED) addScattered(stretch.slice(first, last));
      else for (let i = first; i < last; i++) addAlone(stretch[i]!);
    }
  }

  for (const chain of chains(runs, NEAR_UNITS)) {
    const areRows = (some: readonly Run[]): boolean => some.every((run) => isRow(text, run));
    if (chain.length > 1 && !areRows(chain) && isVaried(text, chain)) addScattered(chain);
    else
      for (const stretch of chains(chain, LONGEST_WORD))
        (!areRows(stretch) && isCrowded(stretch) ? addScattered : addUncrowded)(stretch);
  }
}
