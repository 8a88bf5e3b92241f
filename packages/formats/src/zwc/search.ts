import { tryFind } from "../engine/cover.ts";
import type { Payload } from "../format.ts";
import { spellingOf } from "./settings.ts";

/** A file has three delimiters, so one that begins at a delimiter has ended before the third after. */
const DELIMITERS = 3;

/** The intact files in `text`. Each delimiter is tried as a start, so damage hides no later file. */
export function searchFiles(text: string, find: (text: string) => Payload[]): Payload[] {
  const spelling = spellingOf();
  const headerDigits = spelling.radix(2).alphabet;
  const starts = Array.from(
    text.matchAll(new RegExp(spelling.delimiter, "g")),
    ({ index }) => index,
  );
  const files: Payload[] = [];
  for (let i = 0; i + DELIMITERS <= starts.length; i++) {
    const [start, next] = [starts[i]!, starts[i + 1]!];
    // In a zalgo cluster every "o" is a delimiter.
    if (headerDigits.seek(text, start, next) === next) continue;
    const found = tryFind(find, text.slice(start, starts[i + DELIMITERS]));
    if (typeof found === "number" || !found[0]) continue;
    const { data, spans } = found[0];
    files.push({
      data,
      spans: spans.map((span) => ({ start: start + span.start, end: start + span.end })),
    });
    i += DELIMITERS - 1;
  }
  return files;
}
