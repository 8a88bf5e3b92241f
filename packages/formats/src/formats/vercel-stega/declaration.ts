import type { Recognition } from "../../engine/variant.ts";
import { ESTABLISHED } from "../../reader/score/bits.ts";
import { variant } from "./parser.ts";

/** How the reader recognises `vercel-stega`. */
export const declaration: Recognition = {
  name: "vercel-stega",
  headStart: ESTABLISHED,
  variants: () => [variant],
};
