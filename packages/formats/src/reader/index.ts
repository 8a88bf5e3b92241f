// The one answer to "what does this text hold?", for `detect`, `scan` and `clean` alike:
//
//   text --gather--> groups --read--> readings --weigh--> verdicts
import { mayHideAnything } from "../unicode/characters.ts";
import { gather } from "./segment.ts";
import { judgeRuns } from "./invisibles.ts";
import { judgeStacks } from "./marks.ts";
import type { Demand, Verdict } from "./verdict.ts";

/** The verdicts on all that `text` has and its writing does not need, in no order. */
export function readText(text: string, demand: Demand): Verdict[] {
  if (!mayHideAnything(text)) return [];
  const { files, stacks, runs } = gather(text, demand);
  // zwc's delimiter, U+034F, is a combining mark. Where it opens a zwc payload, it is not part of
  // the stack before it.
  const taken = new Set(
    stacks.length > 0 ? files.flatMap(({ spans }) => spans.map(({ start }) => start)) : [],
  );
  return [...files, ...judgeStacks(text, stacks, demand, taken), ...judgeRuns(text, runs, demand)];
}
