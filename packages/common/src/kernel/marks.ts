/** The base letter of a cluster: `E`. */
export const BASE = 0x45;

/** The first mark of a sealed cluster. */
export const SEAL_OPEN = 0x363;

/** Returns the mark for an ASCII code, or 0 if the character cannot be encoded. */
export function markOf(char: number): number {
  if (char >= 0x20 && char <= 0x7e) return char + 0x2e0;
  return char === 0x0a ? 0x36f : 0;
}

/** Returns the ASCII code for a mark, or 0 if the codec does not use that mark. */
export function charOf(mark: number): number {
  if (mark >= 0x300 && mark <= 0x35e) return mark - 0x2e0;
  return mark === 0x36f ? 0x0a : 0;
}

/** Returns the two UTF-8 bytes of a mark as one little-endian word. */
export function toPair(mark: number): number {
  return 0x80c0 | (mark >> 6) | ((mark & 0x3f) << 8);
}

/**
 * Decodes two UTF-8 bytes in a little-endian word. Returns 0 if they are not a two-byte sequence.
 */
export function fromPair(pair: number): number {
  return (pair & 0xc0e0) === 0x80c0 ? ((pair & 0x1f) << 6) | ((pair >> 8) & 0x3f) : 0;
}

/** Returns whether `mark` starts a sealed cluster, of this version or a future one. */
export function opensSeal(mark: number): boolean {
  return mark === SEAL_OPEN || (mark >= 0x365 && mark <= 0x36e);
}

/** Returns whether a cluster starts with a mark instead of `E`, which makes it `zalgo-bare`. */
export function startsBare(cluster: string): boolean {
  return cluster === "" || charOf(cluster.charCodeAt(0)) !== 0;
}
