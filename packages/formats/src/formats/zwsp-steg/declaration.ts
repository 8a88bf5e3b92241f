import { invalidArgument } from "@zalgo/common/internal";
import { range } from "../../engine/alphabet.ts";
import type { Dialect } from "../../engine/dialect.ts";
import { Numerals } from "../../engine/numerals.ts";
import { type Declaration, parsingNumbers, writingNumbers } from "../../engine/plain.ts";
import type { CoverOptions } from "../../format.ts";

/** The options of every function here. */
export interface ZwspOptions extends CoverOptions {
  /** 1, the default, writes five characters, and 0 three. Decoding works it out. */
  readonly mode?: 0 | 1 | undefined;
}

const MODES = [
  new Numerals({ digits: range(0x200b, 0x200d), unit: "utf-16", width: 11 }),
  new Numerals({ digits: range(0x200b, 0x200f), unit: "utf-16", width: 7 }),
] as const;

function numeralsFor({ mode = 1 }: ZwspOptions = {}): Numerals {
  if (mode in MODES) return MODES[mode];
  throw invalidArgument("zwsp-steg has no such mode", "Use 0 or 1.");
}

const dialectOf = (numerals: Numerals): Dialect => ({
  alphabet: numerals.alphabet,
  createParser: parsingNumbers(numerals),
  rarity: 1,
});
const dialects = MODES.map(dialectOf).reverse();

/** How `zwsp-steg` is written. */
export const declaration: Declaration<ZwspOptions> = {
  name: "zwsp-steg",
  origin: "Pascal Severin",
  carries: "text",
  bytesPerByte: [21, 21],
  options: [
    { name: "mode", description: "mode 0 or 1 (default: 1)", type: "number", choices: [0, 1] },
  ],
  notation: MODES[1].notation,
  writer: (_, options) => writingNumbers(numeralsFor(options)),
  parser: (_, options) => parsingNumbers(numeralsFor(options)),
  dialects: () => dialects,
  guesses: (options) => options?.mode === undefined,
};
