// The language model: how many bits it takes to describe a payload. Real messages take fewer bits
// than random bytes.
import { sequenceLength, utf8CodePointAt } from "@zalgo/common/internal";
import { EDGE, letterBits } from "./english.ts";

const isUpper = (char: number): boolean => char >= 0x41 && char <= 0x5a;
const isDigit = (char: number): boolean => char >= 0x30 && char <= 0x39;
const isPrintable = (char: number): boolean => (char >= 0x20 && char < 0x7f) || char === 0x0a;

function letterOf(char: number): number {
  const letter = (char | 0x20) - 0x60;
  return letter >= 1 && letter <= 26 ? letter : EDGE;
}

const COMMON_SIGNS = `\n.,:"'-/!?{}`;

function asciiBits(previous: number, char: number, isSecondLetter: boolean): number {
  const [before, letter] = [letterOf(previous), letterOf(char)];
  if (letter !== EDGE) {
    // This letter continues a word after an accented letter.
    if (previous >= 0xc0 && previous <= 0x24f && !isUpper(char)) return 4.2;
    const afterSign = previous === 0x20 || previous === 0x0a || previous === 0x22 ? 0 : 2;
    if (before === EDGE) return letterBits(EDGE, letter) + (isUpper(char) ? 2.5 : 0.8) + afterSign;
    if (!isUpper(char)) return letterBits(before, letter) + Number(isUpper(previous));
    // Consecutive capitals are as likely to be an acronym as a word.
    if (!isUpper(previous)) return letterBits(before, letter) + 7;
    return Math.min(letterBits(before, letter) + 1, 5) + (isSecondLetter ? 3 : 0);
  }
  const endOfWord = before === EDGE ? 1.5 : letterBits(before, EDGE);
  if (char === 0x20) return endOfWord + 1;
  if (isDigit(char)) return isDigit(previous) ? 4 : endOfWord + 5.5;
  if (COMMON_SIGNS.includes(String.fromCharCode(char))) return endOfWord + 4.5;
  return isPrintable(char) || char === 0x09 || char === 0x0d ? endOfWord + 7.5 : 14;
}

/** Returns the extra cost of a text ending in `char`. */
function endingBits(char: number): number {
  if (isUpper(char)) return 0;
  if (letterOf(char) !== EDGE) return Math.max(0, letterBits(letterOf(char), EDGE) - 4);
  return char > 0x7f || isDigit(char) || '\n.!?"}])'.includes(String.fromCharCode(char)) ? 0 : 5;
}

/**
 * Unicode blocks, as `[last code point, cost of the first character, cost of each further one]`.
 */
const BLOCKS: readonly (readonly [last: number, first: number, further: number])[] = [
  [0x9f, 20, 20], // Controls
  [0xbf, 14, 9], // Signs
  [0xff, 10, 6.5], // Latin-1
  [0x24f, 13, 7], // Latin
  [0x36f, 17, 8], // Phonetics and marks
  [0x3ff, 15, 6], // Greek
  [0x45f, 13, 5.5], // Cyrillic
  [0x58f, 17, 7], // More Cyrillic, and Armenian
  [0x6ff, 14, 6.5], // Hebrew and Arabic
  [0xeff, 17, 7], // Indic scripts and Thai
  [0x1fff, 19, 8],
  [0x206f, 14, 7], // Punctuation
  [0x2fff, 19, 12], // Symbols
  [0x30ff, 15, 7.5], // Kana
  [0x4dff, 22, 16],
  [0x9fff, 20, 14.4], // Han
  [0xabff, 22, 16],
  [0xd7ff, 21, 13.5], // Hangul
  [0xfdff, 22, 16],
  [0xff9f, 17, 11], // Selectors and full-width forms
  [0xffff, 22, 16],
  [0x1efff, 24, 18],
  [0x1faff, 15, 11], // Emoji
  [0x10ffff, 24, 22],
];

// Every block starts at a multiple of 16. An entry is the block's index plus 1, or 0 if unknown.
const knownBlocks = /* @__PURE__ */ new Uint8Array(0x11000);

function blockOf(char: number): number {
  return (knownBlocks[char >> 4] ||= 1 + BLOCKS.findIndex(([last]) => char <= last)) - 1;
}

/** The first and each further byte of a UTF-8 sequence, and a unit that no text has at its place. */
const UNIT = { lead: 7, continuation: 4, impossible: 24 };

/**
 * Returns the cost of one character, or one byte of UTF-8, after `previous`. It is rougher than
 * {@link costOf}, but it can be summed over any part of a text.
 */
