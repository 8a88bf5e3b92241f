// Detects Trojan Source: direction controls that make a line display in a different order from the
// one in which it is executed.
import type { Span } from "../format.ts";
import { bidiClassOf, type BidiClass } from "./bidi/classes.ts";
import { levelsOf, REMOVED } from "./bidi/levels.ts";
import { LONGEST_HONEST_RUN } from "./characters.ts";

// JavaScript has no property for the bidi class, so this matches the blocks that Unicode reserves
// for right-to-left scripts.
const RIGHT_TO_LEFT =
  /(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const OPENS_RIGHT_TO_LEFT =
  /^[^\p{L}\u200f\u202b]*[\u200f\u202b\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/u;
const SCOPE_CONTROLS = /[\u202a-\u202e\u2066-\u2069]/g;
const TURNS_TEXT = /[\u061c\u200f\u202a-\u202e\u2066-\u2069]/;

const AMOUNT = "[\\p{Nd}\\p{Sc}%\\u066a\\u221e]|[A-Z]{3}|[A-Z]{1,2}\\p{Sc}|NaN";
const NUMBERS_MARK =
  // Locales put direction marks in dates and numbers, but never in arithmetic, where a mark could
  // swap the operands.
  "(?!.[\\d.,]+ [-+*/<>= ]*\\d)" +
  `.[\\u061c\\u200e\\u200f(+\\-\\u2212~\\u2248]{0,4}(?:${AMOUNT})|(?<=\\p{Nd})\\u200f/\\p{Nd}|` +
  // A mark before the last placeholder of a message has nothing to swap that with.
  ".\\{\\d\\}(?![^\\p{L}\\n]{0,80}\\d)|" +
  "(?<=[\\p{Nd}%])\\u200e|(?<=\\p{Nd}[KMBT]|\\xa0)\\u200f";
let numbersMark: RegExp | undefined;

const LONGEST_PATTERN = 80;
/**
 * Matches a field of a format pattern: a placeholder, the digits of a number, or the letters of a
 * date.
 */
const PATTERN_FIELD =
  /\{\d\}|[#0]*[#\xa4][#0,.]*|0+(?:\.0+)?(?=\D*\xa4)|(?<![A-Za-z])([GyYMLdDEecHhmsaQ])\1*(?![A-Za-z])/g;

/**
 * Returns whether `index` is in a quoted format pattern for dates or numbers, such as "d/M/y" or
 * "{1} {0}".
 */
function isInPattern(text: string, index: number): boolean {
  const before = /["'`]([^"'`\n]*)$/.exec(text.slice(Math.max(0, index - LONGEST_PATTERN), index));
  // The mark could move digits that follow the closing quote, so those disqualify the pattern.
  const after = /^([^"'`\n]*)["'`](?![^A-Za-z\n\d]*\d)/.exec(
    text.slice(index, index + 2 * LONGEST_PATTERN),
  );
  if (!before || !after) return false;
  const pattern = before[1]! + after[1]!;
  const rest = pattern.replace(PATTERN_FIELD, "");
  // A pattern with a placeholder may also contain words, such as the name of a unit.
  return rest !== pattern && !(/\{\d\}/.test(pattern) ? /[\d=]/ : /[\w=]/).test(rest);
}

/**
 * Returns whether the direction mark at `index` is where locales put one in a number, price or
 * date.
 */
export function isNumbersMark(text: string, index: number): boolean {
  numbersMark ??= new RegExp(NUMBERS_MARK, "uy");
  numbersMark.lastIndex = index;
  return numbersMark.test(text) || isInPattern(text, index);
}

/** No ordinary line nests its controls this deep. The limit keeps the time linear. */
const DEEPEST = 8;

/** Returns the control that ends the embedding, override or isolate of `control`. */
export const closerOf = (control: string): string => (control < "\u2066" ? "\u202c" : "\u2069");

let longRun: RegExp | undefined;

/** Returns whether the control at `index` is in a longer run than writing has, and so is a digit. */
function isDigitAt(text: string, index: number): boolean {
  const start = Math.max(0, index - LONGEST_HONEST_RUN);
  longRun ??= new RegExp(`\\p{DI}{${LONGEST_HONEST_RUN + 1}}`, "u");
  return longRun.test(text.slice(start, index + 1 + LONGEST_HONEST_RUN));
}

/**
 * Updates the stack of `open` embeddings, overrides and isolates, and stops if it gets too deep.
 * Returns whether every closing control matched an open one. A payload's closing digits do not
 * count, unless it has opening digits too: those could balance the line by chance.
 */
export function followScopes(text: string, open: string[]): boolean {
  let [isMatched, isExcused] = [true, true];
  for (const { 0: control, index } of text.matchAll(SCOPE_CONTROLS)) {
    if (control !== closerOf(control)) {
      open.push(control);
      isExcused &&= !isDigitAt(text, index);
    } else if (open.length > 0 && closerOf(open.at(-1)!) === control) {
      open.pop();
    } else {
      isMatched = false;
      isExcused &&= isDigitAt(text, index);
    }
    if (open.length > DEEPEST) break;
  }
  return isMatched || isExcused;
}

const SYNTAX = /[;{}=]|\*\/|\w\(/;
const ENDS_COMMENT_OR_STRING = /\*\/|-->|["'`]/;
/** Matches two letters, except in a placeholder such as %OH. */
const WORD = /(?<![%A-Za-z])[A-Za-z]{2}/;

/**
 * Returns for each character whether it is in code, where the order of punctuation also matters.
 */
function codeIn(line: string): boolean[] {
  const parts = line.split(RIGHT_TO_LEFT);
  return parts.flatMap((part) => {
    // Next to right-to-left words, a little punctuation may belong to their sentence.
    const isCode =
      SYNTAX.test(part) &&
      (parts.length === 1 || (WORD.test(part) && ENDS_COMMENT_OR_STRING.test(part)));
    return [...Array.from(part, () => isCode), false];
  });
}

const isMark = (char: string): boolean => "\u061c\u200e\u200f".includes(char);
const isRightToLeft = (type: BidiClass): boolean => type === "R" || type === "AL";

/** Returns whether the controls of a line swap any two of its left-to-right letters or digits. */
function reorders(line: string, opensRightToLeft: boolean): boolean {
  const chars = Array.from(line);
  const classes = chars.map((char) => bidiClassOf(char.codePointAt(0)!));
  const count = (test: (type: BidiClass) => boolean): number =>
    classes.filter((type, at) => test(type) && !isMark(chars[at]!)).length;
  const isMostlyRightToLeft = 3 * count(isRightToLeft) > count((type) => type === "L");
  // In a right-to-left sentence, it is correct for Latin words, placeholders and the numbers of a
  // ratio to run from the right.
  const isRightToLeftWriting = isMostlyRightToLeft || opensRightToLeft;

  let index = 0;
  const withoutControls = chars.map((char, at) => {
    const isHonestMark = isMark(char) && (isRightToLeftWriting || isNumbersMark(line, index));
    index += char.length;
    return (TURNS_TEXT.test(char) || isMark(char)) && !isHonestMark ? "BN" : classes[at]!;
  });
  if (withoutControls.every((type, at) => type === classes[at])) return false;
  const [shown, plain] = [levelsOf(chars, classes), levelsOf(chars, withoutControls)];
  const isCode = codeIn(line);

  // Two characters are swapped if the lowest level between them is odd.
  let last: { isSign: boolean; shown: number; plain: number } | undefined;
  return chars.some((char, at) => {
    const type = isMark(char) && (char === "\u200e" || !isRightToLeftWriting) ? "BN" : classes[at]!;
    const isRatio = char === ":" && classes[at - 1] === "EN";
    const startsOwnPart = (isRatio || char === "%") && isMostlyRightToLeft && opensRightToLeft;
    if (startsOwnPart || (isRightToLeft(type) && (isRightToLeftWriting || last?.isSign)))
      last = undefined;
    if (last)
      [last.shown, last.plain] = [
        Math.min(last.shown, shown[at]!),
        Math.min(last.plain, plain[at]!),
      ];
    const isWordOrNumber = type === "L" || type === "EN" || type === "AN";
    const isSign = !isWordOrNumber && isCode[at]! && char > " " && char <= "~";
    if ((!isWordOrNumber && !isSign) || shown[at] === REMOVED) return false;
    // Swapping two equal letters changes nothing.
    const isMoved =
      last !== undefined && chars[at - 1] !== char && last.shown % 2 === 1 && last.plain % 2 === 0;
    last = { isSign, shown: shown[at]!, plain: plain[at]! };
    return isMoved;
  });
}

/** The effect of the direction controls on one line. */
export interface LineDirection extends Span {
  readonly hasRightToLeft: boolean;
  /**
   * Whether every embedding, override and isolate is closed, and there is no extra closing control.
   */
  readonly isBalanced: boolean;
  readonly misleads: boolean;
}

/** A longer line is analysed in pieces of about this many units, to limit memory. */
const PIECE = 1 << 15;

const LINE_END = /[\r\n]|$/g;

/**
 * Analyses the lines of a text on demand. Each is analysed once, if they are requested in order.
 */
export class LineDirections {
  readonly #text: string;
  #last: LineDirection | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  /** Returns the analysis of the line that contains `index`. */
  at(index: number): LineDirection {
    if (this.#last && index >= this.#last.start && index < this.#last.end) return this.#last;
    const text = this.#text;
    let start = index;
    while (start > 0 && text[start - 1] !== "\n" && text[start - 1] !== "\r") start--;
    LINE_END.lastIndex = index;
    const end = LINE_END.exec(text)!.index;
    const line = text.slice(start, end);
    const open: string[] = [];
    let [isBalanced, misleads] = [true, false];
    const opensRightToLeft = OPENS_RIGHT_TO_LEFT.test(line);
    for (let at = 0, next; at < line.length && open.length <= DEEPEST; at = next) {
      next = line.indexOf(" ", at + PIECE) + 1 || line.length;
      const piece = line.slice(at, (next = Math.min(next, at + 2 * PIECE)));
      const inScope = open.join("") + piece;
      isBalanced = followScopes(piece, open) && isBalanced;
      misleads ||=
        open.length > DEEPEST || (TURNS_TEXT.test(inScope) && reorders(inScope, opensRightToLeft));
    }
    return (this.#last = {
      start,
      end,
      hasRightToLeft: RIGHT_TO_LEFT.test(line),
      isBalanced: isBalanced && open.length === 0,
      misleads,
    });
  }
}
