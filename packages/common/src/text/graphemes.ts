/** Segments of this many units keep the segmenter linear: in V8, each step copies its whole input. */
const PIECE = 256;

/** The end of each grapheme cluster of `text`. */
export function* clusterEnds(text: string): Generator<number> {
  const segmenter = new Intl.Segmenter();
  for (let from = 0, size = PIECE; from < text.length;) {
    const piece = text.slice(from, from + size);
    // The last cluster of a piece may go on, and the one before may too if a pair was cut.
    const starts = Array.from(segmenter.segment(piece), ({ index }) => from + index);
    const ends =
      from + size >= text.length ? [...starts.slice(1), text.length] : starts.slice(1, -1);
    yield* ends;
    [from, size] = ends.length > 0 ? [ends.at(-1)!, PIECE] : [from, 2 * size];
  }
}
