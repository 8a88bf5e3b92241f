import { Alphabet } from "../../engine/alphabet.ts";
import { RadixParser } from "../../engine/radix-parser.ts";
import { type Declaration } from "../../engine/plain.ts";
import { enclosed, parsingRuns } from "../../engine/runs.ts";

/** The character before and after a payload. */
export const FENCE = "\ufeff";
const alphabet = new Alphabet([0x200b, 0x200c, 0x2060, 0xfeff]);

/** The declaration from which the encoder, decoder and detection of `steganographr` are derived. */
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
      // Digits before the opening U+FEFF belong to the cover.
      coverUnitsAt: (text, at) => Number(!/^\ufeff[\u200b\u200c]/.test(text.slice(at, at + 2))),
      open: (result) => enclosed(new RadixParser(codec, result), FENCE, FENCE, result),
    }),
};
