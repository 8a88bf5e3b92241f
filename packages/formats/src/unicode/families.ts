import { characterStart, widthOf } from "@zalgo/common/internal";
import { isSelector } from "./scripts.ts";

/** The families of invisible characters. No named format mixes two of them. */
export type Family = "zeroWidth" | "fillers" | "selectors" | "tags";

/** Returns the family of an invisible character. */
export function familyOf(codePoint: number): Family {
  if (isSelector(codePoint)) return "selectors";
  if (codePoint >= 0xe0000 && codePoint <= 0xe00ff) return "tags";
  return codePoint === 0x3164 || codePoint === 0xffa0 ? "fillers" : "zeroWidth";
}

/**
 * Each pattern matches a unit that may belong to another family. A regex finds the end of a long
 * run fastest.
 */
const MAYBE_OTHER: Record<Family, RegExp> = {
  zeroWidth: /[^\u200b-\u200f\u202a-\u202e\u2060-\u206f\ufeff]|$/g,
  fillers: /[^\u3164\uffa0]|$/g,
  selectors: /[^\ufe00-\ufe0f\udb40\udd00-\uddef]|$/g,
  tags: /[^\udb40\udc00-\udcff]|$/g,
};

/** Returns the end of the consecutive characters of `family` at `start`, but at most `end`. */
export function endOfFamily(text: string, start: number, end: number, family: Family): number {
  const pattern = MAYBE_OTHER[family];
  // The patterns also pass over lone surrogates, which could lead them far beyond `end`.
  const range = text.slice(0, end);
  let at = start;
  for (let char; at < end && familyOf((char = text.codePointAt(at)!)) === family;) {
    pattern.lastIndex = Math.min(end, at + widthOf(char));
    at = characterStart(range, pattern.exec(range)!.index);
  }
  return Math.min(at, end);
}
