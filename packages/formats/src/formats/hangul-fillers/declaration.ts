import { type Declaration } from "../../engine/plain.ts";

/** How `hangul-fillers` is written. */
export const declaration: Declaration = {
  name: "hangul-fillers",
  origin: "Martin Kleppe's INVISIBLE.js",
  carries: "ascii",
  bytesPerByte: [24, 24],
  // NFKC makes one character of both fillers.
  survivesNormalization: false,
  notation: { digits: [0xffa0, 0x3164], unit: "latin-1", width: 8 },
  refuses: /[^\0-\xff]/,
};
