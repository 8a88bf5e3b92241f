import { variantsOf } from "../engine/plain.ts";
import type { Recognition } from "../engine/variant.ts";
import { INVISIBLE } from "../formats/invisible.generated.ts";

/** The declarations of the invisible formats, in the order in which the reader tries them. */
export const RECOGNITIONS: readonly Recognition[] = INVISIBLE.map((declaration) =>
  "notation" in declaration ? { ...declaration, variants: variantsOf(declaration) } : declaration,
);
