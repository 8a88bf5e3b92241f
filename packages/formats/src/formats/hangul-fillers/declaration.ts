import { type Declaration } from "../../engine/plain.ts";

/** The declaration from which the encoder, decoder and detection of `hangul-fillers` are derived. */
export const declaration: Declaration = {
  name: "hangul-fillers",
  origin: "Martin Kleppe's INVISIBLE.js",
  carries: "ascii",
  bytesPerByte: [24, 24],
  // NFKC maps both fillers to the same character.
  survivesNormalization: false,
  notation: { digits: [0xffa0, 0x3164], unit: "latin-1", width: 8 },
  refuses: /[^\0-\xff]/,
};
