// Detects mojibake: UTF-8 that a program decoded in a legacy code page, so that each byte became a
// character.
import { DecodeError } from "@zalgo/common";

// What the UTF-8 lead bytes of the formats' digits become in Windows 1250, 1251 and 1252, DOS 437,
// 850 and 866, and Mac Roman.
const FIRST_OF_TWO = "\xcc\xcd\u011a\u041c\u041d\u2560\u2550\xc3\xd5";
const FIRST_OF_THREE = "\xe2\xef\u010f\u0432\u043f\u0393\u2229\xd4\xb4\u0442\u044f\u201a";
const FIRST_OF_FOUR = "\xf3\xf0\u0111\u0443\u0440\u2264\u2261\xbe\xad\u0454\u0401\xdb\uf8ff";
/**
 * Matches a misread continuation byte. One that the code page lacks may have become a question
 * mark.
 */
const REST = "[^\\0->@-\\x7f]";

const MISREAD = `[Ee](?:[${FIRST_OF_TWO}]${REST}){3}|(?:[${FIRST_OF_THREE}]${REST}{2}){6}|(?:[${FIRST_OF_FOUR}]${REST}{3}){4}`;

/** Returns an error if `text` contains a format's digits as mojibake. */
export function misreading(text: string, code = "no-payload"): DecodeError | undefined {
  const index = text.search(new RegExp(MISREAD));
  if (index < 0) return undefined;
  const reason =
    "The text looks like UTF-8 that was read in a legacy code page, such as Windows-1252";
  const remedy =
    "Open or pipe the original as UTF-8. In PowerShell, pass the file's path and not its content.";
  return new DecodeError({ code, reason, remedy }, index);
}
