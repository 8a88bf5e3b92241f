import { invalidArgument, printable } from "@zalgo/common/internal";
import { format as base122 } from "./base122.ts";
import { format as base256 } from "./base256/index.ts";
import { format as dollcode } from "./dollcode.ts";
import { format as evapyrate } from "./evapyrate.ts";
import type { Format } from "./format.ts";
import { format as selectors } from "./selectors.ts";
import { format as stegaToolkit } from "./stega-toolkit.ts";
import { format as tags } from "./tags.ts";
import { format as unisteg } from "./unisteg.ts";
import { format as vercelStega } from "./vercel-stega.ts";
import { bare, sealed, zalgo } from "./zalgo.ts";
import { format as zw } from "./zw/index.ts";
import { format as zwc } from "./zwc/index.ts";

/** Every format. Of those that share digits, the one with the fewest comes first. */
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

/** The format called `name`. */
export function getFormat(name: string): Format {
  const format = formats.find((candidate) => candidate.name === name);
  if (format) return format;
  const names = formats.map((candidate) => candidate.name).join(", ");
  throw invalidArgument(`There is no format "${printable(name)}"`, `Use one of ${names}.`);
}
