import { apply, editsIn } from "./edits.ts";
import type { AnyCheck, ScanOptions } from "./finding.ts";
import { hitsIn } from "./scan.ts";

/**
 * Removes everything that {@link scan} finds in `text`. Look-alike words are left unchanged,
 * because only a person can say what they should be.
 */
export function clean(text: string, options: ScanOptions<AnyCheck> = {}): string {
  const hits = hitsIn(text, options);
  return hits.length === 0
    ? text
    : apply(
        text,
        editsIn(text, (each) => hitsIn(each, options), hits),
      );
}
