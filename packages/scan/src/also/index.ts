// The optional checks that look at a text. `escaped` changes how the text is read, and the CLI
// implements the remaining ones.
import type { AnyCheck, ScanOptions } from "../finding.ts";
import type { Check } from "./check.ts";
import { citations } from "./citations.ts";
import { control } from "./control.ts";
import { cosmetic } from "./cosmetic.ts";
import { lookalike } from "./lookalike.ts";
import { privateUse } from "./private-use.ts";
import { spaces } from "./spaces.ts";
import { whiteSpace } from "./white-space.ts";

const BY_NAME: readonly (readonly [AnyCheck, Check])[] = [
  ["white-space", whiteSpace],
  ["lookalike", lookalike],
  ["private-use", privateUse],
  ["control", control],
  ["citations", citations],
  ["spaces", spaces],
  ["cosmetic", cosmetic],
];

/** Returns the checks that `options` turn on. */
export function checksFor({ also = [] }: ScanOptions<AnyCheck>): Check[] {
  return BY_NAME.filter(([name]) => also.includes(name)).map(([, check]) => check);
}
