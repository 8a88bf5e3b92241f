// Step 4: choose the candidates that describe a text's invisible characters in the fewest bits.
import type { Span } from "../format.ts";
import { chains } from "../unicode/characters.ts";
import { familyOf, type Family } from "../unicode/families.ts";
import { PRICE, THRESHOLD } from "./bits.ts";
import { isCertain, type Candidate } from "./candidate.ts";
import { proposeGroups, type Chain } from "./groups.ts";
import { isData, judgeLeftovers, NEAR_UNITS } from "./leftovers.ts";
import type { Group } from "./attempt.ts";
import { candidatesFor } from "./parse-group.ts";
import { isNeeded, partsOf, unitsIn, type Run } from "./run.ts";
import { SAMPLE_UNITS } from "./sample.ts";
import {
  isOpenAt,
  isScatteredPiece,
  isWholeMessage,
  NOTHING,
  readAlone,
  type Alone,
} from "./single-runs.ts";
import { payloadIn, type Policy, type Verdict } from "./verdict.ts";

/** The most visible text between two pieces of one payload, in units. */
const WIDEST_GAP = 4096;

/** A scattered reading of some runs of a chain. */
interface Scattered {
  readonly group: Group;
  readonly family: Family;
  readonly candidates: readonly Candidate[];
  readonly runs: readonly Run[];
  /** The payloads that those runs are by themselves, which it would replace. */
  readonly singles: readonly Candidate[];
}

/** Splits a chain wherever more than `gap` units lie between two runs. */
function split(chain: Chain, gap: number): Chain[] {
  const { needed } = chain;
  let next = 0;
  return chains(chain.runs, gap).map((runs) => {
    while ((needed[next]?.start ?? Infinity) < runs[0]!.start - gap / 2) next++;
    const first = next;
    while ((needed[next]?.start ?? Infinity) < runs.at(-1)!.end + gap / 2) next++;
    return { ...chain, runs, needed: needed.slice(first, next) };
  });
}

/** The items of `all` that share a character with `spans`. Both are in order. */
function overlapping<T extends Span>(all: readonly T[], spans: readonly Span[]): T[] {
  let next = 0;
  return all.filter(({ start, end }) => {
    while (next < spans.length && spans[next]!.end <= start) next++;
    return next < spans.length && spans[next]!.start < end;
  });
}

const sampledUnits = ({ spans }: Candidate): number => Math.min(unitsIn(spans), SAMPLE_UNITS);

/**
 * The bits that a candidate saves on `units` of its characters, if an unexplained unit costs `rate`.
 * A long candidate is scored on a sample, so its cost is scaled.
 */
function savingOf(candidate: Candidate, rate: number, units = unitsIn(candidate.spans)): number {
  return units * (rate - candidate.score.cost / sampledUnits(candidate));
}

/** The bits that a scattered reading saves over the payloads that its runs are by themselves. */
function gainOf({ group, candidates, singles }: Scattered, rate: number): number {
  const best = candidates[0]!;
  // Two samples of one long payload differ more than a few pieces do, so its long runs cancel out.
  const isShared = ({ format, spans }: Candidate): boolean =>
    format === best.format && unitsIn(spans) > SAMPLE_UNITS;
  const shared = unitsIn(singles.filter(isShared).flatMap(({ spans }) => spans));
  // Each payload pays for its place, so that one is cheaper than the same in pieces.
  let gain = savingOf(best, rate, unitsIn(best.spans) - shared) - THRESHOLD.certain;
  if (shared > 0 && group.addsStrays) gain -= PRICE.straysAsDigits;
  if (shared > 0 && best.fault) gain -= PRICE.damage;
  for (const single of singles)
    gain -= isShared(single)
      ? -THRESHOLD.certain
      : Math.max(0, savingOf(single, rate) - THRESHOLD.certain);
  return gain;
}

function readScattered(chain: Chain, group: Group, policy: Policy): Scattered | undefined {
  const { text, aloneOf } = chain;
  const least = policy.expectsPayload ? THRESHOLD.plausible : THRESHOLD.certain;
  const isOpen = isOpenAt(text, group.spans.at(-1)!, policy);
  const candidates = candidatesFor(text, { ...group, isOpen, namedOnly: policy.namedOnly }, least);
  const [best] = candidates;
  if (!best || (policy.expectsPayload ? best.score.rank : best.score.evidence) < least)
    return undefined;
  const runs = overlapping(chain.runs, best.spans);
  const singles = runs.flatMap((run) =>
    aloneOf(run).payloads.map((payload) => payload.candidates[0]!),
  );
  return {
    group,
    candidates,
    runs,
    singles,
    family: familyOf(text.codePointAt(best.spans[0]!.start)!),
  };
}

/** For each run that is best read as part of a scattered payload, whole or damaged: that payload. */
function chooseScattered(sources: readonly Chain[], policy: Policy): Map<Run, Scattered> {
  const proposed: Scattered[] = [];
  // Rivals must be measured against one price for what they leave unexplained.
  const rates = new Map<Family, number>();
  for (const chain of sources) {
    for (const group of proposeGroups(chain)) {
      const scattered = readScattered(chain, group, policy);
      if (!scattered) continue;
      const {
        family,
        candidates: [best],
      } = scattered;
      rates.set(
        family,
        Math.max(rates.get(family) ?? 0, best!.score.asEvenPicks / sampledUnits(best!)),
      );
      proposed.push(scattered);
    }
  }
  const chosen = new Map<Run, Scattered>();
  const byGain = proposed
    .map((scattered) => ({ scattered, gain: gainOf(scattered, rates.get(scattered.family)!) }))
    .sort((a, b) => b.gain - a.gain);
  for (const { scattered, gain } of byGain) {
    // Where no run is certain by itself, being good enough for the caller is all that it takes.
    if (gain <= 0 && scattered.singles.some(isCertain)) continue;
    if (scattered.runs.some((run) => chosen.has(run))) continue;
    for (const run of scattered.runs) chosen.set(run, scattered);
  }
  return chosen;
}

