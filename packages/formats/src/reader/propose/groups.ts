// Step 2 of the reader, for several runs: propose the groups that could form one scattered payload.
import { codePointBefore } from "@zalgo/common/internal";
import type { Span } from "../../format.ts";
import { byStart, joined } from "../../unicode/characters.ts";
import { familyOf, type Family } from "../../unicode/families.ts";
import { isInsideEmoji } from "../../unicode/needs.ts";
import { isCertain } from "../candidate.ts";
import type { Budget } from "../score/budget.ts";
import type { Group } from "./attempt.ts";
import { digitsOf, unitsIn, type Run } from "../segment/run.ts";
import { MOST_AT_EDGE, SAMPLE_UNITS } from "./sample.ts";
import { isScatteredPiece, isTiny, isWholeMessage, type Alone } from "./single-runs.ts";

/** A sequence of runs that are close to each other. */
export interface Chain {
  readonly text: string;
  /** The runs that contain unneeded characters. */
  readonly runs: readonly Run[];
  /** The runs between and around them that the visible text could need. */
  readonly needed: readonly Run[];
  readonly aloneOf: (run: Run) => Alone;
  readonly budget: Budget;
}

/** If the pieces average more units than this, each holds whole bytes rather than single digits. */
const LONG_PIECE = 8;

/** Builds a group from the `spans` that pass `test`. The others between them count as skipped. */
function keeping(spans: readonly Span[], test: (span: Span) => boolean): Group {
  const kept = spans.filter(test);
  const extent = spans.slice(spans.findIndex(test), spans.findLastIndex(test) + 1);
  return { spans: kept, skipped: unitsIn(extent) - unitsIn(kept) };
}

/** Counts how often each item occurs. */
function tally<T>(items: Iterable<T>): Map<T, number> {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return counts;
}

/** Counts how often each character occurs in the first part of a group. */
function countsIn(text: string, spans: readonly Span[]): Map<string, number> {
  return tally(joined(text, spans.slice(0, SAMPLE_UNITS)).slice(0, SAMPLE_UNITS));
}

/** Removes the isolated or rare characters from `group`, which probably belong to the cover. */
function withoutStrays(text: string, { spans, skipped = 0 }: Group): Group | undefined {
  const counts = countsIn(text, spans);
  const hasLongPieces = unitsIn(spans) > LONG_PIECE * spans.length;
  const isRare = (index: number): boolean =>
    (counts.get(text[index]!) ?? 0) <= (hasLongPieces ? MOST_AT_EDGE : 1);
  const isStray = (span: Span): boolean =>
    hasLongPieces ? isTiny(span) : span.end - span.start === 1 && isRare(span.start);
  const kept = keeping(spans, (span) => !isStray(span));
  const trimmed = kept.spans.map((span) => {
    if (!hasLongPieces || span.end - span.start <= LONG_PIECE) return span;
    return {
      start: span.start + Number(isRare(span.start)),
      end: span.end - Number(isRare(span.end - 1)),
    };
  });
  if (unitsIn(trimmed) === unitsIn(spans)) return undefined;
  const atEdges = unitsIn(kept.spans) - unitsIn(trimmed);
  return { spans: trimmed, skipped: skipped + kept.skipped! + atEdges };
}

/**
 * Extends `group` with the needed characters of its family. In Persian, for example, some digits
 * look like real joiners.
 */
function withBorrowed(
  { text, needed }: Chain,
  runs: readonly Run[],
  group: Group,
): Group | undefined {
  const [first, last] = [group.spans[0]!, group.spans.at(-1)!];
  const family = familyOf(text.codePointAt(first.start)!);
  const isOfFamily = ({ start }: Span): boolean => familyOf(text.codePointAt(start)!) === family;
  const margin = (4 * (last.end - first.start)) / group.spans.length;
  const counts = countsIn(text, group.spans);
  const mayBeDigit = ({ start }: Span): boolean =>
    family !== "zeroWidth" || counts.has(text[start]!) || /[\u200b-\u200d]/.test(text[start]!);
  const borrowed = needed.filter(
    (run) =>
      run.end > first.start - margin &&
      run.start < last.end + margin &&
      isOfFamily(run) &&
      mayBeDigit(run) &&
      !isInsideEmoji(text, run.start),
  );
  const own = runs.filter(isOfFamily);
  if (borrowed.length === 0 && own.every(({ needs }) => needs === 0)) return undefined;
  const spans = [...own, ...borrowed].sort(byStart);
  return { borrows: borrowed.length > 0, ...group, spans };
}

/**
 * Returns the characters of a run that could be digits. That is the whole run if it is a certain
 * payload on its own.
 */
function offeredBy(run: Run, { payloads }: Alone): readonly Span[] {
  const isTaken =
    payloads[0]?.spans[0]!.start === run.start && isCertain(payloads[0].candidates[0]!);
  return isTaken ? [run] : digitsOf(run);
}

