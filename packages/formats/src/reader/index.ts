// The one answer to "what does this text hold?", for `detect`, `scan` and `clean` alike:
//
//   text --gather--> groups --read--> readings --weigh--> verdicts
import { mayHideAnything } from "../unicode/characters.ts";
import { segment } from "./segment.ts";
import { judgeRuns } from "./invisibles.ts";
import { judgeStacks } from "./marks.ts";
import type { Policy, Verdict } from "./verdict.ts";

/** The verdicts on all that `text` has and its writing does not need, in no order. */
export function readText(text: string, policy: Policy): Verdict[] {
  if (!mayHideAnything(text)) return [];
  const { files, stacks, runs } = segment(text, policy);
  // zwc's delimiter, U+034F, is a combining mark. Where it opens a zwc payload, it is not part of
  // the stack before it.
  const taken = new Set(
    stacks.length > 0 ? files.flatMap(({ spans }) => spans.map(({ start }) => start)) : [],
  );
  return [...files, ...judgeStacks(text, stacks, policy, taken), ...judgeRuns(text, runs, policy)];
}
