import { checkString, invalidArgument, printable } from "@zalgo/common/internal";
import { format as base122 } from "./formats/base122/index.ts";
import { format as base256 } from "./formats/base256/index.ts";
import { format as dollcode } from "./formats/dollcode/index.ts";
import { format as evapyrate } from "./formats/evapyrate.ts";
import type { Format } from "./format.ts";
import { format as selectors } from "./formats/selectors.ts";
import { format as stegaToolkit } from "./formats/stega-toolkit/index.ts";
import { format as tags } from "./formats/tags.ts";
import { format as unisteg } from "./formats/unisteg/index.ts";
import { format as vercelStega } from "./formats/vercel-stega/index.ts";
import { bare, sealed, zalgo } from "./formats/zalgo.ts";
import { format as zw } from "./formats/zw/index.ts";
import { format as zwc } from "./formats/zwc/index.ts";

/** Every format. */
export const formats: readonly Format[] = Object.freeze([
  zalgo,
  bare,
  sealed,
  zw,
  evapyrate,
  stegaToolkit,
  vercelStega,
  zwc,
  unisteg,
  selectors,
  tags,
  dollcode,
  base256,
  base122,
]);

/** The format called `name`, in any case. `sealed` and `bare` stand for the zalgo formats. */
export function getFormat(name: string): Format {
  checkString(name);
  const wanted = name.toLowerCase().replace(/^(sealed|bare)$/, "zalgo-$1");
  const format = formats.find((candidate) => candidate.name === wanted);
  if (format) return format;
  const names = formats.map((candidate) => candidate.name).join(", ");
  throw invalidArgument(`There is no format "${printable(name)}"`, `Use one of ${names}.`);
}
