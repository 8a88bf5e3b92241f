// Step 1 of the reader: find a text's stacks of marks and its runs of invisible characters, in one
// pass.
import type { Span } from "../../format.ts";
import { endOfInvisibles, nextSuspect } from "../../unicode/characters.ts";
import { LineDirections } from "../../unicode/direction.ts";
import { endOfNeededSequence } from "../../unicode/needs.ts";
import { mayHide, opensStack, stackAt, throughJoiners, type Stack } from "../../unicode/stacks.ts";
import { OPENER, provenPayloadAt } from "./framed.ts";
import { runAt, type Run } from "./run.ts";
import type { Policy, Verdict } from "../verdict.ts";

/** Everything in a text that needs a closer look. Each list is sorted by position. */
export interface Segments {
  /**
   * Payloads that a header and checksum prove. Their characters are not part of any stack or run.
   */
  readonly proven: Verdict[];
  readonly stacks: Stack[];
  readonly runs: Run[];
}

/** The number of runs that are collected before some are judged. */
const BATCH = 1 << 15;

/**
 * Segments `text`. When many runs have accumulated, it calls `onManyRuns`, which may judge and remove
 * the first ones.
 */
export function segment(
  text: string,
  policy: Policy,
  onManyRuns?: (runs: Run[]) => void,
): Segments {
  let mostRuns = BATCH;
  const segments: Segments = { proven: [], stacks: [], runs: [] };
  const lines = new LineDirections(text);
  /** The remaining spans of the latest proven payload, in reverse order. */
  let ahead: Span[] = [];
  /**
   * The index of the next character that could start a proven payload, or `text.length` if there is
   * none.
   */
  let nextOpener = -1;

  /**
   * Returns the start of the next span of a proven payload, or `until` if none starts before that.
   */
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
      // The opening character is a combining mark, so it can be the last mark of a stack and have
      // digits after it.
      if (text[stack.end - 1] === OPENER || ahead.length > 0)
        stack = { start, end: untilProven(stack.end - 1, stack.end) };
      if (ahead.length === 0) stack = throughJoiners(text, stack);
      if (mayHide(text, stack, policy.expectsPayload)) segments.stacks.push(stack);
      at = stack.end;
    } else if ((at = endOfNeededSequence(text, start)) === start) {
      at = untilProven(start, endOfInvisibles(text, start));
      if (at > start && segments.runs.push(runAt(text, { start, end: at }, lines)) > mostRuns) {
        onManyRuns?.(segments.runs);
        // If no runs were removed, doubling the limit keeps the total time linear.
        mostRuns = Math.max(BATCH, 2 * segments.runs.length);
      }
    }
  }
  return segments;
}
