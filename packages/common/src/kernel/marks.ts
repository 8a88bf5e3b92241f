/** The letter under the marks: `E`. */
export const BASE = 0x45;

/** The mark that follows the base of a sealed cluster. */
export const SEAL_OPEN = 0x363;

/** The mark for an ASCII code, or 0 if the codec has none. */
export function markOf(char: number): number {
  if (char >= 0x20 && char <= 0x7e) return char + 0x2e0;
  return char === 0x0a ? 0x36f : 0;
}

/** The ASCII code for a mark, or 0 if it is no mark of the codec. */
export function charOf(mark: number): number {
  if (mark >= 0x300 && mark <= 0x35e) return mark - 0x2e0;
  return mark === 0x36f ? 0x0a : 0;
}

/** A mark's two UTF-8 bytes, as one little-endian word. */
export function toPair(mark: number): number {
  return 0x80c0 | (mark >> 6) | ((mark & 0x3f) << 8);
}

/** The code point that two UTF-8 bytes in a little-endian word spell, or 0 if they spell none. */
export function fromPair(pair: number): number {
  return (pair & 0xc0e0) === 0x80c0 ? ((pair & 0x1f) << 6) | ((pair >> 8) & 0x3f) : 0;
}

/** Whether `mark` opens a sealed cluster, of this version or a later one. */
export function opensSeal(mark: number): boolean {
  return mark === SEAL_OPEN || (mark >= 0x365 && mark <= 0x36e);
}

/** Whether `cluster`, if it is in one of the zalgo formats, is `zalgo-bare`. */
export function startsBare(cluster: string): boolean {
  return cluster === "" || charOf(cluster.charCodeAt(0)) !== 0;
}
