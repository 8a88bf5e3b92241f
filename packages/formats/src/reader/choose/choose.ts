// Step 4 of the reader: choose the candidates that explain a text's invisible characters in the
// fewest bits.
import type { Span } from "../../format.ts";
import { byStart, chains } from "../../unicode/characters.ts";
import { familyOf, type Family } from "../../unicode/families.ts";
import { PRICE, THRESHOLD } from "../score/bits.ts";
import { Budget } from "../score/budget.ts";
import { isCertain, type Candidate } from "../candidate.ts";
import { proposeGroups, type Chain } from "../propose/groups.ts";
import { isData, judgeLeftovers, NEAR_UNITS } from "./leftovers.ts";
import type { Group } from "../propose/attempt.ts";
import { candidatesFor } from "../propose/parse-group.ts";
import { isNeeded, partsOf, unitsIn, type Run } from "../segment/run.ts";
import { RunMap } from "./run-map.ts";
import { SAMPLE_UNITS } from "../propose/sample.ts";
import {
  isOpenAt,
  isScatteredPiece,
  isWholeMessage,
  NOTHING,
  readAlone,
  type Alone,
} from "../propose/single-runs.ts";
import { payloadIn, type Policy, type Verdict } from "../verdict.ts";

/** The most visible text between two pieces of one payload, in UTF-16 units. */
export const WIDEST_GAP = 4096;

/** Several runs of a chain, read as one scattered payload. */
interface Scattered {
  readonly group: Group;
  readonly family: Family;
  readonly candidates: readonly Candidate[];
  readonly runs: readonly Run[];
  /**
   * The payloads that the same runs give if each is read alone. The scattered reading would replace
   * them.
   */
  readonly singles: readonly Candidate[];
}

/** Splits a chain wherever two runs are more than `gap` units apart. */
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

/** Yields each part of a chain, once it has been given its share of the budget. */
function* withAllowances(parts: readonly Chain[]): Generator<Chain> {
  let end = Infinity;
  for (const part of parts) {
    part.budget.startPart(Math.max(0, part.runs[0]!.start - end));
    end = part.runs.at(-1)!.end;
    yield part;
  }
}

/** Returns the items of `all` that overlap `spans`. Both lists must be sorted. */
function overlapping<T extends Span>(all: readonly T[], spans: readonly Span[]): T[] {
  let next = 0;
  return all.filter(({ start, end }) => {
    while (next < spans.length && spans[next]!.end <= start) next++;
    return next < spans.length && spans[next]!.start < end;
  });
}

const sampledUnits = ({ spans }: Candidate): number => Math.min(unitsIn(spans), SAMPLE_UNITS);

/**
 * Returns the bits that a candidate saves on `units` of its characters, if each unexplained unit
 * costs `rate`. A long candidate is scored on a sample, so its cost is scaled.
 */
function savingOf(candidate: Candidate, rate: number, units = unitsIn(candidate.spans)): number {
  return units * (rate - candidate.score.cost / sampledUnits(candidate));
}

/** Returns the bits that a scattered reading saves, compared with reading its runs one by one. */
function gainOf({ group, candidates, singles }: Scattered, rate: number): number {
  const best = candidates[0]!;
  // A long run is scored on a sample, and the sampling error is larger than the effect of a few
  // more pieces. So a long run that is in both readings is left out of the comparison.
  const isShared = ({ format, spans }: Candidate): boolean =>
    format === best.format && unitsIn(spans) > SAMPLE_UNITS;
  const shared = unitsIn(singles.filter(isShared).flatMap(({ spans }) => spans));
  // Each payload pays for its position, so one payload is cheaper than the same data in pieces.
  let gain = savingOf(best, rate, unitsIn(best.spans) - shared) - THRESHOLD.certain;
  if (shared > 0 && group.addsStrays) gain -= PRICE.straysAsDigits;
  if (shared > 0 && best.fault) gain -= PRICE.damage;
  for (const single of singles)
    gain -= isShared(single)
      ? -THRESHOLD.certain
      : Math.max(0, savingOf(single, rate) - THRESHOLD.certain);
  return gain;
}

/**
 * Returns whether several runs are pieces in a format that always scatters. One of them alone would
 * then be a wrong message.
 */
