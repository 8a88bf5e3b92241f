// The table of rules that say which invisible characters real writing needs.
import { characterStart, codePointBefore, widthOf } from "@zalgo/common/internal";
import {
  characterClass,
  emojiPattern,
  flagTagsAt,
  isIdeograph,
  marksWordBreaks,
  usesJoiners,
} from "./scripts.ts";
import type { Span } from "../format.ts";
import {
  Class,
  classOf,
  codePointAt,
  isInvisible,
  LONGEST_HONEST_RUN,
  skipMatch,
} from "./characters.ts";
import { isNumbersMark, type LineDirections } from "./direction.ts";

/** How much the visible text needs an invisible character. */
export const Need = {
  none: 0,
  /**
   * The character has a use here, but would almost anywhere. It is removed if scattered data
   * surrounds it.
   */
  plausible: 1,
  /** The neighbouring script or emoji requires the character. */
  sure: 2,
} as const;

/** An invisible character with its surroundings. */
interface Context {
  readonly text: string;
  readonly index: number;
  /** The run of invisible characters that contains it. */
  readonly run: Span;
  /** The code points before and after the run, or -1 at either end of the text. */
  readonly before: number;
  readonly after: number;
  readonly lines: LineDirections;
}

interface Rule {
  /** The characters that the rule applies to, in the syntax of a regex class. */
  readonly characters: string;
  readonly need: number;
  /**
   * The longest run in which the rule applies. If absent, it applies to the first character of any
   * run.
   */
  readonly longest?: number;
  readonly when: (context: Context) => boolean;
}

type Test = (codePoint: number) => boolean;
const after = (test: Test) => (context: Context) => test(context.before);
const beside = (test: Test) => (context: Context) => test(context.before) || test(context.after);
const between = (test: Test) => (context: Context) => test(context.before) && test(context.after);
/**
 * Tests the three characters on each side, because a space or punctuation can separate the
 * character from its word.
 */
const near = (test: Test) => (context: Context) => {
  const { text, run } = context;
  for (let i = 1; i <= 3; i++) {
    if (test(codePointBefore(text, run.start + 1 - i)) || test(codePointAt(text, run.end - 1 + i)))
      return true;
  }
  return false;
};

