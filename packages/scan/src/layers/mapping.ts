// Maps what the rules say of a decoded text back to its source.
import type { Span } from "@zalgo/formats";
import type { Reach, Unescaped } from "@zalgo/formats/internal";
import type { DecodedText, Hit } from "../finding.ts";

/** Returns `span` with both of its ends converted. */
export function moved<T extends Span>(span: T, convert: (index: number) => number): T {
  return { ...span, start: convert(span.start), end: convert(span.end) };
}

const lengthOf = ({ start, end }: Span): number => end - start;

/** Returns the hits of a decoded text with their positions in its source. */
export function hitsInSource(text: DecodedText, hits: readonly Hit[]): Hit[] {
  return hits.map((hit) => {
    const spans = hit.spans.map(({ start, end }) => moved({ start, end }, text.indexInText));
    const isEscaped = spans.some((span, i) => lengthOf(span) > lengthOf(hit.spans[i]!));
    return { ...hit, spans, decoded: { text, hit }, ...(isEscaped && { escaped: true }) };
  });
}

/** A pattern for the first character of an escape. */
export const ESCAPE_START = "[&%\\\\]";

/** Matches an escape that the following text may complete. */
const UNFINISHED =
  /(?:(?:%|\\x)[c-f][\da-f](?:(?:%|\\x)[89ab][\da-f]){0,2})?(?:[&%\\][\w#{]{0,32})?$/i;

/**
 * Runs `reachesOf` on `source` as `decode` gives it, and maps the result back. `spans` are passed
 * on, with their positions in the decoded text.
 */
export function reachesInSource(
  source: string,
  decode: (source: string) => Unescaped,
  spans: readonly Span[],
  reachesOf: (plain: string, spans: readonly Span[]) => Reach[],
): Reach[] {
  const tail = source.slice(-64);
  const unfinished = tail.length - tail.search(UNFINISHED);
  const { plain, indexInText, indexInPlain } = decode(source.slice(0, source.length - unfinished));
  const inPlain = spans.map((span) => moved(span, indexInPlain));
  return reachesOf(plain, inPlain).map(({ start, end, until }) => ({
    start: indexInText(Math.max(0, start)),
    end: end < plain.length ? indexInText(end) : source.length,
    until: indexInText(until) + (until > plain.length ? unfinished : 0),
  }));
}
