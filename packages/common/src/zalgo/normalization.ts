import { checkString } from "../guards.ts";
import { BASE, charOf } from "../kernel/marks.ts";

/** Every letter that NFC can make of `E` and marks. */
const FUSED_BASES =
  "\u00c8\u00c9\u00ca\u00cb\u0112\u0114\u0116\u0118\u011a\u0204\u0206\u0228\u1e14" +
  "\u1e16\u1e18\u1e1a\u1e1c\u1eb8\u1eba\u1ebc\u1ebe\u1ec0\u1ec2\u1ec4\u1ec6";

/** The combining classes from U+0300 on, each as the last mark of a run and the run's class. */
// prettier-ignore
const CLASS_RUNS = [
  [0x314, 230], [0x315, 232], [0x319, 220], [0x31a, 232], [0x31b, 216], [0x320, 220],
  [0x322, 202], [0x326, 220], [0x328, 202], [0x333, 220], [0x338, 1], [0x33c, 220],
  [0x344, 230], [0x345, 240], [0x346, 230], [0x349, 220], [0x34c, 230], [0x34e, 220],
  [0x34f, 0], [0x352, 230], [0x356, 220], [0x357, 230], [0x358, 232], [0x35a, 220],
  [0x35b, 230], [0x35c, 233], [0x35e, 234], [0x36f, 230],
] as const;

/** The marks that every normal form rewrites. One of them proves that none was applied. */
const REWRITTEN = [0x340, 0x341, 0x343, 0x344];

/** In a shorter cluster the marks are too often in order by chance. */
const FEWEST_MARKS = 12;

let classes: Uint8Array | undefined;

/** Whether `codePoint` is an `E` that has swallowed a mark. */
export function isFusedBase(codePoint: number): boolean {
  return codePoint > 0x7f && FUSED_BASES.includes(String.fromCodePoint(codePoint));
}

/**
 * Whether Unicode normalisation has very likely reordered the marks of a `zalgo` or `zalgo-bare`
 * cluster, which then decodes to the wrong text. Take it as a warning: it can be chance.
 */
export function looksNormalized(encoded: string): boolean {
  checkString(encoded);
  if (isFusedBase(encoded.charCodeAt(0))) return true;
  const start = encoded.charCodeAt(0) === BASE ? 1 : 0;
  if (encoded.length - start < FEWEST_MARKS) return false;

  // A table, since String.prototype.normalize is quadratic on a long run of marks.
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
    // Class 0 is U+034F, across which nothing is reordered.
    if (current !== 0 && current < previous) return false;
    if (previous !== 0 && current > previous) rises = true;
    previous = current;
  }
  return rises;
}
