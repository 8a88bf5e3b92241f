import { EMPTY, type Problem } from "@zalgo/common/internal";
import type { Payload, Span } from "../format.ts";
import type { Fault } from "./problems.ts";

/** Adds a range to `spans` unless it is empty, and joins it to the last if they touch. */
export function addSpan(spans: Span[], start: number, end: number): void {
  const last = spans.at(-1);
  if (last?.end === start) spans[spans.length - 1] = { start: last.start, end };
  else if (end > start) spans.push({ start, end });
}

const POOL_SIZE = 1 << 16;
let pool = EMPTY;

/** V8 takes a microsecond to allocate a typed array, so small ones are cut from a large one. */
function allocate(length: number): Uint8Array {
  if (length > POOL_SIZE / 8) return new Uint8Array(length);
  if (pool.length < length) pool = new Uint8Array(POOL_SIZE);
  const bytes = pool.subarray(0, length);
  pool = pool.subarray(length);
  return bytes;
}

/** Takes all that a parser finds: the bytes, where they stood, and what stopped it. */
export class ParseResult {
  /** The output so far is the first `length` of these. */
  bytes = EMPTY;
  length = 0;
  /** Where in `bytes` the open payload begins. */
  start = 0;
  /** Whether the open payload's bytes may still change, so that a stream must hold them back. */
  isHeld = false;
  /** Where the parser's window begins in the whole text. Parsers count from their window. */
  offset = 0;
  /** Whether there has been any payload. */
  found = false;
  /** Whether the format's own frame has been seen, so that a fault can name the format. */
  isFramed = false;
  fault: Fault | undefined;
  /** How many digits that have been read have given no byte, less any after a fault that have. */
  pendingDigits = 0;
  /** The payloads that have been closed. A result that does not keep them only gathers bytes. */
  readonly payloads: Payload[] = [];
  /** Where the open payload's characters are, in the whole text. */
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

  /** The bytes of the open payload, where they lie. */
  get open(): Uint8Array {
    return this.bytes.subarray(this.start, this.length);
  }

  /** Notes that a range of the window is part of the open payload. */
  take(start: number, end: number): void {
    if (this.keepsPayloads) addSpan(this.spans, this.offset + start, this.offset + end);
  }

  /** Ends the open payload. A frame that has made `parts` of its bytes gives those instead. */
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

  /** Notes a fault at `index` of the window, and returns that index. Only the first fault counts. */
  fail(problem: Problem, index: number): number {
    this.fault ??= { problem, index: this.offset + index };
    return index;
  }

  /** Gives up the bytes that can no longer change. */
  drain(): Uint8Array {
    const ready = this.isHeld ? this.start : this.length;
    if (ready === 0) return EMPTY;
    const output = this.bytes.subarray(0, ready);
    if (ready < this.length) this.bytes = this.bytes.slice(ready, this.length);
    this.length -= ready;
    this.start = 0;
    return output;
  }
}
