import type { Recognition } from "../../engine/variant.ts";
import { ALL, variantsFor } from "./settings.ts";

/** How the reader recognises `330k`. */
export const declaration: Recognition = {
  name: "330k",
  spreads: true,
  variants: (characters) =>
    characters.some((char) => ALL.has(char)) ? variantsFor(characters) : [],
};
