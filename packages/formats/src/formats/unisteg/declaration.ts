import { ASCII_SELECTOR_RUNS, ASCII_SELECTORS } from "../../engine/ascii-selectors.ts";
import { RadixCodec } from "../../engine/radix.ts";
import { type ParserFactory } from "../../engine/parse.ts";
import { type Declaration } from "../../engine/plain.ts";
import { parsingRuns } from "../../engine/runs.ts";
import { ESTABLISHED } from "../../reader/score/bits.ts";
import { BASE64, Base64Parser } from "./base64.ts";

/** unisteg's low-level encoding: ASCII as selectors, without Base64. */
export const lowerLevel = new RadixCodec(ASCII_SELECTORS);
const { alphabet } = lowerLevel;
const createParser: ParserFactory = parsingRuns({
  ...ASCII_SELECTOR_RUNS,
  alphabet,
  open: (result) => new Base64Parser(alphabet, result),
});
const variants = [{ alphabet: BASE64, createParser }];

/** The declaration from which the encoder, decoder and detection of `unisteg` are derived. */
export const declaration: Declaration = {
  name: "unisteg",
  origin: "the library unisteg",
  carries: "text",
  bytesPerByte: [5.33, 5.33],
  headStart: ESTABLISHED,
  notation: ASCII_SELECTORS,
  parser: () => createParser,
  variants: () => variants,
};
