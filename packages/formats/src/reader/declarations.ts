import { variantsOf } from "../engine/plain.ts";
import type { Recognition } from "../engine/variant.ts";
import { INVISIBLE } from "../formats/invisible.generated.ts";

/** What the reader knows of each invisible format, in the order in which it tries them. */
export const RECOGNITIONS: readonly Recognition[] = INVISIBLE.map((declaration) =>
  "notation" in declaration ? { ...declaration, variants: variantsOf(declaration) } : declaration,
);