function isInPieces({ aloneOf }: Chain, runs: readonly Run[]): boolean {
  const isPiece = (run: Run): boolean => isScatteredPiece(aloneOf(run));
  return runs.findIndex(isPiece) < runs.findLastIndex(isPiece);
}

/** Returns what a run holds on its own: its payloads, or else a message with a break in it. */
function rivalsIn({ payloads, candidates: [best] }: Alone): Candidate[] {
  return best?.variant?.damage ? [best] : payloads.map(({ candidates }) => candidates[0]!);
}

function readScattered(chain: Chain, group: Group, policy: Policy): Scattered | undefined {
  const { text, aloneOf } = chain;
  const least = policy.expectsPayload ? THRESHOLD.plausible : THRESHOLD.certain;
  const isOpen = isOpenAt(text, group.spans.at(-1)!, policy);
  const candidates = candidatesFor(
    text,
    { isOpen, namedOnly: policy.namedOnly, ...group },
    least,
    chain.budget,
  );
  const [best] = candidates;
  if (!best || (policy.expectsPayload ? best.score.rank : best.score.evidence) < least)
    return undefined;
  const runs = overlapping(chain.runs, best.spans);
  // A piece that decodes to a part of the same message is not an alternative to it, because it
  // would not be reported alone. A long piece stays in the list, so that `gainOf` can leave it out
  // on both sides.
  const shared = isInPieces(chain, runs) && best.variant!.alphabet;
  const singles = runs
    .flatMap((run) => rivalsIn(aloneOf(run)))
    .filter(({ variant, spans }) => variant!.alphabet !== shared || unitsIn(spans) > SAMPLE_UNITS);
  return {
    group,
    candidates,
    runs,
    singles,
    family: familyOf(text.codePointAt(best.spans[0]!.start)!),
  };
}

/**
 * Returns the scattered payloads, intact or damaged, that best explain their runs. It records each
 * run's payload in `owners`.
 */
function chooseScattered(
  sources: readonly Chain[],
  policy: Policy,
  owners: RunMap<Scattered>,
): Scattered[] {
  const proposed: Scattered[] = [];
  // Competing readings must pay the same price for each character that they leave unexplained.
  const rates = new Map<Family, number>();
  for (const chain of withAllowances(sources)) {
    chain.budget.earn(unitsIn(chain.runs));
    for (const group of proposeGroups(chain)) {
      const scattered = readScattered(chain, group, policy);
      if (!scattered) continue;
      const {
        family,
        candidates: [best],
      } = scattered;
      rates.set(
        family,
        Math.max(rates.get(family) ?? 0, best!.score.asUniformNoise / sampledUnits(best!)),
      );
      proposed.push(scattered);
    }
  }
  const chosen: Scattered[] = [];
  const byGain = proposed
    .map((scattered) => ({ scattered, gain: gainOf(scattered, rates.get(scattered.family)!) }))
    .sort((a, b) => b.gain - a.gain);
  for (const { scattered, gain } of byGain) {
    // A reading needs a positive gain only if it would replace a payload that is certain on its
    // own.
    if (gain <= 0 && scattered.singles.some(isCertain)) continue;
    if (scattered.runs.some((run) => owners.get(run))) continue;
    for (const run of scattered.runs) owners.set(run, scattered);
    // A reading of nothing but characters that the text could need is not a payload.
    if (scattered.runs.length > 0) chosen.push(scattered);
  }
  return chosen;
}

