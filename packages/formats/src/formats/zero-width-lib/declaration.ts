import { codePointBefore } from "@zalgo/common/internal";
import { RadixParser } from "../../engine/radix-parser.ts";
import { type Declaration } from "../../engine/plain.ts";
import { parsingRuns, type RunParser } from "../../engine/runs.ts";
import { joinsEmoji } from "../../unicode/scripts.ts";

/**
 * A payload can be inserted inside an emoji sequence, after `base`. The emoji's joiner after it is
 * then not a digit.
 */
function sparingEmoji(digits: RadixParser, base: number): RunParser {
  return {
    read(source, from, until) {
      const end = base > 0xff ? digits.codec.alphabet.skip(source.text, from) : until;
      const endsInJoiner = end <= until && joinsEmoji(base, source.text, end - 1);
      return digits.read(source, from, endsInJoiner ? end - 1 : until);
    },
    end: (index) => digits.end(index),
  };
}

/** The declaration from which the encoder, decoder and detection of `zero-width-lib` are derived. */
export const declaration: Declaration = {
  name: "zero-width-lib",
  origin: "Yuan Fu",
  carries: "text",
  bytesPerByte: [12, 15],
  notation: {
    digits: [0x200e, 0x200f, 0x200c, 0x200d, 0xfeff],
    unit: "code-point",
    width: 1,
    separator: 0x200b,
  },
  parser: (codec) =>
    parsingRuns({
      alphabet: codec.alphabet,
      shortest: 3,
      open: (result, text, start) =>
        sparingEmoji(new RadixParser(codec, result), codePointBefore(text, start)),
    }),
};
