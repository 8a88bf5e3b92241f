import type { Recognition } from "../../engine/variant.ts";
import { variant } from "./parser.ts";

/** How the reader recognises `stegcloak`. */
export const declaration: Recognition = {
  name: "stegcloak",
  variants: () => [variant],
};
