// The reader finds what a text holds, for `detect`, `scan` and `clean`. docs/internals/reader.md follows one
// text through its steps: segment, propose, score and choose.
import { mayHideAnything } from "../unicode/characters.ts";
import { judgeEarlyRuns } from "./long/batches.ts";
import { judgeRuns } from "./choose/choose.ts";
import { judgeStacks } from "./visible/marks.ts";
import { segment } from "./segment/segment.ts";
import type { Policy, Verdict } from "./verdict.ts";

/**
 * Calls `take` with a verdict on everything in `text` that ordinary writing does not need, in no
 * particular order.
 */
export function eachVerdict(text: string, policy: Policy, take: (verdict: Verdict) => void): void {
  if (!mayHideAnything(text)) return;
  const { proven, stacks, runs } = segment(text, policy, (held) =>
    judgeEarlyRuns(text, held, policy, take),
  );
  proven.forEach(take);
  if (stacks.length > 0) judgeStacks(text, stacks, policy, proven, take);
  if (runs.length > 0) judgeRuns(text, runs, policy).forEach(take);
}

/** Returns the verdicts of {@link eachVerdict} as a list. */
export function readText(text: string, policy: Policy): Verdict[] {
  const verdicts: Verdict[] = [];
  eachVerdict(text, policy, (verdict) => verdicts.push(verdict));
  return verdicts;
}
