import { invalidArgument } from "@zalgo/common/internal";
import { range } from "../../engine/alphabet.ts";
import type { Variant } from "../../engine/variant.ts";
import { OPTIONS } from "../../reader/score/bits.ts";
import { RadixCodec } from "../../engine/radix.ts";
import { type Declaration, parsingNumbers } from "../../engine/plain.ts";
import type { CoverOptions } from "../../format.ts";

/** The options of the `zwsp-steg` functions. */
export interface ZwspOptions extends CoverOptions {
  /**
   * Mode 1, the default, has five digits, and mode 0 has three. Decoding detects the mode if it is
   * not given.
   */
  readonly mode?: 0 | 1 | undefined;
}

const MODES = [
  new RadixCodec({ digits: range(0x200b, 0x200d), unit: "utf-16", width: 11 }),
  new RadixCodec({ digits: range(0x200b, 0x200f), unit: "utf-16", width: 7 }),
] as const;

/** Returns the codec for the mode in the options. */
export function codecFor({ mode = 1 }: ZwspOptions = {}): RadixCodec {
  if ([0, 1, "0", "1"].includes(mode)) return MODES[mode];
  throw invalidArgument("This mode is not valid for zwsp-steg", "Use 0 or 1.");
}

const variantOf = (codec: RadixCodec, mode: number): Variant => ({
  alphabet: codec.alphabet,
  createParser: parsingNumbers(codec),
  rarity: OPTIONS.mode,
  handicap: mode === 1 ? 0 : OPTIONS.defaultsLead,
});
const variants = MODES.map(variantOf).reverse();

/** The declaration from which the encoder, decoder and detection of `zwsp-steg` are derived. */
export const declaration: Declaration<ZwspOptions> = {
  name: "zwsp-steg",
  origin: "Pascal Severin",
  carries: "text",
  bytesPerByte: [21, 21],
  notation: MODES[1].notation,
  variants: () => variants,
};