function* groupsOf(chain: Chain, runs: readonly Run[]): Generator<Group> {
  const { text, aloneOf } = chain;
  const spans: Span[] = [];
  for (const run of runs) {
    if (run.needs === 0) spans.push(run);
    else spans.push(...offeredBy(run, aloneOf(run)));
  }

  // If each piece holds whole numbers, decoding it alone has already shown which characters belong
  // to the cover.
  const pieces = runs.filter((run) => isScatteredPiece(aloneOf(run)));
  if (pieces.length > 1 && runs.every((run) => isTiny(run) || isScatteredPiece(aloneOf(run)))) {
    const digits = pieces.flatMap((run) => aloneOf(run).candidates[0]!.spans);
    if (unitsIn(digits) !== unitsIn(spans)) yield { spans: digits };
  }

  const familyAt = ({ start }: Span): Family => familyOf(text.codePointAt(start)!);
  for (const family of new Set(spans.map(familyAt))) {
    const group = keeping(spans, (span) => familyAt(span) === family);
    if (group.spans.length < 2) continue;
    yield group;
    const others = [
      withBorrowed(chain, runs, group),
      family === "zeroWidth" ? withoutStrays(text, group) : undefined,
    ];
    for (const other of others) if (other && other.spans.length > 1) yield other;
  }
}

/** Returns whether only white space separates two spans. */
function areAdjacent(text: string, first: Span | undefined, second: Span | undefined): boolean {
  return (
    !!first &&
    !!second &&
    second.start - first.end < 16 &&
    /^\s+$/.test(text.slice(first.end, second.start))
  );
}

/** Returns whether `runs` are one long run that an editor has wrapped into lines. */
function isWrapped({ text, aloneOf }: Chain, runs: readonly Run[]): boolean {
  const isLineAfter = (run: Run, i: number): boolean =>
    areAdjacent(text, runs[i], run) && text.slice(runs[i]!.end, run.start).includes("\n");
  if (!runs.slice(1).every(isLineAfter)) return false;
  if (!runs.every((run) => isWholeMessage(aloneOf(run)))) return true;
  // Wrapped lines all have the same length, except for a shorter first and last one. Separate
  // messages do not.
  const [first, full, ...rest] = runs.map(({ start, end }) => end - start);
  const last = rest.pop();
  if (last === undefined || (rest.length === 0 && first !== full)) return false;
  return (
    rest.every((length) => length === full) &&
    Math.max(first!, last) <= full! &&
    first! + last < 2 * full!
  );
}

/** Returns whether every run is the same single character, which cannot encode anything. */
function areAlike(text: string, runs: readonly Span[]): boolean {
  const first = text.charCodeAt(runs[0]!.start);
  return runs.every(({ start, end }) => end - start === 1 && text.charCodeAt(start) === first);
}

/**
 * Returns the runs that may be pieces of a scattered payload, because they are not complete
 * messages. A run in a home-made scheme counts as complete if it occurs again, as a watermark does.
 */
function looseRuns({ text, runs, aloneOf }: Chain): Run[] {
  const messageIn = (run: Run): string | undefined =>
    aloneOf(run).payloads[0]?.candidates[0]!.variant?.scheme && joined(text, [run]);
  const copies = tally(runs.filter(messageIn).map(messageIn));
  return runs.filter(
    (run) => !isWholeMessage(aloneOf(run)) && (copies.get(messageIn(run)) ?? 0) < 2,
  );
}

/**
 * Splits the `loose` runs wherever a message in their own digits lies between two. Joining them
 * across it would put their bytes out of order.
 */
function stretchesOf({ text, runs, aloneOf }: Chain, loose: readonly Run[]): Run[][] {
  const stretches: Run[][] = [[]];
  let next = 0;
  for (const run of runs) {
    const stretch = stretches.at(-1)!;
    if (run === loose[next]) stretch.push(loose[next++]!);
    else if (stretch.length > 0) {
      const alphabet = aloneOf(run).payloads[0]!.candidates[0]!.variant!.alphabet;
      if (alphabet.has(codePointBefore(text, stretch.at(-1)!.end))) stretches.push([]);
    }
  }
  return stretches.filter(({ length }) => length > 1);
}

const endsOf = (runs: readonly Run[]): Set<number> => new Set(runs.map(({ end }) => end));

/** Yields the groups in `chain` that could be a scattered payload. They may overlap. */
export function* proposeGroups(chain: Chain): Generator<Group> {
  const { text, runs, needed, aloneOf } = chain;
  // In a script that uses joiners or word breaks, one of the two digits can look like part of the
  // writing.
  const mayBorrow = needed.length > 0 && runs.length > 2 && text[runs[0]!.start]! <= "\u200d";
  if (runs.length < 2 || (areAlike(text, runs) && !mayBorrow)) return;

  const loose = looseRuns(chain);
  const mayAllBelong = 4 * loose.length > runs.length || isWrapped(chain, runs);
  const stretches = loose.length < runs.length ? stretchesOf(chain, loose) : [loose];
  for (const set of loose.length < runs.length && mayAllBelong ? [runs, ...stretches] : stretches) {
    const certain = set.filter((run) =>
      aloneOf(run).payloads.some(
        ({ candidates: [best] }) => isCertain(best!) && !best!.variant?.isScattered,
      ),
    );
    const certainEnds = endsOf(certain);
    // Runs that are complete messages can still be parts of one longer message. They are tried
    // together with the incomplete runs, or with each other if there are none.
    const requiredEnds = endsOf(set === runs ? loose : []);
    for (const group of groupsOf(chain, set)) {
      const { spans } = group;
      if (requiredEnds.size > 0 && !spans.some(({ end }) => requiredEnds.has(end))) continue;
      const strays = spans.some(({ end }) => certainEnds.has(end))
        ? spans.filter(
            (span, i) =>
              isTiny(span) &&
              !areAdjacent(text, spans[i - 1], span) &&
              !areAdjacent(text, span, spans[i + 1]),
          )
        : [];
      if (strays.length === 0) yield group;
      else if (!areAlike(text, strays)) yield { addsStrays: true, ...group };
    }
  }
}
