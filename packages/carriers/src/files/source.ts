/** Bytes that can be read anywhere, and need not all be in memory. */
export interface ByteSource {
  readonly length: number;
  /** The bytes from `start` to `end`, or to the last. They are valid until the next call. */
  read(start: number, end: number): Uint8Array;
}

/** A range of a source. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

const BLOCK = 1 << 18;

/** `bytes` as a source. */
export function inMemory(bytes: Uint8Array): ByteSource {
  return { length: bytes.length, read: (start, end) => bytes.subarray(start, end) };
}

/** A range of a source, in blocks. */
export function* blocks(source: ByteSource, start = 0, end = source.length): Generator<Uint8Array> {
  for (let at = start; at < end; at += BLOCK) yield source.read(at, Math.min(end, at + BLOCK));
}

/** A short range as text, a character to a byte. */
export function latin1(source: ByteSource, start: number, end: number): string {
  return String.fromCharCode(...source.read(Math.max(0, start), Math.max(0, end)));
}

/** The big-endian number in `length` bytes at `start`. */
export function uintAt(source: ByteSource, start: number, length: number): number {
  return source.read(start, start + length).reduce((value, byte) => value * 256 + byte, 0);
}

/** `value` as `length` big-endian bytes. */
export function uintBytes(value: number, length: number): Uint8Array {
  return new Uint8Array(length).map((_, i) => value >>> (8 * (length - 1 - i)));
}

/** The offset of the first `byte` from `start` on, or -1. */
export function indexOf(source: ByteSource, byte: number, start: number): number {
  // Small steps, since the next one is often near.
  const step = 1 << 12;
  for (let at = start; at < source.length; at += step) {
    const index = source.read(at, at + step).indexOf(byte);
    if (index >= 0) return at + index;
  }
  return -1;
}
