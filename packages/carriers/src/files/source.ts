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
  const bytes = source.read(Math.max(0, start), Math.max(0, end));
  // V8 spreads a typed array ten times more slowly than it applies one.
  return Reflect.apply(String.fromCharCode, undefined, bytes) as string;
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

/** The offset of each `text`, a character to a byte. */
export function* occurrences(source: ByteSource, text: string): Generator<number> {
  const step = 1 << 16;
  const wanted = Uint8Array.from(text, (char) => char.charCodeAt(0));
  // Line feeds are common, so the search is for the second byte.
  const key = wanted[1]!;
  for (let start = 0; start < source.length; start += step) {
    const block = source.read(start, start + step + wanted.length - 1);
    const found: number[] = [];
    for (let at = 0; (at = block.indexOf(key, at + 1)) > 0;) {
      let matched = 0;
      while (matched < wanted.length && block[at - 1 + matched] === wanted[matched]) matched++;
      if (matched === wanted.length) found.push(start + at - 1);
    }
    yield* found;
  }
}

/** The offset after the bytes from `start` on that `run`, an anchored class with a star, matches. */
export function skipping(source: ByteSource, start: number, run: RegExp): number {
  for (let at = start, step = 64; ; step = 1 << 13) {
    const { length } = run.exec(latin1(source, at, at + step))![0];
    at += length;
    if (length < step) return at;
  }
}

/** What to put in place of a range of a source. */
export interface Edit extends Extent {
  readonly blocks: Iterable<Uint8Array>;
}

/** A source with `edits` made, which do not overlap. */
export function* edited(source: ByteSource, edits: readonly Edit[]): Generator<Uint8Array> {
  let at = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    yield* blocks(source, at, edit.start);
    yield* edit.blocks;
    at = edit.end;
  }
  yield* blocks(source, at);
}
