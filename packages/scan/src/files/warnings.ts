// Tells the user what cleaning could not do, or did at a risk.
import { ZalgoError } from "@zalgo/common";
import type { DescribedFinding, Window } from "../streams/window.ts";

/** Receives a position that the user should check after cleaning, and the reason. */
export type Warn = (place: { line: number; column: number }, warning: string) => void;

/** Creates the error for a file that cleaning could break. */
export function uncleanable(reason: string, remedy: string): ZalgoError {
  return new ZalgoError({ code: "uncleanable", reason, remedy });
}

const JOINED =
  "a removal here joins two punctuation characters. In code, check that the meaning is the same.";
const TWO_SIGNS = /^[!-/:-@[-`{-~]{2}$/;

/**
 * Creates a function that cleans the consecutive windows of one text, and warns about risky
 * removals.
 */
export function windowCleaner(warn: Warn): (window: Window) => string {
  let last = "";
  // A very long finding has its own windows, so the characters on its two sides are in different
  // windows.
  let long: DescribedFinding | undefined;
  return (window) => {
    const text = window.cleaned();
    if (long && TWO_SIGNS.test(last + text.charAt(0))) warn(long, JOINED);
    if (text !== "") [last, long] = [text.at(-1)!, undefined];
    if (window.original === "") long ??= window.findings[0];
    for (const finding of window.findings.filter(
      ({ kind, excused }) => kind === "lookalike" && !excused,
    ))
      warn(finding, `left the look-alike ${finding.preview}. Retype it yourself.`);
    for (const place of window.joins?.() ?? []) warn(place, JOINED);
    return text;
  };
}