const isDecimal = characterClass("\\p{Nd}");
const isRightToLeft = characterClass("\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc");
/** Latin and Chinese share some accents and punctuation with other scripts, and need no joiners. */
const isShared = characterClass("\\p{scx=Latn}\\p{scx=Hani}");
/** Digits have no joining forms, so a joiner between two of them has no effect. */
const isShaped: Test = (char) => usesJoiners(char) && !isDecimal(char) && !isShared(char);
const hasWordBreaks: Test = (char) => marksWordBreaks(char) && !isShared(char);
const isPictograph = characterClass("\\p{Extended_Pictographic}\\p{Emoji_Modifier}");
const isSymbol = characterClass("\\p{S}\\p{P}\\p{Emoji}");
const hasStandardVariants = characterClass(
  "\\p{Ideographic}\\p{Math}\\p{scx=Mymr}\\p{scx=Phag}\\p{scx=Mani}\\p{scx=Egyp}\\u2018-\\u201d\\u3001\\u3002\\uff01-\\uff1f",
);
const MATHS = /[\p{Math}\p{N}(]/u;

/** Invisible operators are plausible near a digit, a bracket or a mathematical symbol. */
function isInMaths({ text, index }: Context): boolean {
  return MATHS.test(text.slice(Math.max(0, index - 12), index + 12).replace(/\p{DI}/gu, ""));
}

const LETTER = "[\\p{L}\\p{M}\\p{N}]";
/** Matches a soft hyphen with only single letters beside it, to the word's end or for three letters. */
const SPELT_OUT =
  `(?<=${LETTER})(?<!${LETTER}{2}(?:\\xad${LETTER}){0,2})\\xad+` +
  `(?=${LETTER})(?!(?:${LETTER}\\xad){0,2}${LETTER}{2})`;
let speltOut: RegExp | undefined;

/**
 * Returns whether a soft hyphen stands among single letters. Real syllables are longer, although a
 * word can begin or end with a short one or two.
 */
function separatesSingleLetters({ text, run, before, after: next }: Context): boolean {
  const [start, end] = [run.start - widthOf(before), run.end + widthOf(next)];
  if (isInvisible(codePointBefore(text, start)) && isInvisible(codePointAt(text, end))) return true;
  speltOut ??= new RegExp(SPELT_OUT, "uy");
  speltOut.lastIndex = run.start;
  return speltOut.test(text);
}

/** Returns whether the character does not recur early in its run. A digit would. */
function isUnique({ text, index, run }: Context): boolean {
  return !text.slice(index + 1, Math.min(run.end, index + 256)).includes(text[index]!);
}

const { plausible, sure } = Need;
const ownedBy = (characters: string, script: string, longest: number): Rule => ({
  characters,
  need: sure,
  longest,
  when: beside(characterClass(script)),
});

/** The first matching rule determines a character's {@link Need}. */
const RULES: readonly Rule[] = [
  // Variation selectors. No ideograph has more than 32 variants.
  {
    characters: "\\ufe0e\\ufe0f",
    need: sure,
    when: after((base) => base > 0x7f && isSymbol(base)),
  },
  { characters: "\\ufe00-\\ufe06", need: sure, when: after(hasStandardVariants) },
  { characters: "\\u{e0100}-\\u{e011f}", need: sure, when: after(isIdeograph) },
  {
    characters: "\\ufe00\\ufe0e\\ufe0f",
    need: plausible,
    longest: 1,
    when: after((base) => base > 0x7f || "#*0123456789".includes(String.fromCharCode(base))),
  },

  // Joiners and word breaks.
  {
    characters: "\\u200d",
    need: sure,
    longest: 2,
    when: (context) => context.index + 1 === context.run.end && between(isPictograph)(context),
  },
  {
    characters: "\\u200c\\u200d",
    need: sure,
    longest: LONGEST_HONEST_RUN,
    when: beside(isShaped),
  },
  {
    characters: "\\u200b\\u2060",
    need: sure,
    longest: LONGEST_HONEST_RUN,
    when: beside(hasWordBreaks),
  },
  {
    characters: "\\u200c\\u200d",
    need: plausible,
    longest: LONGEST_HONEST_RUN,
    when: near(isShaped),
  },
  {
    characters: "\\u200b",
    need: plausible,
    longest: LONGEST_HONEST_RUN,
    when: near(hasWordBreaks),
  },
  {
    characters: "\\u00ad",
    need: plausible,
    longest: 2,
    when: (context) => !separatesSingleLetters(context),
  },
  {
    characters: "\\u034f",
    need: sure,
    longest: 1,
    when: beside((char) => classOf(char) === Class.mark),
  },

  // Characters that belong to one script or notation.
  ownedBy("\\u180b-\\u180f", "\\p{scx=Mong}", 3),
  ownedBy("\\u115f\\u1160\\u3164\\uffa0", "\\p{scx=Hang}", 2),
  ownedBy("\\u17b4\\u17b5", "\\p{scx=Khmr}", 2),
  ownedBy("\\u034f", "\\p{scx=Hebr}\\p{scx=Arab}", 2),
  ownedBy("\\u206a-\\u206f", "\\p{scx=Arab}", 3),
  ownedBy("\\u{1bca0}-\\u{1bca3}", "\\p{scx=Dupl}", 4),
  ownedBy("\\u{1d173}-\\u{1d17a}", "\\u{1d000}-\\u{1d24f}", 6),
  { characters: "\\u2061-\\u2064", need: plausible, longest: 1, when: isInMaths },

  // Direction controls. None are needed on a line that they display misleadingly.
  {
    characters: "\\p{Bidi_Control}",
    need: sure,
    longest: LONGEST_HONEST_RUN,
    when: ({ lines, index }) => lines.at(index).hasRightToLeft && !lines.at(index).misleads,
  },
  {
    characters: "\\u061c\\u200e\\u200f",
    need: plausible,
    longest: 2,
    when: ({ text, index }) => isNumbersMark(text, index),
  },
  {
    characters: "\\u202a-\\u202e\\u2066-\\u2069",
    need: plausible,
    longest: LONGEST_HONEST_RUN,
    when: ({ lines, index }) => lines.at(index).isBalanced && !lines.at(index).misleads,
  },

  {
    // Translators put marks around an embedded Latin word, even if it is the whole message.
    characters: "\\u200f",
    need: plausible,
    longest: LONGEST_HONEST_RUN,
    when: ({ text, index, lines }) =>
      (text[index + 1] === "\u202a" || text[index - 1] === "\u202c") &&
      lines.at(index).isBalanced &&
      !lines.at(index).misleads,
  },
  {
    // At the start of a line, these set its direction, whatever its content.
    characters: "\\u200f\\u202b\\u202c",
    need: plausible,
    longest: 2,
    when: ({ lines, index, before }) =>
      (before === -1 || before === 0x0a) && !lines.at(index).misleads,
  },

  // A word's own last character, directly before a payload.
  {
    characters: "\\u200c\\u200d",
    need: sure,
    when: (context) => isShaped(context.before) && isUnique(context),
  },
  {
    characters: "\\u200b",
    need: sure,
    when: (context) => hasWordBreaks(context.before) && isUnique(context),
  },
  {
    characters: "\\u200b-\\u200f",
    need: plausible,
    when: ({ run, before }) =>
      run.end - run.start > LONGEST_HONEST_RUN &&
      [usesJoiners, marksWordBreaks, isRightToLeft, isPictograph].some((test) => test(before)),
  },

  // A byte order mark.
  { characters: "\\ufeff", need: plausible, when: ({ index }) => index === 0 },
];

const DOLLCODE = /\u200d(?:[\u2596\u2598\u258c]{1,13}\u200d){0,999}/y;

/**
 * Returns the end of a needed sequence at `start`: the tags of a flag, or the joiners of dollcode.
 * Returns `start` if there is none.
 */
export function endOfNeededSequence(text: string, start: number): number {
  if (text.charCodeAt(start) === 0xdb40) return start + flagTagsAt(text, start);
  const before = text.charCodeAt(start - 1);
  const isDollcode =
    text.charCodeAt(start) === 0x200d &&
    (before === 0x2596 || before === 0x2598 || before === 0x258c);
  return isDollcode ? skipMatch(DOLLCODE, text, start) : start;
}

/** The length in units of the longest emoji, a kiss of two people with skin tones. */
const LONGEST_EMOJI = 15;

/**
 * Returns whether the joiner or selector at `index` is part of an emoji, and so certainly not a
 * digit.
 */
export function isInsideEmoji(text: string, index: number): boolean {
  const before = codePointBefore(text, index);
  if (!"\u200d\ufe0f".includes(text[index]!) || !(isPictograph(before) || before === 0xfe0f))
    return false;
  const start = characterStart(text, Math.max(0, index - LONGEST_EMOJI));
  return Array.from(text.slice(start, index + LONGEST_EMOJI).matchAll(emojiPattern())).some(
    (match) => start + match.index < index && index < start + match.index + match[0].length,
  );
}

const rulesByCharacter = new Map<number, readonly Rule[]>();
const tests = RULES.map(({ characters }) => characterClass(characters));

/** Returns the {@link Need} of the character at `index`, which is in `run`. */
export function needOf(text: string, index: number, run: Span, lines: LineDirections): number {
  const char = text.codePointAt(index)!;
  let rules = rulesByCharacter.get(char);
  if (!rules) rulesByCharacter.set(char, (rules = RULES.filter((_, i) => tests[i]!(char))));
  const context = {
    text,
    index,
    run,
    lines,
    before: codePointBefore(text, run.start),
    after: codePointAt(text, run.end),
  };
  for (let i = 0; i < rules.length; i++) {
    const { longest, need, when } = rules[i]!;
    const fits = longest === undefined ? index === run.start : run.end - run.start <= longest;
    if (fits && when(context)) return need;
  }
  return Need.none;
}
