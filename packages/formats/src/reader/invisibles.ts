// Which runs of invisible characters are payloads: each alone, or several that are dealt out.
import { widthOf } from "@zalgo/common/internal";
import { addSpan } from "../engine/parse-result.ts";
import type { Span } from "../format.ts";
import { chains, joined, skipWhile } from "../unicode/characters.ts";
import { EVIDENCE, type GroupReading } from "./evidence.ts";
import { familyOf, type Family } from "../unicode/families.ts";
import type { Run } from "./segment.ts";
import { readGroup, type Group } from "./group.ts";
import { isData, judgeUnread, NEAR, type Unread } from "./leftovers.ts";
import { payloadIn, type Policy, type Verdict } from "./verdict.ts";

/** The most visible text between two pieces of one payload, in units. */
export const REACH = 4096;

/** A run, and what it says alone. */
interface PayloadChunk extends Run {
  readonly readings: readonly GroupReading[];
  readonly verdicts: readonly Verdict[];
}

/** What payloads have beyond being certain. Up to that, each short piece would earn it again. */
const surplusOf = (verdicts: readonly Verdict[]): number =>
  verdicts.reduce(
    (sum, { readings }) => sum + Math.max(0, readings[0]!.evidence - EVIDENCE.certain),
    0,
  );

/** A run in which payloads of different families follow one another. */
function readInParts(text: string, { start, end }: Span, policy: Policy): Verdict[] {
  const verdicts: Verdict[] = [];
  let isWhole = true;
  for (let at = start, next; at < end; at = next) {
    const family = familyOf(text.codePointAt(at)!);
    next = skipWhile(text, at, end, (char) => familyOf(char) === family);
    if (next - at === end - start) return [];
    const verdict = payloadIn(
      readGroup(text, { spans: [{ start: at, end: next }] }, EVIDENCE.certain),
      policy,
    );
    const isCertain = verdict && verdict.readings[0]!.evidence >= EVIDENCE.certain;
    if (isCertain) verdicts.push(verdict);
    else isWhole = false;
  }
  return isWhole ? verdicts : verdicts.filter(({ readings }) => readings[0]!.isFramed);
}

const NONE: readonly never[] = [];

function readAlone(text: string, run: Run, policy: Policy): PayloadChunk {
  const { start, end, unneeded, doubtful, misleadingLine } = run;
  const ownStart = doubtful[0]!.start;
  const isOne = end - ownStart === widthOf(text.codePointAt(ownStart)!);
  const least = policy.expectsPayload ? -Infinity : EVIDENCE.certain;
  const readings =
    isOne && !policy.expectsPayload
      ? NONE
      : readGroup(text, { spans: [run], needed: ownStart - start }, least);
  const verdict = payloadIn(readings, policy);
  const verdicts = verdict
    ? [verdict]
    : isOne
      ? NONE
      : readInParts(text, { start: ownStart, end }, policy);
  return { start, end, unneeded, doubtful, misleadingLine, readings, verdicts };
}

/** Whether a piece is a whole message. Those of a payload that is dealt out say little alone. */
function standsAlone({ verdicts: [verdict] }: PayloadChunk): boolean {
  const best = verdict?.readings[0];
  if (!best || best.isScattered) return false;
  const isLong = best.payloads[0]!.data.length > 2 || best.isFramed === true;
  return isLong && best.evidence >= EVIDENCE.certain && (best.isText || best.isFramed === true);
}

const isDealtPiece = ({ readings: [best] }: PayloadChunk): boolean =>
  !!best?.isScattered && !best.fault;

