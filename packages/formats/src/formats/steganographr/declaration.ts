import { Alphabet } from "../../engine/alphabet.ts";
import { RadixParser } from "../../engine/radix-parser.ts";
import { type Declaration } from "../../engine/plain.ts";
import { enclosed, parsingRuns } from "../../engine/runs.ts";

/** What stands before and after a payload. */
export const FENCE = "\ufeff";
const alphabet = new Alphabet([0x200b, 0x200c, 0x2060, 0xfeff]);

/** How `steganographr` is written. */
export const declaration: Declaration = {
  name: "steganographr",
  origin: "Neatnik",
  carries: "bytes",
  bytesPerByte: [21, 24],
  notation: { digits: [0x200b, 0x200c], unit: "byte", width: 1, separator: 0x2060 },
  alphabet,
  parser: (codec) =>
    parsingRuns({
      alphabet,
      shortest: 3,
      // All before an opening fence is the cover's.
      coversPart: (text, at) => Number(!/^\ufeff[\u200b\u200c]/.test(text.slice(at, at + 2))),
      open: (result) => enclosed(new RadixParser(codec, result), FENCE, FENCE, result),
    }),
};
