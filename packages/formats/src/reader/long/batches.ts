// A text can have millions of runs. Judging them in batches limits the memory that they need.
import { judgeRuns } from "../choose/choose.ts";
import type { Run } from "../segment/run.ts";
import type { Policy, Verdict } from "../verdict.ts";

/**
 * Judges the runs before the widest gap in the second half of `runs`, and removes them from the
 * list. If they could be the start of a scattered payload, it keeps them to be judged with the
 * rest.
 */
export function judgeEarlyRuns(
  text: string,
  runs: Run[],
  policy: Policy,
  take: (verdict: Verdict) => void,
): void {
  if (policy.expectsPayload) return;
  const gapBefore = (index: number): number => runs[index]!.start - runs[index - 1]!.end;
  let cut = runs.length >> 1;
  for (let index = cut; index < 0.9 * runs.length; index++)
    if (gapBefore(index) >= gapBefore(cut)) cut = index;
  const verdicts = judgeRuns(text, runs.slice(0, cut), policy);
  const goesOn = ({ candidates: [best] }: Verdict): boolean =>
    best !== undefined && best.spans.length > cut >> 2;
  if (verdicts.some(goesOn)) return;
  runs.splice(0, cut);
  verdicts.forEach(take);
}
