// Reads a text with the options that only files and pipes have. `scan` does not load this.
import type { Hit } from "../finding.ts";
import { hitsIn, type Settings } from "../scan.ts";
import { withExcuses } from "./excuses.ts";
import { withEscapedPayloads } from "./json.ts";

/** Returns whether the escapes of JSON are read. The check `escaped` reads them too, and more. */
export function readsJson({ json, also }: Settings): boolean {
  return json === true && !also?.includes("escaped");
}

/** Like `hitsIn`, but it also applies the options `json` and `allowInline`. */
export function allHitsIn(text: string, options: Settings): Hit[] {
  const written = hitsIn(text, options);
  const hits = readsJson(options) ? withEscapedPayloads(text, written, options) : written;
  return options.allowInline ? withExcuses(text, hits) : hits;
}
