import { invalidArgument } from "@zalgo/common/internal";
import { range } from "../../engine/alphabet.ts";
import type { Dialect } from "../../engine/variant.ts";
import { Numerals } from "../../engine/radix.ts";
import { type Declaration, parsingNumbers } from "../../engine/plain.ts";
import type { CoverOptions } from "../../format.ts";

/** The options of every function here. */
export interface ZwspOptions extends CoverOptions {
  /** Mode 1, the default, has five digits, and mode 0 has three. Decoding works it out. */
  readonly mode?: 0 | 1 | undefined;
}

const MODES = [
  new Numerals({ digits: range(0x200b, 0x200d), unit: "utf-16", width: 11 }),
  new Numerals({ digits: range(0x200b, 0x200f), unit: "utf-16", width: 7 }),
] as const;

/** The numerals of the mode that the options name. */
export function numeralsFor({ mode = 1 }: ZwspOptions = {}): Numerals {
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
  parser: (_, options) => parsingNumbers(numeralsFor(options)),
  dialects: () => dialects,
  guesses: (options) => options?.mode === undefined,
};
