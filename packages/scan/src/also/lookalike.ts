// Finds words that only look Latin (homoglyph attacks), and invisible identifiers.
import type { Hit } from "../finding.ts";
import { matches } from "./spans.ts";

/** Cyrillic, Greek and Armenian letters that common fonts draw like Latin ones. */
const TWINS =
  "\u0391\u0392\u0395-\u0397\u0399\u039a\u039c\u039d\u039f\u03a1\u03a4\u03a5\u03a7\u03bf\u03f2\u03f3" +
  "\u0405\u0406\u0408\u0410\u0412\u0415\u041a\u041c-\u041e\u0420-\u0423\u0425\u0430\u0435\u043e\u0440\u0441\u0443\u0445" +
  "\u0455\u0456\u0458\u04bb\u04c0\u04cf\u0501\u051b\u051d\u0578\u057d\u0585";
/**
 * Scientific terms such as TNF alpha have these letters at their ends, so they count only inside a
 * word.
 */
const SYMBOLS = "\u03b1\u03b9\u03bd\u03c1\u03c5";

const PASSES_FOR_LATIN = `^(?=.*[a-zA-Z])(?=.*[${TWINS}]|.+[${SYMBOLS}].)[\\p{sc=Latn}${TWINS}${SYMBOLS}]{3,}$`;
/** The letter of an escape or a placeholder, as in `\n` and `%s`, is not part of the word after it. */
const WORD = "(?!(?<=[\\\\%])\\w)\\p{L}{3,999}";
/** Compilers accept Hangul fillers as letters. Real Korean has them only next to Hangul. */
const BLANK_NAME = "(?<!\\p{sc=Hang})[\u115f\u1160\u3164\uffa0]{1,2}(?!\\p{sc=Hang})";

/** Returns the look-alikes in `text`, except those already in `found`. */
export function lookalikes(text: string, found: readonly Hit[]): Hit[] {
  if (!/[^\0-\u0390]/.test(text)) return [];
  const passes = new RegExp(PASSES_FOR_LATIN, "u");
  const taken = new Set(found.flatMap(({ spans }) => spans.map(({ start }) => start)));
  return matches(text, new RegExp(WORD, "gu"))
    .filter(({ start, end }) => passes.test(text.slice(start, end)))
    .concat(matches(text, new RegExp(BLANK_NAME, "gu")).filter(({ start }) => !taken.has(start)))
    .map((span) => ({ kind: "lookalike", spans: [span] }));
}
