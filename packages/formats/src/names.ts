// Resolves format names without importing the formats.
import { checkString, escapeUnit, invalidArgument } from "@zalgo/common/internal";
import { NAMES } from "./formats/invisible.generated.ts";

/**
 * Returns the canonical name for `given`, or throws. Case is ignored, and `sealed` and `bare` are
 * short for the zalgo formats.
 */
export function formatName(given: string, suggest?: (name: string) => string | undefined): string {
  checkString(given);
  const name = given.toLowerCase().replace(/^(sealed|bare)$/, "zalgo-$1");
  if (NAMES.includes(name)) return name;
  const all = NAMES.toSorted();
  const closest = suggest?.(name);
  const remedy = `${closest ? `Did you mean ${closest}? ` : ""}Use one of ${all.join(", ")}.`;
  throw invalidArgument(`There is no format "${given.replace(/[^ -~]/g, escapeUnit)}"`, remedy);
}
