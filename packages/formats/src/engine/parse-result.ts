import { EMPTY, type Problem } from "@zalgo/common/internal";
import type { Payload, Span } from "../format.ts";
import type { Fault } from "./problems.ts";

/**
 * Appends a range to `spans`, and merges it with the last one if they touch. An empty range is
 * ignored.
 */
export function addSpan(spans: Span[], start: number, end: number): void {
  const last = spans.at(-1);
  if (last?.end === start) spans[spans.length - 1] = { start: last.start, end };
  else if (end > start) spans.push({ start, end });
}

const POOL_SIZE = 1 << 16;
let pool = EMPTY;

/**
 * Allocating a typed array takes V8 about a microsecond, so small arrays are sliced from a pool.
 */
function allocate(length: number): Uint8Array {
  if (length > POOL_SIZE / 8) return new Uint8Array(length);
  if (pool.length < length) pool = new Uint8Array(POOL_SIZE);
  const bytes = pool.subarray(0, length);
  pool = pool.subarray(length);
  return bytes;
}

/**
 * Collects a parser's output: the decoded bytes, their positions in the text, and the first error.
 */
export class ParseResult {
  /** The output buffer. Its first `length` bytes are in use. */
  bytes = EMPTY;
  length = 0;
  /** The offset in `bytes` of the open payload, which is the one being decoded. */
  start = 0;
  /** Whether the open payload's bytes can still change. If so, a stream must not emit them yet. */
  isHeld = false;
  /**
   * The index of the parser's current window in the whole text. Parsers use indices within the
   * window.
   */
  offset = 0;
  /** Whether any payload has been found. */
  found = false;
  /**
   * Whether the format's header has been seen. If so, an error can be attributed to this format.
   */
  isFramed = false;
  fault: Fault | undefined;
  /**
   * The digits that were read but produced no byte, minus any after an error that did produce one.
   */
  pendingDigits = 0;
  /** The completed payloads. It stays empty unless `keepsPayloads` is set. */
  readonly payloads: Payload[] = [];
  /** The positions of the open payload's characters in the whole text. */
  spans: Span[] = [];
  readonly keepsPayloads: boolean;

  constructor(keepsPayloads: boolean) {
    this.keepsPayloads = keepsPayloads;
  }

  /** Makes room for `count` more bytes. */
  reserve(count: number): void {
    const needed = this.length + count;
    if (needed <= this.bytes.length) return;
    const bytes = this.keepsPayloads
      ? allocate(Math.max(needed, 2 * this.length))
      : new Uint8Array(Math.max(needed, 2 * this.length));
    if (this.length > 0) bytes.set(this.bytes.subarray(0, this.length));
    this.bytes = bytes;
  }

  /** A view of the open payload's bytes. */
  get open(): Uint8Array {
    return this.bytes.subarray(this.start, this.length);
  }

  /** Records that a range of the window belongs to the open payload. */
  take(start: number, end: number): void {
    if (this.keepsPayloads) addSpan(this.spans, this.offset + start, this.offset + end);
  }

  /**
   * Completes the open payload. A parser that has split it into several payloads passes those as
   * `parts`.
   */
  close(parts?: readonly Payload[]): void {
    if (this.fault) return;
    this.found = true;
    this.isHeld = false;
    if (this.keepsPayloads) {
      for (const part of parts ?? [{ data: this.bytes.slice(0, this.length), spans: this.spans }])
        this.payloads.push(part);
      this.spans = [];
      this.length = 0;
    }
    this.start = this.length;
  }

  /**
   * Records an error at `index` of the window, and returns `index`. Only the first error is kept.
   */
  fail(problem: Problem, index: number): number {
    this.fault ??= { problem, index: this.offset + index };
    return index;
  }
}

/**
 * Removes and returns the bytes of `result` that can no longer change. It is not a method, so that
 * a bundle without streams omits it.
 */
export function drain(result: ParseResult): Uint8Array {
  const { bytes, length } = result;
  const ready = result.isHeld ? result.start : length;
  if (ready === 0) return EMPTY;
  if (ready < length) result.bytes = bytes.slice(ready, length);
  result.length -= ready;
  result.start = 0;
  return bytes.subarray(0, ready);
}
