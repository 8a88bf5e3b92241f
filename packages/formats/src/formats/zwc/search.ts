import type { Variant } from "../../engine/variant.ts";
import { Parse, type ParserFactory } from "../../engine/parse.ts";
import type { Payload } from "../../format.ts";
import { ZwcParser } from "./parser.ts";
import { USUAL_DIGITS as digitSet } from "./settings.ts";

const createParser: ParserFactory = (result) => new ZwcParser(digitSet, {}, result);

/** zwc with its standard alphabet. */
export const variant: Variant = { alphabet: digitSet.all, createParser };

/**
 * Returns the intact payload that begins with the delimiter at `start`, however widely it is
 * scattered.
 */
export function fileAt(text: string, start: number): Payload | undefined {
  const next = (from: number): number =>
    from < 0 ? -1 : text.indexOf(digitSet.delimiter, from + 1);
  const second = next(start);
  const third = next(second);
  if (third < 0 || digitSet.codec(2).alphabet.seek(text, start, second) === second)
    return undefined;
  // A payload has three delimiters, so it ends before the fourth.
  const fourth = next(third);
  const [file] = new Parse(createParser).end(
    text.slice(start, fourth < 0 ? undefined : fourth),
  ).payloads;
  const spans = file?.spans.map((span) => ({ start: start + span.start, end: start + span.end }));
  return file && { data: file.data, spans: spans! };
}

/**
 * Returns the intact payloads in `text`. Every delimiter is tried as a start, so a damaged payload
 * does not hide later ones.
 */
export function searchFiles(text: string): Payload[] {
  const files: Payload[] = [];
  for (let at = 0; (at = text.indexOf(digitSet.delimiter, at)) >= 0;) {
    const file = fileAt(text, at);
    if (file) files.push(file);
    at = file?.spans.at(-1)!.end ?? at + 1;
  }
  return files;
}

/** Returns whether a payload has a checksum. The third digit after its delimiter gives the kind. */
export function hasChecksum(digits: string): boolean {
  return digitSet.all.valueAt(digits, 3) > 0;
}
