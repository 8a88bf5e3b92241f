import { checkBytes } from "@zalgo/common/internal";

/** Random access to bytes that need not all be in memory, such as an open file. */
export interface ByteSource {
  readonly length: number;
  /**
   * Returns the bytes from `start` to `end`, or fewer at the end. They are valid until the next
   * call.
   */
  read(start: number, end: number): Uint8Array;
}

/** A range of byte offsets. `end` is exclusive. */
export interface Extent {
  readonly start: number;
  readonly end: number;
}

const BLOCK = 1 << 18;

/** Wraps an array as a {@link ByteSource}. */
export function inMemory(bytes: Uint8Array): ByteSource {
  checkBytes(bytes);
  return { length: bytes.length, read: (start, end) => bytes.subarray(start, end) };
}

/** Returns a source as it is, or wraps an array. */
export function asSource(file: Uint8Array | ByteSource): ByteSource {
  return typeof (file as Partial<ByteSource> | undefined)?.read === "function"
    ? (file as ByteSource)
    : inMemory(file as Uint8Array);
}

/** Yields a range of `source` in blocks of at most 256 KiB. */
export function* blocks(source: ByteSource, start = 0, end = source.length): Generator<Uint8Array> {
  for (let at = start; at < end; at += BLOCK) yield source.read(at, Math.min(end, at + BLOCK));
}

/** Reads a short range as a string with one character per byte. */
export function latin1(source: ByteSource, start: number, end: number): string {
  const bytes = source.read(Math.max(0, start), Math.max(0, end));
  // In V8, spreading a typed array is ten times slower than passing it to `apply`.
  return Reflect.apply(String.fromCharCode, undefined, bytes) as string;
}

/** Reads a big-endian unsigned integer of `length` bytes. */
export function uintAt(source: ByteSource, start: number, length: number): number {
  return source.read(start, start + length).reduce((value, byte) => value * 256 + byte, 0);
}

/** Encodes `value` as a big-endian unsigned integer of `length` bytes. */
export function uintBytes(value: number, length: number): Uint8Array {
  return new Uint8Array(length).map((_, i) => value >>> (8 * (length - 1 - i)));
}

/** Returns the offset of the first `byte` at or after `start`, or -1. */
export function indexOf(source: ByteSource, byte: number, start: number): number {
  // The byte is usually close, so read small blocks.
  const step = 1 << 12;
  for (let at = start; at < source.length; at += step) {
    const index = source.read(at, at + step).indexOf(byte);
    if (index >= 0) return at + index;
  }
  return -1;
}

/** Yields the offset of each occurrence of the Latin-1 string `text`. */
export function* occurrences(source: ByteSource, text: string): Generator<number> {
  const step = 1 << 16;
  const wanted = Uint8Array.from(text, (char) => char.charCodeAt(0));
  // Search for the second byte, because the first is often a line feed, which is common.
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

/** Returns the end of the match of `run` at `start`. `run` must be a repeated class, anchored with `^`. */
export function skipping(source: ByteSource, start: number, run: RegExp): number {
  for (let at = start, step = 64; ; step = 1 << 13) {
    const { length } = run.exec(latin1(source, at, at + step))![0];
    at += length;
    if (length < step) return at;
  }
}

/** Replaces a range of a source with `blocks`. */
export interface Edit extends Extent {
  readonly blocks: Iterable<Uint8Array>;
}

/** Yields the blocks of `source` with `edits` applied. The edits must not overlap. */
export function* edited(source: ByteSource, edits: readonly Edit[]): Generator<Uint8Array> {
  let at = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    yield* blocks(source, at, edit.start);
    yield* edit.blocks;
    at = edit.end;
  }
  yield* blocks(source, at);
}
