import { ASCII_SELECTOR_RUNS, ASCII_SELECTORS } from "../../engine/ascii-selectors.ts";
import { type Declaration } from "../../engine/plain.ts";

/** The declaration from which the encoder, decoder and detection of `hiddencoder` are derived. */
export const declaration: Declaration = {
  name: "hiddencoder",
  origin: "Ben Baryo",
  carries: "ascii",
  bytesPerByte: [4, 4],
  notation: ASCII_SELECTORS,
  ...ASCII_SELECTOR_RUNS,
  refuses: /[^\0-\x7f]/,
};
