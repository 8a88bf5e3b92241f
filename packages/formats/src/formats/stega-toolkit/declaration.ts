import type { Recognition } from "../../engine/variant.ts";
import { ESTABLISHED } from "../../reader/score/bits.ts";
import { variant } from "./parser.ts";

/** How the reader recognises `stega-toolkit`. */
export const declaration: Recognition = {
  name: "stega-toolkit",
  headStart: ESTABLISHED,
  variants: () => [variant],
};
