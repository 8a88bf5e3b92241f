// The constants of the scoring model, apart from the cost of a payload's own bytes, which is in
// `language`. They are in bits: one more bit means half as likely. Limits on lengths and distances are
// not scores, and stand beside the code that uses them.

/** The scores at which the reader makes its decisions. */
export const THRESHOLD = {
  /** Enough if the caller knows that the text has a payload. */
  plausible: 4,
  /** Enough to report a payload in arbitrary text. Chance reaches this once in 4,096 tries. */
  certain: 12,
  /** Enough to trust a payload that is surrounded by unexplained data. */
  overwhelming: 40,
  /** Two readings that are closer than this are a tie. */
  tie: 1,
  /** A reading within this many bits of the best is shown as an alternative. */
  close: 12,
  /**
   * A message is only a guess if a cut inside its last character is within this many bits. With
   * `close`, every message that ends in a digit or a sign would be one.
   */
  closeCut: 5,
  /** A reading that is further behind the best than this is not listed. */
  hopeless: 15,
  /** The lowest rank of a valid reading, so that a head start alone can make it plausible. */
  floor: -12,
} as const;

/** What a candidate pays in addition to the cost of its payload. */
export const PRICE = {
  /** For choosing one of the eight or so formats that could use the same characters. */
  format: 3,
  /** For being damaged. About one pasted payload in a thousand is. */
  damage: 10,
  /** For being cut short, which is the commonest damage, because fields have length limits. */
  cut: 7,
  /** For a character that damage has made unreadable. It is the cost of a rare one. */
  lostCharacter: 16,
  /** For being scattered, in a format whose encoders write one run. */
  scattered: 8,
  /** For adding isolated characters to a payload that is complete without them. */
  straysAsDigits: 16,
  /** For the position of each character that it skips. Which character it is costs extra. */
  leftOut: 6,
  /** For a payload that is one short text repeated. */
  repeating: 4,
  /** A bonus for a valid header or checksum, in addition to the digits that it explains. */
  wholeFrame: -8,
} as const;

/**
 * The head start of a format that `detect` supported before its look-alikes were added. Users have
 * stored such texts, so another reading must be 2 ** 16 times as likely to replace it.
 */
export const ESTABLISHED = 16;

/** How unlikely the options of a named format are. */
export const OPTIONS = {
  /** One of two modes, or the default scheme. */
  mode: 1,
  /** subliminal's JSON without the marker before it. */
  salvaged: 4,
  /** For 330k, other digits than its default: just those that occur, or more. */
  ownDigits: 7,
  unseenDigits: 10,
  /** The lead that each other option needs over its default, if both give a valid reading. */
  defaultsLead: 8,
} as const;

/** How unlikely each feature of a scheme is, based on a survey of 56 public encoders. */
export const RARITY = {
  /** Any scheme other than the default. */
  homeMade: 3,
  /** A fixed width other than that of one byte. */
  width: 2,
  latin1: 2,
  lowFirst: 4,
  /**
   * A length field. A one-byte field costs more, because it is rarer and could be the first letter.
   */
  length: 3,
  byteLength: 6,
  /** Each character of a filler, a separator or a space marker. */
  between: 3,
  /** Each character of a prefix or suffix that occurs nowhere else. */
  frame: 7,
  /** Each whole unit that marks the start or the end, such as NUL. */
  marker: 4,
  /** Any other digits around the message. */
  spareDigits: 10,
  /**
   * Each bit of such digits, when they are compared with damage, which also leaves part of a unit.
   * Public schemes have one or two such bits.
   */
  oddBit: 2,
  /**
   * Each distinct non-ASCII letter, unless the message is valid UTF-8. The language model prices
   * these too low for such a wide search.
   */
  character: 2,
} as const;

/** What decoded text may cost, for each character. */
export const TEXT = {
  /** A wrong reading with several digits per byte never gives a long text that is this cheap. */
  plainly: 5.5,
  /** Latin text that costs more than this is not natural language. */
  gibberish: 6.4,
  /** With a free choice of digits, text must cost less than this fraction of what they can hold. */
  shareOfCapacity: 0.7,
} as const;

/** What invisible characters cost if they hold no payload. */
export const CHANCE = {
  /**
   * The cost of identifying one character of each family. Ordinary text almost never contains tags.
   */
  name: { zeroWidth: 2, fillers: 2, selectors: 10, tags: 14 },
  /**
   * Noise is assumed to use at least this many distinct characters, so exactly two suggest binary
   * digits.
   */
  leastVariety: 3,
  /** Noise in a large family uses either at most this many distinct characters, or all of them. */
  mostVariety: 6,
  /** For choosing the model in which some characters are more frequent than others. */
  skewed: 6,
  /** For choosing the model in which a short pattern repeats, and for the pattern's length. */
  pattern: 10,
  /** For each repeated character in one run. Real padding comes in short runs. */
  patternLength: 0.02,
} as const;

/** What combining marks cost if they hold no payload. */
export const MARKS = {
  /** A mark that a glitch text generator picked at random from the 112 in its block. */
  random: 6.8,
  /** A mark in ordinary writing: an accent, a phonetic mark, or any other. */
  accent: 4,
  phonetic: 7,
  other: 13,
  /** Each mark after the fourth on one letter, which ordinary writing almost never has. */
  surplus: 24,
  /** For the base letter being an E rather than any other letter. */
  base: 7,
} as const;
