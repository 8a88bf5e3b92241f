import type { Recognition, Variant } from "../../engine/variant.ts";
import { ESTABLISHED, OPTIONS } from "../../reader/score/bits.ts";
import { variantOf } from "./parser.ts";
import { DEFAULT_SCHEME, isDelimited } from "./scheme.ts";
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
  solve(characters, task) {
    const texts = new Set<string>();
    return solve(characters, task)
      .filter(
        ({ text, damage }) =>
          damage ?? (texts.size < MOST_GUESSES && texts.size < texts.add(text).size),
      )
      .map(({ scheme, rarity, damage }) => ({
        rarity,
        damage,
        isSolved: true,
        handicap: damage ? ESTABLISHED : OPTIONS.defaultsLead,
        isTerminated: isDelimited(scheme) && scheme.suffix === scheme.separator,
        ...variantOf({ ...scheme, isScattered: task.isScattered }),
      }));
  },
};
