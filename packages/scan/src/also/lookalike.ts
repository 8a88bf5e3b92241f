// Finds words that only look Latin (homoglyph attacks), and invisible identifiers.
import type { Hit } from "../finding.ts";
import { matches, type Check } from "./check.ts";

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
const WORD = "\\p{L}{3,999}";
/** The letter of an escape or a placeholder, as in `\n` and `%s`, is not part of the name after it. */
const IDENTIFIER = "(?!(?<=[\\\\%])\\w)[\\p{L}\\d_]{3,999}";
/** Digits and underscores can separate the foreign letters of an identifier from its Latin ones. */
const MIXED_IDENTIFIER = `^(?=.*[a-zA-Z])(?=.*[${TWINS}])[\\p{sc=Latn}${TWINS}\\d_]+$`;
/** Compilers accept Hangul fillers as letters. Real Korean has them only next to Hangul. */
const BLANK_NAME = "(?<!\\p{sc=Hang})[\u115f\u1160\u3164\uffa0]{1,2}(?!\\p{sc=Hang})";

/** Returns the look-alikes in `text`, except those already in `found`. */
function lookalikes(text: string, found: readonly Hit[]): Hit[] {
  if (!/[^\0-\u0390]/.test(text)) return [];
  const taken = new Set(found.flatMap(({ spans }) => spans.map(({ start }) => start)));
  const [passes, isMixed] = [PASSES_FOR_LATIN, MIXED_IDENTIFIER].map(
    (each) => new RegExp(each, "u"),
  );
  const wordPattern = new RegExp(WORD, "gu");
  return matches(text, new RegExp(IDENTIFIER, "gu"))
    .flatMap((name) => {
      const own = text.slice(name.start, name.end);
      if (!/[^\0-\u0390]/.test(own)) return [];
      const words = matches(own, wordPattern)
        .filter(({ start, end }) => passes!.test(own.slice(start, end)))
        .map(({ start, end }) => ({ start: name.start + start, end: name.start + end }));
      return words.length === 0 && isMixed!.test(own) ? [name] : words;
    })
    .concat(matches(text, new RegExp(BLANK_NAME, "gu")).filter(({ start }) => !taken.has(start)))
    .map((span) => ({ kind: "lookalike", spans: [span] }));
}

/** The check `lookalike`. */
export const lookalike: Check = { suspect: `[${TWINS}${SYMBOLS}]`, find: lookalikes };