/** Returns the unneeded parts of `run` that lie outside the sorted spans `taken`. */
function remainderOf(run: Run, taken: readonly Span[]): Run[] {
  const first = taken[0]!;
  if (first.start <= run.start && first.end >= run.end) return [];
  const gaps = [{ start: run.start, end: first.start }];
  taken.forEach(({ end }, i) => gaps.push({ start: end, end: taken[i + 1]?.start ?? run.end }));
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

/**
 * Returns a test for whether a single run's payload is still credible, given the runs around it.
 */
function trustedAlone(chain: Chain, free: readonly Run[]): (payload: Verdict) => boolean {
  const { text, aloneOf } = chain;
  // In the middle of unexplained data, a few digits that happen to parse are not a payload.
  const isAmidData = isData(
    text,
    free.filter((run) => aloneOf(run).payloads.length === 0),
  );
  const hasPieces = isInPieces(chain, free);
  return ({ candidates: [best] }) =>
    best!.variant?.isScattered
      ? !isAmidData && !hasPieces
      : best!.variant?.scheme
        ? !isAmidData
        : !isAmidData || best!.isFramed || best!.score.evidence >= THRESHOLD.overwhelming;
}

/**
 * Returns a verdict on a damaged message whose pieces are far apart. Judged one by one, they would
 * pass for strays.
 */
function thinDamageIn({ candidates, runs }: Scattered, { aloneOf }: Chain): Verdict | undefined {
  const best = candidates[0]!;
  const isMessage = best.fault !== undefined && best.score.isText && isCertain(best);
  const isThin = (): boolean =>
    chains(runs, NEAR_UNITS).length > 1 && !runs.some((run) => isWholeMessage(aloneOf(run)));
  return isMessage && isThin() ? { kind: "invisible", spans: best.spans, candidates } : undefined;
}

function judgeChain(chain: Chain, policy: Policy, verdicts: Verdict[]): void {
  const { text, aloneOf } = chain;
  const parts = split(chain, NEAR_UNITS);
  const owners = new RunMap<Scattered>(chain.runs);
  const chosen = chooseScattered(parts.length > 1 ? [chain, ...parts] : parts, policy, owners);

  const accepted = new Set<Scattered | undefined>();
  // The spans that a scattered payload takes from each run. To save memory, runs that it takes
  // whole have no entry.
  const taken = new Map<Run, Span[]>();
  for (const reading of chosen) {
    const verdict = payloadIn(reading.candidates, policy) ?? thinDamageIn(reading, chain);
    if (!verdict) continue;
    accepted.add(reading);
    verdicts.push(verdict);
    const { spans } = verdict;
    const runs = reading.runs.concat(overlapping(chain.needed, spans));
    let next = 0;
    for (const run of runs.sort(byStart)) {
      const first = next;
      while (next < spans.length && spans[next]!.start < run.end) next++;
      if (spans[first] !== run || isNeeded(run)) taken.set(run, spans.slice(first, next));
    }
  }
  const isTaken = (run: Run): boolean => taken.has(run) || accepted.has(owners.get(run));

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
      const [owner, takenSpans] = [owners.get(run), taken.get(run)];
      if (!takenSpans && accepted.has(owner)) continue;
      const alone = aloneOf(run);
      // The pieces of a damaged scattered payload are not reported separately, unless they are
      // complete messages.
      const isDisplaced = takenSpans ?? (owner && !isWholeMessage(alone));
      const own = isDisplaced ? [] : alone.payloads.filter(holds);
      for (const payload of own) verdicts.push(payload);
      const spans = own.length > 0 ? own.flatMap((payload) => payload.spans) : takenSpans;
      for (const rest of spans ? remainderOf(run, spans) : [run]) leftovers.push(rest);
    }
    const candidatesOf = (run: Run): readonly Candidate[] =>
      (owners.get(run) ?? aloneOf(run)).candidates;
    const untaken = needed.filter((run) => !taken.has(run));
    judgeLeftovers({ text, runs: leftovers, needed: untaken, candidatesOf }, policy, verdicts);
  }
}

/**
 * Returns the verdicts on all runs that contain characters which the visible text does not need.
 */
export function judgeRuns(text: string, all: readonly Run[], policy: Policy): Verdict[] {
  const [runs, needed]: [Run[], Run[]] = [[], []];
  for (const run of all) (isNeeded(run) ? needed : runs).push(run);
  if (runs.length === 0) return [];
  const readings = new Map<Run, Alone>();
  const aloneOf = (run: Run): Alone => readings.get(run) ?? NOTHING;
  const { budget = new Budget() } = policy;
  const verdicts: Verdict[] = [];
  for (const chain of split({ text, runs, needed, aloneOf, budget }, WIDEST_GAP)) {
    budget.startChain();
    for (const part of withAllowances(split(chain, NEAR_UNITS))) {
      for (const run of part.runs) {
        const alone = readAlone(text, run, policy, budget);
        if (alone !== NOTHING) readings.set(run, alone);
      }
    }
    // The scattered payloads get a fresh share of the work budget, because reading each run alone
    // may have used up the first.
    budget.startChain();
    judgeChain(chain, policy, verdicts);
  }
  return verdicts;
}
