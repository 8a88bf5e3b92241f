// Step 2 for several runs: the groups in which they may be one scattered payload.
import type { Span } from "../format.ts";
import { joined } from "../unicode/characters.ts";
import { familyOf, type Family } from "../unicode/families.ts";
import { isInsideEmoji } from "../unicode/needs.ts";
import { isCertain } from "./candidate.ts";
import type { Group } from "./attempt.ts";
import { digitsOf, unitsIn, type Run } from "./run.ts";
import { MOST_AT_EDGE, SAMPLE_UNITS } from "./sample.ts";
import { isScatteredPiece, isTiny, isWholeMessage, type Alone } from "./single-runs.ts";

/** Runs that are near one another. */
export interface Chain {
  readonly text: string;
  /** Those that have unneeded characters. */
  readonly runs: readonly Run[];
  /** Those among and around them that the writing has a use for. */
  readonly needed: readonly Run[];
  readonly aloneOf: (run: Run) => Alone;
}

/** Pieces with more units than this, on average, are whole bytes or more, and not single digits. */
const LONG_PIECE = 8;

/** The group of those of `spans` that pass `test`. It skips the others that lie between them. */
function keeping(spans: readonly Span[], test: (span: Span) => boolean): Group {
  const kept = spans.filter(test);
  const extent = spans.slice(spans.findIndex(test), spans.findLastIndex(test) + 1);
  return { spans: kept, skipped: unitsIn(extent) - unitsIn(kept) };
}

/** How often each unit occurs at the start of a group. */
function countsIn(text: string, spans: readonly Span[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const char of joined(text, spans.slice(0, SAMPLE_UNITS)).slice(0, SAMPLE_UNITS))
    counts.set(char, (counts.get(char) ?? 0) + 1);
  return counts;
}

/** `group` without what look like the cover's own strays: lone or rare characters. */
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

/** The runs of `family` whole, with the needed runs among them. In Persian, some digits pass for writing. */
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
  const spans = [...own, ...borrowed].sort((a, b) => a.start - b.start);
  return { ...group, spans, borrows: borrowed.length > 0 };
}

/** The characters of a run that may well be digits, and any that its own payload takes. */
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

  // Where each piece is whole numbers, reading it alone has shown which characters are the cover's.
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

/** Whether only white space lies between two spans. */
function areAdjacent(text: string, first: Span | undefined, second: Span | undefined): boolean {
  return (
    !!first &&
    !!second &&
    second.start - first.end < 16 &&
    /^\s+$/.test(text.slice(first.end, second.start))
  );
}

/** Whether `runs` are one long run that an editor has wrapped into lines. */
function isWrapped({ text, aloneOf }: Chain, runs: readonly Run[]): boolean {
  const isLineAfter = (run: Run, i: number): boolean =>
    areAdjacent(text, runs[i], run) && text.slice(runs[i]!.end, run.start).includes("\n");
  if (!runs.slice(1).every(isLineAfter)) return false;
  if (!runs.every((run) => isWholeMessage(aloneOf(run)))) return true;
  // Messages on lines of their own differ in length, or else are all as long.
  const [first, full, ...rest] = runs.map(({ start, end }) => end - start);
  const last = rest.pop();
  if (last === undefined || (rest.length === 0 && first !== full)) return false;
  return (
    rest.every((length) => length === full) &&
    Math.max(first!, last) <= full! &&
    first! + last < 2 * full!
  );
}

/** Whether `runs` are all the same one character, which can spell nothing. */
function areAlike(text: string, runs: readonly Span[]): boolean {
  const first = text.charCodeAt(runs[0]!.start);
  return runs.every(({ start, end }) => end - start === 1 && text.charCodeAt(start) === first);
}

/** The runs that are not whole messages. One in a home-made scheme is whole if it repeats, as a watermark does. */
function looseRuns({ text, runs, aloneOf }: Chain): Run[] {
  const copies = new Map<string, number>();
  const messageIn = (run: Run): string | undefined =>
    aloneOf(run).payloads[0]?.candidates[0]!.variant?.scheme && joined(text, [run]);
  for (const message of runs.map(messageIn))
    if (message) copies.set(message, (copies.get(message) ?? 0) + 1);
  return runs.filter(
    (run) => !isWholeMessage(aloneOf(run)) && (copies.get(messageIn(run) ?? "") ?? 0) < 2,
  );
}

/** The groups that may be a scattered payload in `chain`. They may overlap. */
export function* proposeGroups(chain: Chain): Generator<Group> {
  const { text, runs, needed, aloneOf } = chain;
  // Beside a script that has joiners or word breaks, the other digit may pass for writing.
  const mayBorrow = needed.length > 0 && runs.length > 2 && text[runs[0]!.start]! <= "\u200d";
  if (runs.length < 2 || (areAlike(text, runs) && !mayBorrow)) return;

  const loose = looseRuns(chain);
  const mayAllBelong = 4 * loose.length > runs.length || isWrapped(chain, runs);
  const sets = loose.length < runs.length && mayAllBelong ? [runs, loose] : [loose];
  for (const set of sets.filter(({ length }) => length > 1)) {
    const certain = set.filter((run) =>
      aloneOf(run).payloads.some(
        ({ candidates: [best] }) => isCertain(best!) && !best!.variant?.isScattered,
      ),
    );
    const [looseEnds, certainEnds] = [loose, certain].map(
      (each) => new Set(certain.length > 0 ? each.map(({ end }) => end) : []),
    );
    for (const group of groupsOf(chain, set)) {
      const { spans } = group;
      // Whole messages are joined only through a piece that is not one.
      const isMessages =
        set === runs && certain.length > 0 && !spans.some(({ end }) => looseEnds!.has(end));
      if (isMessages && loose.length > 0) continue;
      const strays = spans.some(({ end }) => certainEnds!.has(end))
        ? spans.filter(
            (span, i) =>
              isTiny(span) &&
              !areAdjacent(text, spans[i - 1], span) &&
              !areAdjacent(text, span, spans[i + 1]),
          )
        : [];
      if (strays.length === 0) yield group;
      else if (!areAlike(text, strays)) yield { ...group, addsStrays: true };
    }
  }
}
