import { isSelector } from "./scripts.ts";

/** Invisible characters of one kind. No format mixes two families. */
export interface Family {
  /** What it costs noise to name one of them, in bits. Honest text has hardly any tags. */
  readonly nameBits: number;
}

const ZERO_WIDTH: Family = { nameBits: 2 };
const FILLERS: Family = { nameBits: 2 };
const SELECTORS: Family = { nameBits: 10 };
const TAGS: Family = { nameBits: 14 };

/** The family of an invisible character. */
export function familyOf(codePoint: number): Family {
  if (isSelector(codePoint)) return SELECTORS;
  if (codePoint >= 0xe0000 && codePoint <= 0xe007f) return TAGS;
  return codePoint === 0x3164 || codePoint === 0xffa0 ? FILLERS : ZERO_WIDTH;
}
