// Tests whether decoded text could have been written by a person.
import { toUtf8 } from "@zalgo/common/internal";
import { characterClass, COMMON_SCRIPTS } from "../unicode/scripts.ts";
import { costOf } from "./cost.ts";

const SCRIPTS = COMMON_SCRIPTS.map((script) => characterClass(`${script}\\p{sc=Zinh}`));

const isLetter = characterClass("\\p{L}\\p{M}");
const isPunctuation = characterClass("\\p{P}\\p{Z}\\p{Nd}");
/** Matches controls, surrogates, private-use characters and unassigned code points. */
const isUnwritten = characterClass("\\p{Cc}\\p{Cs}\\p{Co}\\p{Cn}");
const isEmoji = characterClass("\\p{Extended_Pictographic}\\u200d\\ufe0f");

/** Returns whether a character is printable ASCII, a tab or a line break. */
export function isPrintableAscii(char: number): boolean {
  return (char >= 0x20 && char < 0x7f) || char === 0x09 || char === 0x0a || char === 0x0d;
}

/**
 * Returns whether `text` consists of ASCII and the letters of at most one other script, in
 * realistic proportions. The cost in bits cannot show this: decoding with a wrong width gives
 * characters of one block, which the model finds cheap.
 */
export function isPlausibleText(text: string): boolean {
  let script: number | undefined;
  let [count, letters, signs] = [0, 0, 0];
  for (const each of text) {
    const char = each.codePointAt(0)!;
    count++;
    if (isPrintableAscii(char) || (char > 0xff && isEmoji(char))) continue;
    if (isUnwritten(char)) return false;
    if (!isLetter(char)) {
      signs += isPunctuation(char) ? 1 : 2;
      continue;
    }
    script ??= SCRIPTS.findIndex((isMember) => isMember(char));
    if (!SCRIPTS[script]?.(char)) return false;
    letters++;
  }
  if (letters + signs === 0) return true;
  // A lost separator merges two letters into one character: a foreign letter in a Latin word, or a
  // rare symbol.
  if (
    letters === 0 &&
    signs <= 2 &&
    /[\u2300-\u25ff\u27c0-\u3fff]/.test(text.replace(/\p{ExtPict}/gu, ""))
  )
    return false;
  if (
    letters + signs <= 2 &&
    /[a-z][\u0370-\u1dff\u2c00-\ud7ff]|[\u0370-\u1dff\u2c00-\ud7ff][a-z]/i.test(text)
  )
    return false;
  // Only identifiers have a capital in the middle of a word, and those are ASCII.
  if (/[^\0-~\P{Ll}]\p{Lu}|\p{Ll}[^\0-~\P{Lu}]/u.test(text)) return false;
  // Latin text cannot consist mostly of accented letters.
  return 4 * signs <= count && (script !== 0 || 5 * letters <= 3 * count);
}

/** Matches a control character that a message would not have. */
export const CONTROL = /[^\t\n\r\P{Cc}]/u;

/** Almost any digits can be read as one or two characters. */
const FEWEST_READABLE = 3;

/** Returns whether a part of a damaged message is clearly text. */
export function isReadable(text: string): boolean {
  return text.length >= FEWEST_READABLE && isPlausibleText(text) && costOf(toUtf8(text)).isText;
}
