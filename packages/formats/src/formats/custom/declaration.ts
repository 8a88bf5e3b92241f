import type { Recognition, Variant } from "../../engine/variant.ts";
import { OPTIONS } from "../../reader/score/bits.ts";
import { variantOf } from "./parser.ts";
import { DEFAULT_SCHEME } from "./scheme.ts";
import { solve } from "./solver.ts";

// The default scheme is tried like a named format, so that it finds even a two-letter message.
const usual: Variant[] = [{ ...variantOf(DEFAULT_SCHEME), rarity: OPTIONS.mode }];
const scattered: Variant[] = [
  { ...variantOf({ ...DEFAULT_SCHEME, isScattered: true }), rarity: OPTIONS.mode },
];

/**
 * Several guesses are kept, because the best one may fail after the units that it was scored on.
 */
const MOST_GUESSES = 3;

/** How the reader recognises `custom`. */
export const declaration: Recognition = {
  name: "custom",
  spreads: true,
  variants: (_, isScattered) => (isScattered ? scattered : usual),
  solve(characters, { isWhole, isScattered, budget }) {
    const texts = new Set<string>();
    return solve(characters, isWhole, budget)
      .filter(({ text }) => texts.size < MOST_GUESSES && texts.size < texts.add(text).size)
      .map(({ scheme, rarity }) => ({
        rarity,
        isSolved: true,
        ...variantOf({ ...scheme, isScattered }),
      }));
  },
};
