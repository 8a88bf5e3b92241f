// Finds payloads without decoding them. That is all that `clean` needs, so this file imports
// nothing.

/** The start of every payload: an encoded zero byte, which never occurs in JSON. */
export const PREFIX = "\u200b\u200b\u200b\u200b";

const RUN = /[\u200b-\u200d\u2060-\u2063\ufeff\u{1d173}-\u{1d17a}]{4}/gu;
// A pattern that matched a whole run would overflow the regex engine's stack on a long one.
const RUN_END = /[^\u200b-\u200d\u2060-\u2063\ufeff\u{1d173}-\u{1d17a}]|$/gu;

/**
 * Returns whether the digit at `start` belongs to the cover, because a prefix directly follows it.
 */
export function endsCover(text: string, start: number): boolean {
  if (!text.startsWith(PREFIX, start + 1)) return false;
  // Five U+200B can also be a prefix plus the first digit of a byte from 0x20 to 0x3F. The next
  // digit is then 2 or 3.
  return text[start] !== PREFIX[0] || !/[\u200d\ufeff]/.test(text.charAt(start + 5));
}

/** Splits `text` into its visible part and the characters of its payloads. */
export function splitRuns(text: string): { cleaned: string; encoded: string } {
  let cleaned = "";
  let encoded = "";
  let from = 0;
  for (let run; (RUN.lastIndex = from), (run = RUN.exec(text));) {
    let start = run.index;
    while (endsCover(text, start)) start += text.codePointAt(start)! > 0xffff ? 2 : 1;
    cleaned += text.slice(from, start);
    RUN_END.lastIndex = start;
    from = RUN_END.exec(text)!.index;
    encoded += text.slice(start, from);
  }
  return { cleaned: cleaned + text.slice(from), encoded };
}
