// Chooses the real text that is read before a window, so that the rules see what they would in the
// whole text.
import {
  Class,
  classOf,
  CONTEXT_UNITS,
  endOfLastControl,
  NEAR_UNITS,
  skipWhile,
  unescaped,
} from "@zalgo/formats/internal";
import { EXCUSE } from "../layers/excuses.ts";
import { boundaryAt } from "./cuts.ts";
import type { StreamOptions } from "./window.ts";

/** The text that is needed is read with this much more, so that its own neighbours are real too. */
const MARGIN = 48;

const isHidden = (codePoint: number): boolean => classOf(codePoint) !== Class.visible;

/** Returns about the last `length` units of `text`, but not the end of a run without its start. */
export function endOf(text: string, length: number): string {
  if (length >= text.length) return text;
  const start = boundaryAt(text, text.length - length);
  return text.slice(skipWhile(text, start, text.length, isHidden));
}

function afterControls(text: string, { also }: StreamOptions): number {
  if (!also?.includes("escaped")) return endOfLastControl(text);
  const { plain, indexInText } = unescaped(text);
  return indexInText(endOfLastControl(plain));
}

/**
 * Returns the end of `before`, as context for `text`. A rule looks back as far as it looks ahead.
 * `sinceFinding` is the distance from the last finding that was passed on.
 */
export function contextFor(
  text: string,
  before: string,
  sinceFinding: number,
  options: StreamOptions,
): string {
  if (before === "") return before;
  // A joiner or soft hyphen near hidden data is removed with it, so the rules must still see data
  // that has already been passed on.
  const least = sinceFinding <= NEAR_UNITS ? sinceFinding + NEAR_UNITS : CONTEXT_UNITS;
  // The previous line may have a `zalgo-ignore-next-line` comment.
  const excuse = options.allowInline ? before.lastIndexOf(EXCUSE) : -1;
  if (excuse >= 0 && before.slice(excuse).split("\n", 3).length < 3)
    return before.slice(
      Math.max(0, before.lastIndexOf("\n", Math.min(excuse, before.length - least))),
    );
  const context = endOf(before, least + MARGIN + 2 * text.length);
  const lineStart = before.lastIndexOf("\n", before.length - least);
  const earlierLines = context.length - (before.length - lineStart - 1);
  // Direction controls are judged with their whole line, so those of earlier lines are left out.
  if (earlierLines > 0)
    return context.slice(afterControls(context.slice(0, earlierLines), options));
  return afterControls(context + text, options) > 0
    ? before.slice(Math.max(0, lineStart))
    : context;
}
