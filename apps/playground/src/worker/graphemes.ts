/**
 * The text is segmented in pieces of this many units. V8's segmenter copies its whole input at each
 * step, so one long input would take quadratic time.
 */
const PIECE = 256;

/** Yields the end index of each grapheme cluster in `text`. */
export function* clusterEnds(text: string): Generator<number> {
  const segmenter = new Intl.Segmenter();
  for (let from = 0, size = PIECE; from < text.length;) {
    const piece = text.slice(from, from + size);
    // The last cluster may continue in the next piece. So may the one before it, if the cut split a
    // surrogate pair.
    const starts = Array.from(segmenter.segment(piece), ({ index }) => from + index);
    const ends =
      from + size >= text.length ? [...starts.slice(1), text.length] : starts.slice(1, -1);
    yield* ends;
    [from, size] = ends.length > 0 ? [ends.at(-1)!, PIECE] : [from, 2 * size];
  }
}
