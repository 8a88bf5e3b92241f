import { checkString } from "../guards.ts";
import { BASE, charOf } from "../kernel/marks.ts";

/** Every precomposed letter that NFC can form from `E` and combining marks. */
const FUSED_BASES =
  "\u00c8\u00c9\u00ca\u00cb\u0112\u0114\u0116\u0118\u011a\u0204\u0206\u0228\u1e14" +
  "\u1e16\u1e18\u1e1a\u1e1c\u1eb8\u1eba\u1ebc\u1ebe\u1ec0\u1ec2\u1ec4\u1ec6";

/** The canonical combining classes from U+0300 on, as `[last mark of a range, class]` pairs. */
// prettier-ignore
const CLASS_RUNS = [
  [0x314, 230], [0x315, 232], [0x319, 220], [0x31a, 232], [0x31b, 216], [0x320, 220],
  [0x322, 202], [0x326, 220], [0x328, 202], [0x333, 220], [0x338, 1], [0x33c, 220],
  [0x344, 230], [0x345, 240], [0x346, 230], [0x349, 220], [0x34c, 230], [0x34e, 220],
  [0x34f, 0], [0x352, 230], [0x356, 220], [0x357, 230], [0x358, 232], [0x35a, 220],
  [0x35b, 230], [0x35c, 233], [0x35e, 234], [0x36f, 230],
] as const;

/**
 * Every normalisation form replaces these marks, so finding one proves that the cluster was not
 * normalised.
 */
const REWRITTEN = [0x340, 0x341, 0x343, 0x344];

/** With fewer marks than this, they are too often in canonical order by chance. */
const FEWEST_MARKS = 12;

let classes: Uint8Array | undefined;

/** Returns whether `codePoint` is a precomposed letter made of `E` and marks. */
export function isFusedBase(codePoint: number): boolean {
  return codePoint > 0x7f && FUSED_BASES.includes(String.fromCodePoint(codePoint));
}

/**
 * Returns whether Unicode normalisation has probably reordered the marks of a `zalgo` or
 * `zalgo-bare` cluster. Such a cluster decodes to the wrong text. Treat the result as a warning,
 * because marks can be in order by chance.
 */
export function looksNormalized(encoded: string): boolean {
  checkString(encoded);
  if (isFusedBase(encoded.charCodeAt(0))) return true;
  const start = encoded.charCodeAt(0) === BASE ? 1 : 0;
  return encoded.length - start >= FEWEST_MARKS && mayBeReordered(encoded);
}

/**
 * Returns whether normalisation would leave the marks of a plain cluster as they are, although it
 * would have moved them from another order.
 */
export function mayBeReordered(encoded: string): boolean {
  const start = encoded.charCodeAt(0) === BASE ? 1 : 0;
  // String.prototype.normalize is quadratic on a long run of marks, so the order is checked with a
  // table.
  classes ??= Uint8Array.from(
    { length: 0x70 },
    (_, value) => CLASS_RUNS.find(([last]) => 0x300 + value <= last)![1],
  );
  let previous = 0;
  let rises = false;
  for (let at = start; at < encoded.length; at++) {
    const mark = encoded.charCodeAt(at);
    if (charOf(mark) === 0 || REWRITTEN.includes(mark)) return false;
    const current = classes[mark - 0x300]!;
    // Only U+034F has class 0, and normalisation never moves a mark across it.
    if (current !== 0 && current < previous) return false;
    if (previous !== 0 && current > previous) rises = true;
    previous = current;
  }
  return rises;
}

/** The warning for a cluster for which {@link looksNormalized} is true. */
export const NORMALIZED_WARNING =
  "The cluster looks normalised, so the text is probably scrambled. Get the original.";
