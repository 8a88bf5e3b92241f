// Tells the user what cleaning could not do, or did at a risk.
import { ZalgoError } from "@zalgo/common";
import type { Place } from "@zalgo/common/internal";
import { isRemovable } from "../edits.ts";
import { json } from "../layers/json.ts";
import { JsonKeys } from "../layers/keys.ts";
import { allHitsIn, layerOf } from "../layers/read.ts";
import type { Settings } from "../scan.ts";
import { placeAfter, type DescribedFinding, type Window } from "../streams/window.ts";

/** Receives a position that the user should check after cleaning, and the reason. */
export type Warn = (place: { line: number; column: number }, warning: string) => void;

/** Creates the error for a file that cleaning could break. */
export function uncleanable(reason: string, remedy: string): ZalgoError {
  return new ZalgoError({ code: "uncleanable", reason, remedy });
}

const JOINED =
  "a removal here joins two punctuation characters. In code, check that the meaning is the same.";
const TWO_SIGNS = /^[!-/:-@[-`{-~]{2}$/;

const LEFT_ESCAPES =
  "left hidden characters that are written as escapes. To remove them, add --also escaped.";

/** Returns the index of the first hit in a cleaned text that is reported only with the check `escaped`. */
function firstEscapedHit(cleaned: string, options: Settings): number | undefined {
  const layer = layerOf(options);
  if (!layer || options.also?.includes("escaped") || !/\\[uUx]|&/.test(cleaned)) return undefined;
  return allHitsIn(cleaned, options, true).find((hit) => hit.escaped && isRemovable(hit))?.spans[0]!
    .start;
}

/**
 * Creates a function that cleans the consecutive windows of one text, and warns about risky
 * removals and about what it leaves. It throws if two keys of JSON would become equal.
 */
export function windowCleaner(options: Settings, warn: Warn): (window: Window) => string {
  const keys = layerOf(options) === json ? new JsonKeys() : undefined;
  /** The position in the cleaned text, which is followed until an escape has been left there. */
  let place: Place | undefined = layerOf(options) && { index: 0, line: 1, column: 1 };
  let last = "";
  // A very long finding has its own windows, so the characters on its two sides are in different
  // windows.
  let long: DescribedFinding | undefined;
  return (window) => {
    const text = window.cleaned();
    keys?.check(window.original, text);
    if (place) {
      const left = firstEscapedHit(text, options);
      place = placeAfter(place, text.slice(0, left));
      if (left !== undefined) {
        warn(place, LEFT_ESCAPES);
        place = undefined;
      }
    }
    if (long && TWO_SIGNS.test(last + text.charAt(0))) warn(long, JOINED);
    if (text !== "") [last, long] = [text.at(-1)!, undefined];
    if (window.original === "") long ??= window.findings[0];
    for (const finding of window.findings.filter(
      ({ kind, excused }) => kind === "lookalike" && !excused,
    ))
      warn(finding, `left the look-alike ${finding.preview}. Retype it yourself.`);
    for (const join of window.joins?.() ?? []) warn(join, JOINED);
    return text;
  };
}
