// Lets a comment in the text excuse the findings on the next line.
import type { Hit } from "../finding.ts";
import { Lines } from "../lines.ts";

/** A line that contains this excuses the one after it. */
export const EXCUSE = "zalgo-ignore-next-line";

/** Returns the sorted `hits`, and marks those that lie wholly in an excused line. */
export function withExcuses(text: string, hits: Hit[]): Hit[] {
  if (hits.length === 0 || !text.includes(EXCUSE)) return hits;
  const [excuses, lines] = [new Lines(text), new Lines(text)];
  const excused = new Set<number>();
  for (const { index } of text.matchAll(new RegExp(EXCUSE, "g")))
    excused.add(excuses.placeOf(index).line + 1);
  return hits.map((hit) => {
    const { start } = hit.spans[0]!;
    const isExcused =
      excused.has(lines.placeOf(start).line) && hit.spans.at(-1)!.end <= lines.around(start).end;
    return isExcused ? { ...hit, excused: true } : hit;
  });
}