export function unitBits(previous: number, unit: number, isByte: boolean): number {
  if (unit < 0x80) return asciiBits(previous, unit, false);
  if (unit > (isByte ? 0xff : 0x10ffff)) return UNIT.impossible;
  if (isByte && unit < 0xc0) return previous < 0x80 ? UNIT.impossible : UNIT.continuation;
  if (isByte)
    return previous < 0x80 ? 2 * UNIT.lead : previous < 0xc0 ? UNIT.lead : UNIT.impossible;
  const block = blockOf(unit);
  return BLOCKS[block]![block === blockOf(previous) ? 2 : 1];
}

/**
 * The cost of switching to another model: arbitrary bytes, any printable ASCII, random letters, or
 * hex or Base64.
 */
const SWITCH = { bytes: 6, printable: 4, letters: 6, token: 14 };

/**
 * Returns the cost of printable ASCII under a model that predicts each byte from what last followed
 * the same two bytes.
 */
function repetitionBits(bytes: Uint8Array): number {
  const followers = new Map<number, number>();
  let [bits, pair] = [8, 0];
  for (const byte of bytes) {
    bits += followers.get(pair) === byte ? 0.25 : 9.25;
    followers.set(pair, byte);
    pair = ((pair & 0xff) << 8) | byte;
  }
  return bits;
}

/**
 * The shortest hex or Base64 token. Shorter runs of letters and digits are common in random ASCII.
 */
const SHORTEST_TOKEN = 16;

/** Returns the cost of `bytes` as hex or Base64, or `Infinity` if they are neither. */
function tokenBits(bytes: Uint8Array): number {
  let isHex = true;
  for (const byte of bytes) {
    const letter = letterOf(byte);
    if (letter === EDGE && !isDigit(byte) && !"+/=-_".includes(String.fromCharCode(byte)))
      return Infinity;
    isHex &&= isDigit(byte) || (letter !== EDGE && letter <= 6);
  }
  return SWITCH.token + bytes.length * (isHex ? 4 : 6.3);
}

/** Returns whether `bytes` are two or more letters, of which only the first may be a capital. */
function isOneWord(bytes: Uint8Array): boolean {
  return (
    bytes.length > 1 &&
    bytes.every((byte, i) => letterOf(byte) !== EDGE && (i === 0 || !isUpper(byte)))
  );
}

/** The cost of a payload under the model that suits it best. */
export interface Cost {
  readonly bits: number;
  /** Whether the payload is text, or at least starts with text. */
  readonly isText: boolean;
}

/**
 * Returns the lowest cost of `bytes`: as language, as language followed by arbitrary bytes, or as
 * printable ASCII.
 */
export function costOf(bytes: Uint8Array): Cost {
  const asBytes = SWITCH.bytes + 8 * bytes.length;
  let [least, asLanguage, previous, at] = [asBytes, 0, 0x20, 0];
  // A bit set of the blocks that have occurred.
  let blocksSeen = 0;
  let isAllPrintable = true;
  for (let char; at < bytes.length && (char = utf8CodePointAt(bytes, at)) >= 0; previous = char) {
    if (char < 0x80) {
      asLanguage += asciiBits(previous, char, !isUpper(bytes[at - 2] ?? 0));
    } else {
      const block = blockOf(char);
      asLanguage += BLOCKS[block]![blocksSeen & (1 << block) ? 2 : 1];
      // A word rarely changes script in the middle.
      if (letterOf(previous) !== EDGE && char > 0x24f && char < 0x2000) asLanguage += 4;
      blocksSeen |= 1 << block;
    }
    isAllPrintable &&= isPrintable(char);
    at += sequenceLength(bytes[at]!);
    const rest = bytes.length - at;
    least = Math.min(least, asLanguage + (rest > 0 ? SWITCH.bytes + 8 * rest : endingBits(char)));
  }
  const isWhole = at === bytes.length;
  if (isWhole && isAllPrintable) {
    least = Math.min(least, SWITCH.printable + Math.log2(96) * bytes.length);
    if (bytes.length >= SHORTEST_TOKEN) least = Math.min(least, tokenBits(bytes));
    // A rare word or a name can contain letter pairs that are unusual in English.
    if (isOneWord(bytes))
      least = Math.min(
        least,
        bytes.length < 8 ? 2 + 4.5 * bytes.length : SWITCH.letters + Math.log2(26) * bytes.length,
      );
    // The repetition model is worth computing only if a pair of bytes near the end has occurred
    // before.
    const last = bytes.length - 1;
    let mayRepeat = false;
    for (let i = 1; i < last - 1 && !mayRepeat; i++)
      mayRepeat = bytes[i] === bytes[last - 1] && bytes[i - 1] === bytes[last - 2];
    if (mayRepeat) least = Math.min(least, repetitionBits(bytes));
  }
  return { bits: least, isText: least < asBytes - (isWhole ? SWITCH.bytes : 24) };
}
