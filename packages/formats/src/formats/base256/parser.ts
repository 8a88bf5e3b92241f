import { RadixParser } from "../../engine/radix-parser.ts";
import { RadixCodec } from "../../engine/radix.ts";
import type { ParserFactory } from "../../engine/parse.ts";
import { foreign } from "../../engine/problems.ts";
import { EMOJI } from "./alphabet.ts";

/** The notation of base256: one emoji per byte. */
export const codec = new RadixCodec({ digits: EMOJI, unit: "byte", width: 1 });

/** The emoji of both alphabets. */
export const { alphabet } = codec;

/**
 * Creates a parser that decodes all emoji as one payload. It skips white space and U+FE0F, or with
 * `lenient` all other characters.
 */
export function parsingEmoji(lenient: boolean): ParserFactory {
  return (result) => {
    const digits = new RadixParser(codec, result);
    let hasBegun = false;
    return {
      density: 1 / 2,
      read(source, from, until) {
        for (let at = from; at < until;) {
          const start = alphabet.seek(source.text, at, until);
          const offset = lenient ? -1 : source.text.slice(at, start).search(/[^\s\ufe0f]/);
          if (offset >= 0) {
            result.fail(foreign(source.text, at + offset), at + offset);
            return;
          }
          at = digits.read(source, start, until);
          hasBegun ||= at > start;
          result.take(start, at);
        }
      },
      finish() {
        if (hasBegun) result.close();
      },
    };
  };
}
