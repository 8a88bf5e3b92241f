import { widthOf } from "@zalgo/common/internal";
import type { Span } from "../format.ts";
import type { LineDirection, LineDirections } from "../unicode/direction.ts";
import { LONGEST_HONEST_RUN, Need, needOf } from "../unicode/needs.ts";
import { characterClass } from "../unicode/scripts.ts";

/** Invisible characters that stand together. */
export interface Run extends Span {
  /**
   * The {@link Need} for each of its first units, in two bits each. A text may have millions of
   * runs, so this is a number and not a list.
   */
  readonly needs: number;
  /** Its line, if the run has direction controls and that line misleads. */
  readonly misleadingLine: LineDirection | undefined;
}

const isControl = characterClass("\\p{Bidi_Control}");

/** The run at `span`, with how much the writing needs each of its characters. */
export function runAt(text: string, span: Span, lines: LineDirections): Run {
  const { start, end } = span;
  const isShort = end - start <= LONGEST_HONEST_RUN;
  let needs = 0;
  let misleadingLine: LineDirection | undefined;
  // Writing never needs a long run. At most its first character belongs to the letter before it.
  for (let at = start, char; at < (isShort ? end : start + 1); at += widthOf(char)) {
    char = text.codePointAt(at)!;
    const need = needOf(text, at, span, lines);
    needs |= (char > 0xffff ? need | (need << 2) : need) << (2 * (at - start));
    if (need !== Need.sure && isShort && isControl(char) && lines.at(at).misleads)
      misleadingLine = lines.at(at);
  }
  return { start, end, needs, misleadingLine };
}

/** How many units `spans` have together. */
export function unitsIn(spans: readonly Span[]): number {
  return spans.reduce((sum, { start, end }) => sum + end - start, 0);
}

/** The parts of `run` that the writing needs no more than `most`. */
export function partsOf(run: Run, most: number = Need.none): Span[] {
  if (run.needs === 0) return [run];
  const parts: Span[] = [];
  let from = run.start;
  for (let at = from, { needs } = run; needs > 0; at++, needs >>= 2) {
    if ((needs & 3) <= most) continue;
    if (at > from) parts.push({ start: from, end: at });
    from = at + 1;
  }
  if (from < run.end) parts.push({ start: from, end: run.end });
  return parts;
}

/** The parts of all of `runs` that the writing needs no more than `most`. */
export function allPartsOf(runs: readonly Run[], most: number = Need.none): Span[] {
  const parts: Span[] = [];
  for (const run of runs) parts.push(...partsOf(run, most));
  return parts;
}

/** The parts of `run` that may well be digits. The first character of a long run usually is one. */
export function digitsOf(run: Run): Span[] {
  return partsOf(run, run.end - run.start > LONGEST_HONEST_RUN ? Need.plausible : Need.none);
}

/** Whether the writing has a use for every character of `run`. */
export function isNeeded(run: Run): boolean {
  return run.needs !== 0 && partsOf(run).length === 0;
}
