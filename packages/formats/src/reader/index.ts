// The one answer to "what does this text hold?", for `detect`, `scan` and `clean` alike.
// docs/reader.md follows one text through the steps: segment, propose, score and choose.
import { mayHideAnything } from "../unicode/characters.ts";
import { judgeEarlyRuns } from "./batches.ts";
import { judgeRuns } from "./choose.ts";
import { judgeStacks } from "./marks.ts";
import { segment } from "./segment.ts";
import type { Policy, Verdict } from "./verdict.ts";

/** Gives `take` the verdicts on all that `text` has and its writing does not need, in no order. */
export function eachVerdict(text: string, policy: Policy, take: (verdict: Verdict) => void): void {
  if (!mayHideAnything(text)) return;
  const { proven, stacks, runs } = segment(text, policy, (held) =>
    judgeEarlyRuns(text, held, policy, take),
  );
  proven.forEach(take);
  if (stacks.length > 0) judgeStacks(text, stacks, policy, proven, take);
  if (runs.length > 0) judgeRuns(text, runs, policy).forEach(take);
}

/** All the verdicts of {@link eachVerdict}. */
export function readText(text: string, policy: Policy): Verdict[] {
  const verdicts: Verdict[] = [];
  eachVerdict(text, policy, (verdict) => verdicts.push(verdict));
  return verdicts;
}
