import { widthOf } from "@zalgo/common/internal";
import type { Span } from "../../format.ts";
import { LONGEST_HONEST_RUN } from "../../unicode/characters.ts";
import type { LineDirection, LineDirections } from "../../unicode/direction.ts";
import { Need, needOf } from "../../unicode/needs.ts";
import { characterClass } from "../../unicode/scripts.ts";

/** A sequence of consecutive invisible characters. */
export interface Run extends Span {
  /**
   * The {@link Need} of each of the first units, packed in two bits each. A text can have millions
   * of runs, so this is a number instead of an array.
   */
  readonly needs: number;
  /**
   * The run's line, if the run contains direction controls and that line is displayed misleadingly.
   */
  readonly misleadingLine: LineDirection | undefined;
}

const isControl = characterClass("\\p{Bidi_Control}");

/** Builds the run at `span`, and records how much the visible text needs each character. */
export function runAt(text: string, span: Span, lines: LineDirections): Run {
  const { start, end } = span;
  const isShort = end - start <= LONGEST_HONEST_RUN;
  let needs = 0;
  let misleadingLine: LineDirection | undefined;
  // Writing never needs a long run. At most, its first character belongs to the preceding letter.
  for (let at = start, char; at < (isShort ? end : start + 1); at += widthOf(char)) {
    char = text.codePointAt(at)!;
    const need = needOf(text, at, span, lines);
    needs |= (char > 0xffff ? need | (need << 2) : need) << (2 * (at - start));
    if (need !== Need.sure && isShort && isControl(char) && lines.at(at).misleads)
      misleadingLine = lines.at(at);
  }
  return { start, end, needs, misleadingLine };
}

/** Returns the total length of `spans`. */
export function unitsIn(spans: readonly Span[]): number {
  return spans.reduce((sum, { start, end }) => sum + end - start, 0);
}

/** Returns the parts of `run` whose {@link Need} is at most `most`. */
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

/** Returns the parts of `runs` that the visible text does not certainly need. */
export function allPartsOf(runs: readonly Run[]): Span[] {
  const parts: Span[] = [];
  for (const run of runs) parts.push(...partsOf(run, Need.plausible));
  return parts;
}

/**
 * Returns the parts of `run` that could be digits. The first character of a long run usually is
 * one.
 */
export function digitsOf(run: Run): Span[] {
  return partsOf(run, run.end - run.start > LONGEST_HONEST_RUN ? Need.plausible : Need.none);
}

/** Returns whether the visible text could need every character of `run`. */
export function isNeeded(run: Run): boolean {
  return run.needs !== 0 && partsOf(run).length === 0;
}
