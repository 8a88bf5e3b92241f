// Finds hidden characters that are written as escapes, which a browser or a compiler turns into the
// real characters.
import type { Span } from "@zalgo/formats";
import { unescaped, type EscapeSyntax, type Reach } from "@zalgo/formats/internal";
import type { Hit } from "../finding.ts";

/** Maps a hit in a decoded text back to the text with its escapes. */
export function throughEscapes(hit: Hit, indexInText: (index: number) => number): Hit {
  const spans = hit.spans.map(({ start, end }) => ({
    start: indexInText(start),
    end: indexInText(end),
  }));
  const isEscaped = spans.some(
    ({ start, end }, i) => end - start > hit.spans[i]!.end - hit.spans[i]!.start,
  );
  return isEscaped ? { escaped: true, ...hit, spans } : { ...hit, spans };
}

/** Runs `read` on `text` with its escapes decoded. The hits have their positions in `text`. */
export function readingEscapes(text: string, read: (plain: string) => Hit[]): Hit[] {
  const { plain, indexInText } = unescaped(text);
  return read(plain).map((hit) => throughEscapes(hit, indexInText));
}

/** A pattern for the first character of an escape. */
export const ESCAPE_START = "[&%\\\\]";

/** Matches an escape that the following text may complete. */
const UNFINISHED =
  /(?:(?:%|\\x)[c-f][\da-f](?:(?:%|\\x)[89ab][\da-f]){0,2})?(?:[&%\\][\w#{]{0,32})?$/i;

/**
 * Runs `reachesOf` on `text` with its escapes decoded, and maps the result back. `spans` are passed
 * on, with their positions in the decoded text.
 */
export function reachThroughEscapes(
  text: string,
  spans: readonly Span[],
  reachesOf: (plain: string, spans: readonly Span[]) => Reach[],
  syntax?: EscapeSyntax,
): Reach[] {
  const tail = text.slice(-64);
  const unfinished = tail.length - tail.search(UNFINISHED);
  const { plain, indexInText, indexInPlain } = unescaped(
    text.slice(0, text.length - unfinished),
    syntax,
  );
  const inPlain = spans.map(({ start, end }) => ({
    start: indexInPlain(start),
    end: indexInPlain(end),
  }));
  return reachesOf(plain, inPlain).map(({ start, end, until }) => ({
    start: indexInText(Math.max(0, start)),
    end: end < plain.length ? indexInText(end) : text.length,
    until: indexInText(until) + (until > plain.length ? unfinished : 0),
  }));
}
