// The one answer to "what does this text hold?", for `detect`, `scan` and `clean` alike.
// docs/reader.md follows one text through the steps: segment, propose, score and choose.
import { mayHideAnything } from "../unicode/characters.ts";
import { judgeRuns } from "./choose.ts";
import { judgeStacks } from "./marks.ts";
import { segment } from "./segment.ts";
import type { Policy, Verdict } from "./verdict.ts";

/** The verdicts on all that `text` has and its writing does not need, in no order. */
export function readText(text: string, policy: Policy): Verdict[] {
  if (!mayHideAnything(text)) return [];
  const { proven, stacks, runs } = segment(text, policy);
  const verdicts = judgeRuns(text, runs, policy);
  if (stacks.length === 0) return proven.length === 0 ? verdicts : proven.concat(verdicts);
  // The character that opens a proven payload is a combining mark, but not part of the stack before it.
  const taken = new Set(proven.flatMap(({ spans }) => spans.map(({ start }) => start)));
  return proven.concat(judgeStacks(text, stacks, policy, taken), verdicts);
}