/** The unneeded stretches of `run` that `taken`, which is in order, leaves. */
function remainderOf(run: Run, taken: readonly Span[]): Run[] {
  const [first, last] = [taken[0]!, taken.at(-1)!];
  const gaps = [{ start: run.start, end: first.start }];
  taken.forEach(({ end }, i) => gaps.push({ start: end, end: taken[i + 1]?.start ?? run.end }));
  if (taken.length === 1 && first.start <= run.start && last.end >= run.end) return [];
  return partsOf(run).flatMap((part) =>
    gaps
      .map(({ start, end }) => ({
        ...run,
        needs: 0,
        start: Math.max(start, part.start),
        end: Math.min(end, part.end),
      }))
      .filter(({ start, end }) => start < end),
  );
}

/** The payloads of single runs that hold, given the other runs around them. */
function trustedAlone(
  { text, aloneOf }: Chain,
  free: readonly Run[],
): (payload: Verdict) => boolean {
  // Among data that nothing explains, a few digits that happen to parse are no payload.
  const isAmidData = isData(
    text,
    free.filter((run) => aloneOf(run).payloads.length === 0),
  );
  // If the pieces of a scattered payload could not be read together, one alone is a wrong message.
  const isInPieces = free.filter((run) => isScatteredPiece(aloneOf(run))).length > 1;
  return ({ candidates: [best] }) =>
    best!.variant?.isScattered
      ? !isAmidData && !isInPieces
      : best!.variant?.scheme
        ? !isAmidData
        : !isAmidData || best!.isFramed || best!.score.evidence >= THRESHOLD.overwhelming;
}

function judgeChain(chain: Chain, policy: Policy, verdicts: Verdict[]): void {
  const { text, aloneOf } = chain;
  const parts = chain.runs.length > 1 ? split(chain, NEAR_UNITS) : [chain];
  const scattered = chooseScattered(parts.length > 1 ? [chain, ...parts] : parts, policy);

  const accepted = new Set<Scattered | undefined>();
  // The spans that a scattered payload takes from a run. To save memory, most runs have no entry:
  // those that it takes whole.
  const taken = new Map<Run, Span[]>();
  for (const reading of new Set(scattered.values())) {
    const payload = payloadIn(reading.candidates, policy);
    if (!payload) continue;
    accepted.add(reading);
    verdicts.push(payload);
    const { spans } = payload;
    const runs = reading.runs.concat(overlapping(chain.needed, spans));
    let next = 0;
    for (const run of runs.sort((a, b) => a.start - b.start)) {
      const first = next;
      while (next < spans.length && spans[next]!.start < run.end) next++;
      if (spans[first] !== run || isNeeded(run)) taken.set(run, spans.slice(first, next));
    }
  }
  const isTaken = (run: Run): boolean => taken.has(run) || accepted.has(scattered.get(run));

  for (const { runs, needed } of parts) {
    const hasPayload = runs.some((run) => aloneOf(run).payloads.length > 0);
    const holds = hasPayload
      ? trustedAlone(
          chain,
          runs.filter((run) => !isTaken(run)),
        )
      : () => false;
    const leftovers: Run[] = [];
    for (const run of runs) {
      if (isTaken(run) && !taken.has(run)) continue;
      const alone = aloneOf(run);
      // A damaged scattered payload casts doubt on its pieces, unless they are whole messages.
      const isDisplaced = taken.has(run) || (scattered.has(run) && !isWholeMessage(alone));
      const own =
        isDisplaced || alone === NOTHING ? NOTHING.payloads : alone.payloads.filter(holds);
      for (const payload of own) verdicts.push(payload);
      const spans = own.length > 0 ? own.flatMap((payload) => payload.spans) : taken.get(run);
      for (const rest of spans ? remainderOf(run, spans) : [run]) leftovers.push(rest);
    }
    const candidatesOf = (run: Run): readonly Candidate[] =>
      (scattered.get(run) ?? aloneOf(run)).candidates;
    const untaken = taken.size > 0 ? needed.filter((run) => !taken.has(run)) : needed;
    judgeLeftovers({ text, runs: leftovers, needed: untaken, candidatesOf }, policy, verdicts);
  }
}

/** The verdicts on all runs that have characters which the writing does not need. */
export function judgeRuns(text: string, all: readonly Run[], policy: Policy): Verdict[] {
  const [runs, needed]: [Run[], Run[]] = [[], []];
  for (const run of all) (isNeeded(run) ? needed : runs).push(run);
  if (runs.length === 0) return [];
  const readings = new Map<Run, Alone>();
  for (const run of runs) {
    const alone = readAlone(text, run, policy);
    if (alone !== NOTHING) readings.set(run, alone);
  }
  const aloneOf = (run: Run): Alone => readings.get(run) ?? NOTHING;
  const verdicts: Verdict[] = [];
  for (const chain of split({ text, runs, needed, aloneOf }, WIDEST_GAP))
    judgeChain(chain, policy, verdicts);
  return verdicts;
}