/** The groups that `pieces` may be dealt out as. `others` are the runs that the writing explains. */
function* dealings(
  text: string,
  pieces: readonly PayloadChunk[],
  others: readonly Run[],
): Generator<Group> {
  const familyAt = ({ start }: Span): Family => familyOf(text.codePointAt(start)!);
  const spans = pieces.flatMap(({ unneeded }) => unneeded);
  const keeping = (test: (span: Span) => boolean): Group => {
    const kept = spans.filter(test);
    const extent = spans.slice(spans.indexOf(kept[0]!), spans.indexOf(kept.at(-1)!));
    const leftOut = extent.reduce((sum, span) => sum + (test(span) ? 0 : span.end - span.start), 0);
    return { spans: kept, leftOut };
  };
  // 330k deals out whole numbers, so reading each piece alone shows which characters beside it are
  // the cover's.
  if (pieces.some(isDealtPiece)) {
    const own = pieces.filter(isDealtPiece).flatMap(({ readings }) => readings[0]!.payloads);
    const digits = own.flatMap((payload) => payload.spans);
    // The same group as the one below is not worth reading twice.
    const isOther =
      digits.length !== spans.length ||
      digits.some(({ start, end }, i) => start !== spans[i]!.start || end !== spans[i]!.end);
    if (isOther && pieces.every((piece) => isDealtPiece(piece) || piece.end - piece.start < 3))
      yield { spans: digits };
  }
  for (const family of new Set(spans.map(familyAt))) {
    const group = keeping((span) => familyAt(span) === family);
    if (group.spans.length < 2) continue;
    yield group;
    const counts = new Map<string, number>();
    const digits = joined(text, group.spans.slice(0, REACH)).slice(0, REACH);
    for (const char of digits) counts.set(char, (counts.get(char) ?? 0) + 1);

    // Dealt through Persian or Han, some digits pass for writing.
    const [first, last] = [group.spans[0]!, group.spans.at(-1)!];
    const margin = (4 * (last.end - first.start)) / group.spans.length;
    const isDigit = (run: Span): boolean =>
      family.nameBits > 2
        ? familyAt(run) === family
        : counts.has(text[run.start]!) || /[\u200b-\u200d]/.test(text[run.start]!);
    const passing = others.filter(
      (run) => run.end > first.start - margin && run.start < last.end + margin && isDigit(run),
    );
    if (passing.length > 0) {
      const whole = pieces.filter((piece) => familyAt(piece) === family);
      yield { ...group, spans: [...whole, ...passing].sort((a, b) => a.start - b.start) };
    }

    // A cover may have a stray or two of its own.
    const isInLongPieces = digits.length > 8 * group.spans.length;
    const isStray = ({ start, end }: Span): boolean =>
      end - start === 1 && (isInLongPieces || counts.get(text[start]!) === 1);
    if (family.nameBits === 2 && group.spans.some(isStray))
      yield keeping((span) => familyAt(span) === family && !isStray(span));
  }
}

/** The best reading of `pieces` as dealt out, if it beats what they say alone. It may have a fault. */
function readDealt(
  text: string,
  pieces: readonly PayloadChunk[],
  others: readonly Run[],
  policy: Policy,
): { group: Group; readings: GroupReading[]; gain: number } | undefined {
  let best;
  const least = policy.expectsPayload ? EVIDENCE.plausible : EVIDENCE.certain;
  for (const group of pieces.length > 1 ? dealings(text, pieces, others) : []) {
    const readings = group.spans.length > 1 ? readGroup(text, group, least) : [];
    if (readings.length === 0) continue;
    const ends = new Set(group.spans.map(({ end }) => end));
    const alone = pieces.filter(({ end }) => ends.has(end)).flatMap(({ verdicts }) => verdicts);
    const evidence = readings[0]!.evidence;
    const gain = evidence - Math.min(surplusOf(alone), SAMPLED_EVIDENCE);
    if (evidence >= least && gain > (best?.gain ?? 0)) best = { group, readings, gain };
  }
  return best;
}

/** A long group is weighed by a sample, so its evidence cannot be compared with more than this. */
const SAMPLED_EVIDENCE = 1000;

/** What is left of `run` without the characters of `taken`. */
function without(run: Run, taken: readonly Span[]): Run {
  const cut = (spans: readonly Span[]): Span[] => {
    const rest: Span[] = [];
    for (const { start, end } of spans) {
      let at = start;
      for (const span of taken) {
        if (span.end <= at || span.start >= end) continue;
        addSpan(rest, at, span.start);
        at = span.end;
      }
      addSpan(rest, at, end);
    }
    return rest;
  };
  return { ...run, unneeded: cut(run.unneeded), doubtful: cut(run.doubtful) };
}

/** Whether one payload takes all of a piece. */
function isAllRead({ start, end, verdicts }: PayloadChunk): boolean {
  const spans = verdicts[0]?.spans;
  return spans?.[0]!.start === start && spans.at(-1)!.end === end;
}

/** Whether `pieces` are all one and the same character, with which nothing can be spelled. */
function areAlikeStrays(
  text: string,
  pieces: readonly PayloadChunk[],
  others: readonly Run[],
): boolean {
  const first = text.charCodeAt(pieces[0]!.start);
  const isAlike = ({ start, end, verdicts }: PayloadChunk): boolean =>
    end - start === 1 && text.charCodeAt(start) === first && verdicts.length === 0;
  // Beside a script that has joiners or word breaks, the other digit may pass for writing.
  return pieces.every(isAlike) && (others.length === 0 || pieces.length < 3 || first > 0x200d);
}

