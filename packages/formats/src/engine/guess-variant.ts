// Some formats have settings that are not recorded in the text. They are guessed even when the user
// names the format.
import {
  characterStart,
  concatBytes,
  copyBytes,
  EMPTY,
  fromUtf8,
  holdingBack,
  tryUtf8,
  validUtf8Length,
  wholeUtf8Length,
  type Coder,
} from "@zalgo/common/internal";
import { flatChance } from "../reader/score/chance.ts";
import { score } from "../reader/score/score.ts";
import type { Alphabet } from "./alphabet.ts";
import type { Variant, Variants } from "./variant.ts";
import { Parse } from "./parse.ts";

/** The number of digits that the guess is based on. */
const SAMPLE_DIGITS = 2048;
/** A shorter run may belong to the cover, so it is no evidence of which digits are in use. */
const SHORTEST_RUN = 3;
/** This is more than any sample costs, so such a variant wins only if no other is valid. */
const LAST_RESORT = 1e6;

/**
 * Returns the distinct digits in the first `SAMPLE_DIGITS` of `text`, and the index where that
 * sample ends.
 */
function sampleIn(text: string, all: Alphabet): { characters: number[]; end: number } {
  const characters = new Set<number>();
  let [at, count] = [0, 0];
  while (count < SAMPLE_DIGITS && (at = all.seek(text, at)) < text.length) {
    const start = at;
    at = all.skip(text, at, SAMPLE_DIGITS);
    if (at - start < SHORTEST_RUN) continue;
    for (let i = start; i < at; i++) characters.add(text.charCodeAt(i));
    count += at - start;
  }
  return { characters: [...characters], end: characterStart(text, at) };
}

/**
 * Returns the variant that decodes `text` to the most likely payload. The default is the first
 * variant that has all of its digits.
 */
export function likeliestVariant(text: string, all: Alphabet, variants: Variants): Variant {
  const { characters, end } = sampleIn(text, all);
  const offered = variants(characters);
  const fitting = offered.filter(({ alphabet }) => characters.every((char) => alphabet.has(char)));
  if (fitting.length < 2) return fitting[0] ?? offered[0]!;
  const costs = fitting.map(({ createParser, rarity = 0, handicap = 0 }, i) => {
    const parse = new Parse(createParser);
    const result = end < text.length ? parse.write(text.slice(0, end)) : parse.end(text);
    const data = concatBytes([...result.payloads.map((payload) => payload.data), result.open]);
    const isDamaged = result.fault !== undefined;
    const { cost, isText } = score({ chance: flatChance(0), prior: rarity, data, isDamaged });
    // A truncated payload still reveals its settings. Choosing them reports "truncated" instead of
    // a misleading error.
    if (result.fault && (!isText || result.fault.problem.code !== "truncated")) return Infinity;
    // Any bytes that were stored with the default options must decode, so only text can overrule them.
    const mayWin = (i === 0 && !isDamaged) || (isText && data.length > 2);
    return cost + handicap + (mayWin ? 0 : LAST_RESORT);
  });
  return fitting[costs.indexOf(Math.min(...costs))]!;
}

/**
 * Buffers a stream until it contains enough digits of `all`, and then calls `choose` to select the
 * decoder.
 */
export function sniffingDigits(all: Alphabet, choose: (head: string) => Coder): Coder {
  const characters = holdingBack(wholeUtf8Length);
  const chunks: Uint8Array[] = [];
  let [head, digits] = ["", 0];
  let coder: Coder | undefined;
  const begin = (): Uint8Array => (coder = choose(head)).write(concatBytes(chunks.splice(0)));
  return {
    write(chunk) {
      if (coder) return coder.write(chunk);
      chunks.push(copyBytes(chunk));
      const ready = characters.write(chunk);
      // The chosen decoder reports invalid UTF-8, with its position.
      const text = tryUtf8(ready) ?? fromUtf8(ready.subarray(0, validUtf8Length(ready)));
      for (let at = 0; (at = all.seek(text, at)) < text.length && digits < 4 * SAMPLE_DIGITS; at++)
        digits++;
      head += text;
      return digits < 4 * SAMPLE_DIGITS ? EMPTY : begin();
    },
    end: () => concatBytes([coder ? EMPTY : copyBytes(begin()), coder!.end()]),
  };
}
