// Says how far the reader looks from each character. A scanner that reads a text in parts gets the
// same answer as for the whole, if it never cuts the text within such a reach.
import { lastStartingBy } from "@zalgo/common/internal";
import type { Span } from "../../format.ts";
import { byStart, LONGEST_HONEST_RUN } from "../../unicode/characters.ts";
import { GENERIC_MARKS, NEIGHBOURHOOD } from "../../unicode/stacks.ts";
import { isInsideEmoji, Need } from "../../unicode/needs.ts";
import { WIDEST_GAP } from "../choose/choose.ts";
import { NEAR_UNITS } from "../choose/leftovers.ts";
import { OPENER } from "../segment/framed.ts";
import { isNeeded, partsOf, unitsIn, type Run } from "../segment/run.ts";
import { segment } from "../segment/segment.ts";
import { CERTAINTY } from "../verdict.ts";

/**
 * A range of characters that cannot be judged until the text up to the index `until` has arrived.
 */
export interface Reach extends Span {
  readonly until: number;
}

/** The characters that the caller will remove, whatever the following text makes of them. */
export interface Doomed {
  /** The complete messages, in order. */
  readonly messages: readonly Span[];
  /** Whether that also holds for all unneeded characters, or for all invisible ones. */
  readonly others?: "unneeded" | "all" | undefined;
}

/** The most text before a position that can have a reach beyond it. */
export const LOOKBEHIND = 2 * WIDEST_GAP;

/** The rules of `needs.ts` look at most this far from a character, unless they look at its line. */
export const CONTEXT_UNITS = 16;

/** A neighbouring stack starts within this many units, even after characters of two units each. */
const STACK_REACH = 2 * NEIGHBOURHOOD;

const DIRECTION_CONTROL = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/;

const INVISIBLES = /* @__PURE__ */ new RegExp("\\p{DI}{1,9999}", "gu");

const reaching = ({ start, end }: Span, units: number): Reach => ({
  start,
  end,
  until: end + units,
});

const hasControl = (text: string, { start, end }: Span): boolean =>
  end - start <= LONGEST_HONEST_RUN && DIRECTION_CONTROL.test(text.slice(start, end));

/** Returns the end of the last run in `text` that is judged with its whole line, or 0 if none is. */
export function endOfLastControl(text: string): number {
  let end = 0;
  for (const { index, 0: run } of text.matchAll(INVISIBLES))
    if (hasControl(text, { start: index, end: index + run.length })) end = index + run.length;
  return end;
}

const isPlausible = (run: Run): boolean =>
  unitsIn(partsOf(run, Need.plausible)) > unitsIn(partsOf(run));

/**
 * Marks on neighbouring letters are judged together, as in glitch text. Only a cluster or a tall
 * pile can continue on the next line.
 */
function* reachesOfMarks(text: string, stacks: readonly Span[]): Generator<Reach> {
  const withBase = ({ start, end }: Span): Span => ({ start: start - 1, end });
  for (const stack of stacks) yield reaching(withBase(stack), STACK_REACH);
  for (const { index: start, 0: marks } of text.matchAll(new RegExp(`[${GENERIC_MARKS}]+`, "g"))) {
    const end = start + marks.length;
    const toNextLine = text.slice(end, end + STACK_REACH).search(/[\r\n]/) + 1;
    yield reaching(withBase({ start, end }), toNextLine || STACK_REACH);
  }
}

/** Returns the reach of everything in `text` that the following text can change. */
export function reachesIn(text: string, { messages, others }: Doomed): Reach[] {
  const { runs: all, stacks, proven } = segment(text, CERTAINTY);
  const isInMessage = ({ start, end }: Span): boolean =>
    (messages[lastStartingBy(messages, start, (each) => each.start)]?.end ?? 0) >= end;
  const reaches = [...reachesOfMarks(text, stacks)];
  const addIfOpen = (reach: Reach): unknown => reach.until > text.length && reaches.push(reach);

  // The character that opens a payload can look like a mark of the cover until its digits follow.
  const start = text.lastIndexOf(OPENER);
  const opener = { start, end: start + 1 };
  const isRun = all.some((run) => run.start <= start && start < run.end && !isNeeded(run));
  if (start >= 0 && !isRun && !isInMessage(opener) && others !== "all")
    reaches.push(reaching(opener, WIDEST_GAP));

  const unneeded = all.filter((run) => !isNeeded(run));
  const runs = all.filter(
    (run) => !partsOf(run, Need.plausible).every(isInMessage) || isNeeded(run),
  );
  // A joiner that real writing could need may still turn out to be a digit of a payload, and is
  // then removed with it.
  const mayLendDigits =
    unneeded.length > 1 && runs.some((run) => isNeeded(run) && !isInsideEmoji(text, run.start));
  const isSettled = others === "all" || (others === "unneeded" && !mayLendDigits);
  const lineStart = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r"));
  const data = [...unneeded, ...proven.flatMap(({ spans }) => spans)].sort(byStart);
  for (const run of runs) {
    if (!isNeeded(run)) {
      if (isSettled) addIfOpen(reaching(run, CONTEXT_UNITS));
      else reaches.push(reaching(run, WIDEST_GAP));
    }
    if (others === "all") continue;
    if (run.start > lineStart && hasControl(text, run)) addIfOpen(reaching(run, WIDEST_GAP));
    if (!isPlausible(run)) continue;
    // Such a character is removed if data turns out to surround it.
    const near = data[lastStartingBy(data, run.end + NEAR_UNITS, (each) => each.start)];
    if (near && near.end + NEAR_UNITS >= run.start)
      reaches.push(reaching({ start: run.start, end: Math.max(run.end, near.end) }, WIDEST_GAP));
    else addIfOpen(reaching(run, NEAR_UNITS / 2 + 1));
  }
  return reaches;
}
