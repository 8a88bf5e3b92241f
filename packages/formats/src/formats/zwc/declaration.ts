import type { Recognition } from "../../engine/variant.ts";
import { ESTABLISHED } from "../../reader/score/bits.ts";
import { fileAt, hasChecksum, variant } from "./search.ts";
import { USUAL_DELIMITER } from "./settings.ts";

/** How the reader recognises `zwc`. */
export const declaration: Recognition = {
  name: "zwc",
  headStart: ESTABLISHED,
  spreads: true,
  variants: () => [variant],
  frame: { opener: USUAL_DELIMITER, payloadAt: fileAt, hasChecksum },
};
