// The formats' names, for code that needs no more of them.
import { checkString, escapeUnit, invalidArgument } from "@zalgo/common/internal";
import { NAMES } from "./formats/invisible.generated.ts";

/** The name that `given` stands for: it may be in any case, and `sealed` and `bare` are ours. */
export function formatName(given: string, suggest?: (name: string) => string | undefined): string {
  checkString(given);
  const name = given.toLowerCase().replace(/^(sealed|bare)$/, "zalgo-$1");
  if (NAMES.includes(name)) return name;
  const all = NAMES.toSorted();
  const closest = suggest?.(name);
  const remedy = `${closest ? `Did you mean ${closest}? ` : ""}Use one of ${all.join(", ")}.`;
  throw invalidArgument(`There is no format "${given.replace(/[^ -~]/g, escapeUnit)}"`, remedy);
}