function judgeChain(
  text: string,
  pieces: readonly PayloadChunk[],
  others: readonly Run[],
  policy: Policy,
  mayBeFar: boolean,
): Verdict[] {
  const loose = pieces.filter((piece) => !standsAlone(piece));
  if (loose.length === 0 && pieces.every(isAllRead))
    return pieces.flatMap(({ verdicts }) => verdicts);
  if (areAlikeStrays(text, pieces, others)) return judgeUnread(text, pieces, others, policy);
  const isMostlyLoose = loose.length < pieces.length && 4 * loose.length > pieces.length;
  const [dealt] = [
    isMostlyLoose ? readDealt(text, pieces, others, policy) : undefined,
    readDealt(text, loose, others, policy),
  ]
    .filter((each) => each !== undefined)
    .sort((a, b) => b.gain - a.gain);
  const payload = dealt && payloadIn(dealt.readings, policy);

  const near = mayBeFar && !payload ? chains(pieces, NEAR) : [];
  if (
    near.length > 1 &&
    !(dealt?.readings[0]!.fault && dealt.readings[0].evidence >= EVIDENCE.overwhelming)
  ) {
    return withOthers(near, others, NEAR).flatMap(([part, beside]) =>
      judgeChain(text, part, beside, policy, false),
    );
  }

  const dealtByStart = new Map(dealt?.group.spans.map((span) => [span.start, span]));
  const dealtIn = (piece: PayloadChunk): Span[] =>
    [piece, ...piece.unneeded].flatMap(({ start }) => dealtByStart.get(start) ?? []);
  // Among data that nothing explains, a few digits that happen to read are no payload.
  const isAmidData = isData(
    text,
    pieces.filter(
      (piece) => piece.verdicts.length === 0 && !(payload && dealtIn(piece).length > 0),
    ),
  );
  // If the pieces of a 330k payload could not be read together, reading only some would give a
  // wrong message.
  const isInPieces = loose.filter(isDealtPiece).length > 1;
  const holds = ({ readings: [best] }: Verdict): boolean =>
    best!.isScattered
      ? !isAmidData && !isInPieces
      : !isAmidData || best!.isFramed === true || best!.evidence >= EVIDENCE.overwhelming;

  const verdicts = payload ? [payload] : [];
  const unread: Unread[] = [];
  for (const piece of pieces) {
    const inDealt = dealtIn(piece);
    const own =
      inDealt.length > 0 && (payload || !standsAlone(piece)) ? [] : piece.verdicts.filter(holds);
    const taken = payload && inDealt.length > 0 ? inDealt : own.flatMap(({ spans }) => spans);
    const readings = taken.length > 0 ? [] : inDealt.length > 0 ? dealt!.readings : piece.readings;
    const rest = taken.length > 0 ? without(piece, taken) : piece;
    for (const verdict of own) verdicts.push(verdict);
    if (rest.unneeded.length > 0) unread.push({ ...rest, readings });
  }
  const untaken = payload ? others.filter(({ start }) => !dealtByStart.has(start)) : others;
  return [...verdicts, ...judgeUnread(text, unread, untaken, policy)];
}

/** Each chain, with those of `others` that lie in it or nearer to it than half of `gap`. */
function withOthers<T extends Span>(
  all: readonly T[][],
  others: readonly Run[],
  gap: number,
): [T[], Run[]][] {
  let next = 0;
  return all.map((chain) => {
    while ((others[next]?.start ?? Infinity) < chain[0]!.start - gap / 2) next++;
    const first = next;
    while ((others[next]?.start ?? Infinity) < chain.at(-1)!.end + gap / 2) next++;
    return [chain, others.slice(first, next)];
  });
}

/** The verdicts on all runs that have characters which the writing does not need. */
export function judgeRuns(text: string, runs: readonly Run[], policy: Policy): Verdict[] {
  const pieces = runs
    .filter(({ unneeded }) => unneeded.length > 0)
    .map((run) => readAlone(text, run, policy));
  if (pieces.length === 0) return [];
  const others = runs.filter(({ unneeded }) => unneeded.length === 0);
  return withOthers(chains(pieces, REACH), others, REACH).flatMap(([chain, beside]) =>
    judgeChain(text, chain, beside, policy, true),
  );
}
