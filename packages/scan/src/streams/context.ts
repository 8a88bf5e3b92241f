// Chooses the real text that is read before a window, so that the rules see what they would in the
// whole text.
import {
  Class,
  classOf,
  CONTEXT_UNITS,
  endOfLastControl,
  skipWhile,
  unescaped,
} from "@zalgo/formats/internal";
import { boundaryAt } from "./cuts.ts";
import type { StreamOptions } from "./window.ts";

/** The least text before a window that is read with it. */
const LEAST_CONTEXT = 64;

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

/** Returns the end of `before` to read with `text`. Rules look as far back as they hold text back. */
export function contextFor(text: string, before: string, options: StreamOptions): string {
  const context = endOf(before, LEAST_CONTEXT + 2 * text.length);
  // The neighbours of the first character can be on the line before it.
  const lineStart = before.lastIndexOf("\n", before.length - CONTEXT_UNITS);
  const earlierLines = context.length - (before.length - lineStart - 1);
  // Direction controls are judged with their whole line, so those of earlier lines are left out.
  if (earlierLines > 0)
    return context.slice(afterControls(context.slice(0, earlierLines), options));
  return afterControls(context + text, options) > 0
    ? before.slice(Math.max(0, lineStart))
    : context;
}
