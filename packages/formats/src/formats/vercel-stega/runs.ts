// Finding payloads without reading them. `clean` needs no more, so this imports nothing.

/** The digits of a zero byte, which no JSON has. */
export const PREFIX = "\u200b\u200b\u200b\u200b";

const RUN = /[\u200b-\u200d\u2060-\u2063\ufeff\u{1d173}-\u{1d17a}]{4}/gu;
// A pattern that matched the whole run would overflow the engine's stack on a long one.
const RUN_END = /[^\u200b-\u200d\u2060-\u2063\ufeff\u{1d173}-\u{1d17a}]|$/gu;

/** Whether the digit at `start` is the cover's last character, just before a prefix. */
export function endsCover(text: string, start: number): boolean {
  if (!text.startsWith(PREFIX, start + 1)) return false;
  // Five U+200B can also be a prefix and the top of a byte from 0x20 to 0x3F, whose next digit is high.
  return text[start] !== PREFIX[0] || !/[\u200d\ufeff]/.test(text.charAt(start + 5));
}

/** Parts `text` into what is seen, and the characters of its payloads. */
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
