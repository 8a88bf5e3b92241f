// Step 1: one pass that finds a text's stacks of marks and its runs of invisible characters.
import type { Span } from "../format.ts";
import { endOfInvisibles, nextSuspect } from "../unicode/characters.ts";
import { LineDirections } from "../unicode/direction.ts";
import { endOfNeededSequence } from "../unicode/needs.ts";
import { mayHide, opensStack, stackAt, throughJoiners, type Stack } from "../unicode/stacks.ts";
import { OPENER, provenPayloadAt } from "./framed.ts";
import { runAt, type Run } from "./run.ts";
import type { Policy, Verdict } from "./verdict.ts";

/** All that is worth a closer look in a text, each list in order. */
export interface Segments {
  /** Payloads that their frames prove. Their characters are in no stack and no run. */
  readonly proven: Verdict[];
  readonly stacks: Stack[];
  readonly runs: Run[];
}

/** How many runs may gather before some are judged. */
const BATCH = 1 << 15;

/** Sorts the marks and invisible characters of `text`. Whenever there are many runs, `relieve` may take the first away. */
export function segment(text: string, policy: Policy, relieve?: (runs: Run[]) => void): Segments {
  let mostRuns = BATCH;
  const segments: Segments = { proven: [], stacks: [], runs: [] };
  const lines = new LineDirections(text);
  /** The spans of the last proven payload that still lie ahead, last first. */
  let ahead: Span[] = [];
  /** The index of the next character that may open such a payload, or `text.length` if there is none. */
  let nextOpener = -1;

  /** Returns `until`, or the index before it at which a span of a proven payload begins. */
  function untilProven(from: number, until: number): number {
    while (ahead.length === 0) {
      if (nextOpener < from) nextOpener = (text.indexOf(OPENER, from) + 1 || text.length + 1) - 1;
      if (nextOpener >= until) return until;
      const verdict = provenPayloadAt(text, nextOpener, policy);
      if (verdict) segments.proven.push(verdict);
      ahead = verdict?.spans.toReversed() ?? [];
      from = nextOpener + 1;
    }
    return Math.min(until, ahead.at(-1)!.start);
  }

  for (let at = nextSuspect(text, 0); at < text.length; at = nextSuspect(text, at)) {
    const start = at;
    if (ahead.length > 0 && ahead.at(-1)!.start === at) {
      at = ahead.pop()!.end;
    } else if (opensStack(text, at)) {
      let stack = stackAt(text, start);
      // The opener is a combining mark. Only as a stack's last mark can it have digits after it.
      if (text[stack.end - 1] === OPENER || ahead.length > 0)
        stack = { start, end: untilProven(stack.end - 1, stack.end) };
      if (ahead.length === 0) stack = throughJoiners(text, stack);
      if (mayHide(text, stack, policy.expectsPayload)) segments.stacks.push(stack);
      at = stack.end;
    } else if ((at = endOfNeededSequence(text, start)) === start) {
      at = untilProven(start, endOfInvisibles(text, start));
      if (at > start && segments.runs.push(runAt(text, { start, end: at }, lines)) > mostRuns) {
        relieve?.(segments.runs);
        // Doubling keeps the time linear if it takes none.
        mostRuns = Math.max(BATCH, 2 * segments.runs.length);
      }
    }
  }
  return segments;
}
