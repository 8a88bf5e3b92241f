// Chooses where in the cover a zwc payload goes. `Intl.Segmenter` is not used, because small engines
// lack it, and its answers depend on the engine's version of Unicode.
import { graphemeSegments } from "unicode-segmenter/grapheme";
import type { Alphabet } from "../../engine/alphabet.ts";

/** Returns the end index of the first grapheme cluster of `cover`. */
export function afterFirstCluster(cover: string): number {
  const [first] = graphemeSegments(cover);
  return first?.segment.length ?? 0;
}

/**
 * Returns the cluster boundaries in the longest part of `cover` that contains no digits. Inside a
 * payload, the cover's own joiners would be decoded as digits.
 */
export function longestClearStretch(cover: string, digits: Alphabet): number[] {
  let longest: number[] = [];
  let stretch: number[] = [];
  for (const { index: start, segment } of graphemeSegments(cover)) {
    const end = start + segment.length;
    if (end === cover.length && longest.length > 0) break;
    if (digits.seek(cover, start, end) < end) stretch = [];
    stretch.push(end);
    if (stretch.length > longest.length) longest = stretch;
  }
  return longest;
}

/** Distributes the characters of `file` evenly over the `gaps` of `cover`. */
export function scatter(cover: string, file: string, gaps: readonly number[]): string {
  const boundary = (index: number): number =>
    file.codePointAt(index - 1)! > 0xffff ? index + 1 : index;
  const share = (gap: number): number => boundary(Math.ceil((gap * file.length) / gaps.length));
  const pieces = gaps.map(
    (end, gap) => cover.slice(gaps[gap - 1] ?? 0, end) + file.slice(share(gap), share(gap + 1)),
  );
  return pieces.join("") + cover.slice(gaps.at(-1));
}
