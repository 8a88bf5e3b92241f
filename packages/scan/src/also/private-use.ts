// Finds text that was shifted into a private-use block, so that each byte is the low byte of a
// character.
import { codePointsOf, costOf } from "@zalgo/formats/internal";
import type { Hit } from "../finding.ts";
import { matches, reaching, type Check } from "./check.ts";

/** The bits that a row must save as language. Random letters almost never save this many. */
const LEAST_EVIDENCE = 14;
const MOST_BITS_PER_BYTE = 6;
/** This many characters in a row, unsorted and all in one block's ASCII range, are not icons. */
const LONG_ROW = 20;

/** Returns the rows of private-use characters in `text` that decode to text. */
function shiftedText(text: string): Hit[] {
  return matches(text, /\p{Co}(?: ?\p{Co}){3,9999}/gu).flatMap((span): Hit[] => {
    const codes = codePointsOf(text.slice(span.start, span.end));
    // Converting to bytes keeps only the low byte of each code point.
    const payload = Uint8Array.from(codes);
    const { length } = payload;
    const { bits, isText } = costOf(payload);
    const isLanguage =
      isText && bits < MOST_BITS_PER_BYTE * length && 8 * length - bits > LEAST_EVIDENCE;
    const letters = codes.filter((code) => code > 0x20);
    const falls = letters.filter((code, i) => code < letters[i - 1]!).length;
    const isOneBlock = letters.every((code) => code >> 8 === codes[0]! >> 8);
    const isPrintable =
      letters.length >= LONG_ROW && payload.every((byte) => byte > 9 && byte < 0x7f);
    // This excludes a font's character chart, which is sorted, and a row of rating stars, which
    // repeats.
    const isVaried = 5 * falls >= letters.length && new Set(letters).size > 3;
    return isOneBlock && isVaried && (isLanguage || isPrintable)
      ? [{ kind: "private-use", payload, spans: [span] }]
      : [];
  });
}

/** The check `private-use`. A row goes on across one space. */
export const privateUse: Check = {
  suspect: "\\p{Co}",
  find: shiftedText,
  reach: (text) => reaching(matches(text, /\p{Co}/gu), 2),
};
