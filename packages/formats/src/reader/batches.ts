// A text can have millions of runs. Judging them in batches keeps the memory that they take small.
import { judgeRuns } from "./choose.ts";
import type { Run } from "./run.ts";
import type { Policy, Verdict } from "./verdict.ts";

/**
 * Judges the first of `runs`, up to the widest gap in their second half, and takes them off the list. If
 * they may be the start of one scattered payload, it leaves them to be judged with the rest.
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
