// Says how far past the end of a text the reader may still look. A scanner that reads a text in parts
// gets the same answer as for the whole, if it splits the text only beyond that.
import { joined } from "../../unicode/characters.ts";
import { isGeneric, NEIGHBOURHOOD, stackBefore } from "../../unicode/stacks.ts";
import { WIDEST_GAP } from "../choose/choose.ts";
import { readText } from "../index.ts";
import { isWholeMessage } from "../propose/single-runs.ts";
import { OPENER } from "../segment/framed.ts";
import type { Verdict } from "../verdict.ts";

/** The most text before a position that decides how far the reader looks past it. */
export const LOOKBEHIND = 2 * WIDEST_GAP;

/** A neighbouring stack starts within this many units, even after characters of two units each. */
const STACK_REACH = 2 * NEIGHBOURHOOD;

/** What the reader may still need after a text. */
export interface Reach {
  /** Whether the text has any verdict, even a stray. */
  readonly hasVerdict: boolean;
  /** The number of following units in which a character could change the verdicts on the text. */
  readonly units: number;
}

/** Returns how many units after a verdict a character could join it. */
function reachAfter(text: string, verdict: Verdict): number {
  const { kind, spans, candidates } = verdict;
  // Marks are covered by the stack at the end of the text.
  if (kind === "marks" || kind === "normalized" || candidates[0]?.format.startsWith("zalgo"))
    return 0;
  // The rest of the line decides what a few direction controls mean.
  if (kind === "bidi" || (kind === "stray" && /^\p{Bidi_C}+$/u.test(joined(text, spans)))) return 0;
  const isWhole =
    kind === "payload" && spans.length === 1 && isWholeMessage({ payloads: [verdict] });
  return isWhole ? 0 : WIDEST_GAP;
}

/** Returns how far a stack near the end of `text` reaches, if it could be part of glitch text. */
function reachOfLastStack(text: string, hasVerdict: boolean): number {
  // The position after one more letter is where the nearest neighbour could start.
  const stack = stackBefore(`${text}x`, { start: text.length + 1, end: text.length + 1 });
  const mayJoin = stack && (hasVerdict || isGeneric(text.codePointAt(stack.start)!));
  return mayJoin ? stack.end + STACK_REACH - text.length : 0;
}

/** Returns what the reader may still need after `text`. */
export function reachOf(text: string, namedOnly?: boolean): Reach {
  const verdicts = readText(text, { expectsPayload: false, wantsStrays: true, namedOnly });
  const hasVerdict = verdicts.length > 0;
  const endOf = ({ spans }: Verdict): number => spans.at(-1)!.end;
  let end = text.length + reachOfLastStack(text, hasVerdict);
  for (const verdict of verdicts) end = Math.max(end, endOf(verdict) + reachAfter(text, verdict));
  // The character that opens a payload can look like a mark of the cover until its digits follow.
  const opener = text.lastIndexOf(OPENER);
  if (opener >= 0 && !verdicts.some((each) => each.kind === "payload" && endOf(each) > opener))
    end = Math.max(end, opener + WIDEST_GAP);
  return { hasVerdict, units: Math.max(0, end - text.length) };
}
