import type { Recognition, Variant } from "../../engine/variant.ts";
import { ALL, hasFewForeign, variantsFor } from "./settings.ts";

/** Noise asks for the same few lists again and again. Each holds tables, so not all are kept. */
const MOST_KEPT = 64;
const kept = new Map<number, Variant[]>();

/** How the reader recognises `330k`. */
export const declaration: Recognition = {
  name: "330k",
  spreads: true,
  variants(characters) {
    const digits = ALL.digits.reduce(
      (bits, digit) => 2 * bits + Number(characters.includes(digit)),
      0,
    );
    if (digits === 0) return [];
    const key = hasFewForeign(characters) ? digits : -1;
    if (!kept.has(key) && kept.size === MOST_KEPT) kept.clear();
    if (!kept.has(key)) kept.set(key, variantsFor(characters));
    return kept.get(key)!;
  },
};
