// Finds hidden characters that are written as escapes, which a browser or a compiler turns into the
// real characters.
import { unescaped } from "@zalgo/formats/internal";
import type { Hit } from "../finding.ts";

/**
 * Runs `read` on `text` with its escapes decoded, and maps the hits back to positions in `text`.
 */
export function readingEscapes(text: string, read: (plain: string) => Hit[]): Hit[] {
  const { plain, indexInText } = unescaped(text);
  return read(plain).map((hit) => {
    const spans = hit.spans.map(({ start, end }) => ({
      start: indexInText(start),
      end: indexInText(end),
    }));
    const isEscaped = spans.some(
      ({ start, end }, i) => end - start > hit.spans[i]!.end - hit.spans[i]!.start,
    );
    return isEscaped ? { escaped: true, ...hit, spans } : { ...hit, spans };
  });
}
