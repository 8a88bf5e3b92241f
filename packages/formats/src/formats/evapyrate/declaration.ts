import { type Declaration } from "../../engine/plain.ts";
import { ESTABLISHED } from "../../reader/score/bits.ts";

/** The declaration from which the encoder, decoder and detection of `evapyrate` are derived. */
export const declaration: Declaration = {
  name: "evapyrate",
  origin: "the Python package evapyrate",
  carries: "text",
  bytesPerByte: [21, 24],
  headStart: ESTABLISHED,
  notation: { digits: [0x200b, 0x200c], unit: "code-point", width: 1, separator: 0x200d },
  // A payload never starts with the separator, so a leading joiner belongs to the cover.
  coverUnitsAt: (text, start) => Number(start > 0 && text[start] === "\u200d"),
};
