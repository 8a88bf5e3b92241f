// The reader's first step: one pass that sorts a text's marks and invisible characters.
import { widthOf } from "@zalgo/common/internal";
import { characterClass } from "../unicode/scripts.ts";
import { addSpan } from "../engine/parse-result.ts";
import type { Span } from "../format.ts";
import { endOfInvisibles, nextSuspect } from "../unicode/characters.ts";
import { LineDirections, type LineDirection } from "../unicode/direction.ts";
import { provenFileAt } from "./files.ts";
import { endOfNeededSequence, LONGEST_HONEST_RUN, Need, needOf } from "../unicode/needs.ts";
import {
  JOINER,
  mayHide,
  opensStack,
  stackAt,
  throughJoiners,
  type Stack,
} from "../unicode/stacks.ts";
import type { Policy, Verdict } from "./verdict.ts";

/** Invisible characters that stand together. */
export interface Run extends Span {
  /** Those of them that the writing has no use for. */
  readonly unneeded: readonly Span[];
  /** Those, and the ones whose use is only plausible. */
  readonly doubtful: readonly Span[];
  /** Its line, if the run has direction controls and that line misleads. */
  readonly misleadingLine: LineDirection | undefined;
}

/** All that is worth a closer look in a text, in order. */
export interface Segments {
  /** Payloads that their frames prove, wherever their characters are. */
  readonly files: Verdict[];
  readonly stacks: Stack[];
  readonly runs: Run[];
}

const NONE: readonly Span[] = [];
const isControl = characterClass("\\p{Bidi_Control}");

/** `spans` and then a range, which joins the last of them if it touches it. */
function withSpan(spans: readonly Span[], start: number, end: number): readonly Span[] {
  if (spans.length === 0) return [{ start, end }];
  const longer = [...spans];
  addSpan(longer, start, end);
  return longer;
}

function runOf(text: string, span: Span, lines: LineDirections): Run {
  const { start, end } = span;
  let [unneeded, doubtful] = [NONE, NONE];
  const isShort = end - start <= LONGEST_HONEST_RUN;
  let misleadingLine: LineDirection | undefined;
  // Writing never needs a long run. At most its first character belongs to the letter before it.
  for (let at = start, next; at < end; at = next) {
    const char = text.codePointAt(at)!;
    const isJudged = isShort || at === start;
    next = isJudged ? at + widthOf(char) : end;
    const need = isJudged ? needOf(text, at, span, lines) : Need.none;
    if (need === Need.sure) continue;
    const isSame = unneeded === doubtful;
    doubtful = withSpan(doubtful, at, next);
    if (need === Need.none) unneeded = isSame ? doubtful : withSpan(unneeded, at, next);
    if (isShort && isControl(char) && lines.at(at).misleads) misleadingLine = lines.at(at);
  }
  return { start, end, unneeded, doubtful, misleadingLine };
}

/** Sorts the marks and invisible characters of `text` into files, stacks and runs. */
export function segment(text: string, policy: Policy): Segments {
  const segments: Segments = { files: [], stacks: [], runs: [] };
  const lines = new LineDirections(text);
  // The characters of the last file that still lie ahead, last first.
  let ahead: Span[] = [];
  /** The length, once there is none left. */
  let nextJoiner = -1;

  /** Looks for a file that begins from `from` on and before `until`. Returns where the rest ends. */
  function untilFile(from: number, until: number): number {
    while (ahead.length === 0) {
      if (nextJoiner < from) nextJoiner = (text.indexOf(JOINER, from) + 1 || text.length + 1) - 1;
      if (nextJoiner >= until) return until;
      const file = provenFileAt(text, nextJoiner, policy);
      if (file) segments.files.push(file);
      ahead = file?.spans.toReversed() ?? [];
      from = nextJoiner + 1;
    }
    return Math.min(until, ahead.at(-1)!.start);
  }

  for (let at = nextSuspect(text, 0); at < text.length; at = nextSuspect(text, at)) {
    const start = at;
    if (ahead.length > 0 && ahead.at(-1)!.start === at) {
      at = ahead.pop()!.end;
    } else if (opensStack(text, at)) {
      let stack = stackAt(text, start);
      // Of a stack's joiners, only the last can have a file's header after it.
      const mayMeetFile = text.charCodeAt(stack.end - 1) === 0x34f || ahead.length > 0;
      if (mayMeetFile) stack = { start, end: untilFile(stack.end - 1, stack.end) };
      if (ahead.length === 0) stack = throughJoiners(text, stack);
      if (mayHide(text, stack, policy)) segments.stacks.push(stack);
      at = stack.end;
    } else if ((at = endOfNeededSequence(text, start)) === start) {
      at = untilFile(start, endOfInvisibles(text, start));
      if (at > start) segments.runs.push(runOf(text, { start, end: at }, lines));
    }
  }
  return segments;
}
