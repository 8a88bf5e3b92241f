// Every constant that goes into a score. All are in bits: one more bit is half as likely.

/** The scores at which the reader acts. */
export const THRESHOLD = {
  /** Enough for a caller who knows that there is a payload. */
  plausible: 4,
  /** Enough to report a payload in any text: chance saves this much once in 4,096 tries. */
  certain: 12,
  /** Enough to trust a payload that stands among data which nothing explains. */
  overwhelming: 40,
  /** Two readings that are closer than this are a tie. */
  tie: 1,
  /** A reading that is less than this behind the best is shown as an alternative. */
  close: 12,
  /** A reading that is further behind than this is not worth listing. */
  hopeless: 15,
  /** The least that a valid reading counts for, so that a head start alone can make it plausible. */
  floor: -12,
} as const;

/** What a candidate pays, besides the cost of its payload. */
export const PRICE = {
  /** For being one of the eight or so formats that could have had its characters. */
  format: 3,
  /** For having a fault. About one pasted payload in a thousand is damaged. */
  damage: 10,
  /** For being scattered, in a format whose writers keep their digits together. */
  scattered: 8,
  /** For taking lone characters as digits, when they stand apart from a payload that is whole. */
  straysAsDigits: 16,
  /** For saying where a character stands that it leaves out. Naming the character is extra. */
  leftOut: 6,
  /** For repeating one short text to the end. */
  repeating: 4,
  /** A credit for a frame that is there and fits, besides the digits that the frame explains. */
  wholeFrame: -8,
} as const;

/** What characters cost when they hold no payload. */
export const CHANCE = {
  /** Naming one character of each family. Honest text has hardly any tags. */
  name: { zeroWidth: 2, fillers: 2, selectors: 10, tags: 14 },
  /** Noise has at least this many different characters, so exactly two suggest binary digits. */
  leastVariety: 3,
  /** Noise in a large family has at most this many different characters, or else any. */
  mostVariety: 6,
  /** Saying that some characters are more frequent than others. */
  skewed: 6,
  /** Saying that a short pattern repeats, and how long it is. */
  pattern: 10,
  /** Each repeated character in one run. Padding comes in many short runs, or else ends soon. */
  patternLength: 0.02,
} as const;

/** What combining marks cost when they hold no payload. */
export const MARKS = {
  /** One that a generator of glitch text has picked among the 112 of its block. */
  random: 6.8,
  /** In honest writing: an accent, a mark of phonetics, and any other. */
  accent: 4,
  phonetic: 7,
  other: 13,
  /** Each mark after the fourth on one letter, which writing hardly ever has. */
  surplus: 24,
  /** That the marks are on an E, of all letters. */
  base: 7,
} as const;
