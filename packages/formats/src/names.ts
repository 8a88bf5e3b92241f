// The formats' names, for code that needs no more of them.
import { checkString, invalidArgument, printable } from "@zalgo/common/internal";
import { closestName } from "./closest-name.ts";

/** The formats of the first release. What it wrote and detected must stay detected. */
export const FIRST_RELEASE: readonly string[] =
  "zalgo zalgo-bare zalgo-sealed zw evapyrate stega-toolkit vercel-stega zwc unisteg selectors tags dollcode base256 base122".split(
    " ",
  );

const LATER =
  "subliminal tolgee stegcloak steganographr zwsp-steg zero-width-lib sneaky-bits hangul-fillers hiddencoder 330k snow".split(
    " ",
  );

/** The name that `given` stands for: it may be in any case, and `sealed` and `bare` are ours. */
export function formatName(given: string): string {
  checkString(given);
  const name = given.toLowerCase().replace(/^(sealed|bare)$/, "zalgo-$1");
  if (FIRST_RELEASE.includes(name) || LATER.includes(name)) return name;
  const all = [...FIRST_RELEASE, ...LATER].sort();
  const closest = closestName(name, [...all, "sealed", "bare"]);
  const remedy = `${closest ? `Did you mean ${closest}? ` : ""}Use one of ${all.join(", ")}.`;
  throw invalidArgument(`There is no format "${printable(given)}"`, remedy);
}
