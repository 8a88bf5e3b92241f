import type { Settings } from "./options.ts";

/** Is called with each character of the cover. Returns true where the typo for `wanted` belongs. */
export type Placement = (char: string, wanted: string) => boolean;

// Combining marks count as part of the word.
const WORD_CHARACTER = /[\p{L}\p{M}\p{Nd}_'-]/u;

/** Returns whether two characters are equal, ignoring case. */
export function sameLetter(a: string, b: string): boolean {
  return a === b || a.toLowerCase() === b.toLowerCase();
}

function everyNthCharacter(kept: number): Placement {
  let seen = 0;
  return () => ++seen % (kept + 1) === 0;
}

function everyNthWord(step: number): Placement {
  let word = -1;
  let inWord = false;
  return (char) => {
    const wasInWord = inWord;
    inWord = WORD_CHARACTER.test(char);
    return inWord && !wasInWord && ++word > 0 && word % step === 0;
  };
}

function matchAfterWords(words: number): Placement {
  let passed = 0;
  // After a typo, the rest of its word does not count towards the word offset.
  let position: "between" | "whole word" | "rest of word" = "between";
  return (char, wanted) => {
    const inWord = WORD_CHARACTER.test(char);
    if (!inWord && position === "whole word") passed++;
    if (!inWord) position = "between";
    else if (position === "between") position = "whole word";
    if (passed < words || !sameLetter(char, wanted)) return false;
    passed = 0;
    if (inWord) position = "rest of word";
    return true;
  };
}

/** Creates the {@link Placement} for the settings, positioned at the start of the cover. */
export function placementFor({
  displacementStrategy,
  charOffset,
  wordOffset,
}: Settings): Placement {
  if (displacementStrategy === "char-offset") return everyNthCharacter(charOffset);
  return displacementStrategy === "word-offset"
    ? everyNthWord(wordOffset)
    : matchAfterWords(wordOffset);
}
