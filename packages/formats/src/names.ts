// Resolves format names without importing the formats.
import { checkString, escapeUnit, invalidArgument } from "@zalgo/common/internal";
import { NAMES } from "./formats/invisible.generated.ts";

/**
 * Returns the canonical name for `given`, or throws. Case is ignored, and `sealed` and `bare` are
 * short for the zalgo formats. `hintFor` returns text to put before the remedy.
 */
export function formatName(given: string, hintFor?: (name: string) => string): string {
  checkString(given);
  const name = given.toLowerCase().replace(/^(sealed|bare)$/, "zalgo-$1");
  if (NAMES.includes(name)) return name;
  const remedy = `${hintFor?.(name) ?? ""}Use one of ${NAMES.toSorted().join(", ")}.`;
  throw invalidArgument(`There is no format "${given.replace(/[^ -~]/g, escapeUnit)}"`, remedy);
}
