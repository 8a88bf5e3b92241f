import { copyBytes } from "../bytes/buffers.ts";
import { checkLength, MAX_STRING_LENGTH } from "../guards.ts";
import { fromPair } from "../kernel/marks.ts";
import { fromUtf8 } from "../text/utf8.ts";
import { clusterToUtf8, decodeMarks, utf8ToCluster } from "../zalgo/bytes.ts";
import { decodeString } from "../zalgo/strings.ts";

const MAX_CAPACITY = 2 * MAX_STRING_LENGTH - 1;

/**
 * Stores a valid cluster. It starts as a string, which is the fastest form to create and print. The
 * first change converts it to UTF-8 in a growable buffer.
 */
export class Storage {
  /** The length of the cluster in UTF-8 bytes. */
  length: number;
  #content: string | Uint8Array;
  /**
   * Set once an iterator may be reading the buffer. The buffer is then copied before it is
   * overwritten.
   */
  #isLent = false;

  constructor(content: string | Uint8Array) {
    this.#content = content;
    this.length = typeof content === "string" ? 2 * content.length - 1 : content.length;
  }

  /** The number of bytes that fit before the buffer must grow. */
  get capacity(): number {
    return typeof this.#content === "string" ? this.length : this.#content.length;
  }

  toString(): string {
    return typeof this.#content === "string" ? this.#content : utf8ToCluster(this.utf8());
  }

  /** Returns the cluster as UTF-8, without a copy. The next call of the codec may overwrite it. */
  utf8(): Uint8Array {
    const content = this.#content;
    return typeof content === "string" ? clusterToUtf8(content) : content.subarray(0, this.length);
  }

  /** Returns the bytes from `start` to `end` as a string. Both must be character boundaries. */
  slice(start: number, end: number): string {
    const content = this.#content;
    return typeof content === "string"
      ? content.slice((start + 1) >> 1, (end + 1) >> 1)
      : fromUtf8(content.subarray(start, end));
  }

  /** Returns the decoded text, or at most its first `most` characters. */
  decode(most = Infinity): string {
    const content = this.#content;
    const length = Math.min(most, this.length >> 1);
    if (typeof content === "string")
      return decodeString(most < content.length ? content.slice(0, length + 1) : content, false);
    const text = new Uint8Array(length);
    decodeMarks(content.subarray(1, 2 * length + 1), 1, text);
    return fromUtf8(text);
  }

  /**
   * Returns a function that looks up a mark by index. Later changes to the cluster do not affect
   * it.
   */
  lend(): (index: number) => number {
    const content = this.#content;
    if (typeof content === "string") return (index) => content.charCodeAt(index + 1);
    this.#isLent = true;
    return (index) => fromPair(content[2 * index + 1]! | (content[2 * index + 2]! << 8));
  }

  /** Appends the marks of `other`, which may be this same object. */
  append(other: Storage): void {
    const added = other.length - 1;
    this.reserve(added);
    (this.#content as Uint8Array).set(other.utf8().subarray(1), this.length);
    this.length += added;
  }

  /** Makes room for `additional` bytes. If the buffer must grow, it at least doubles. */
  reserve(additional: number): void {
    const needed = this.length + additional;
    this.growTo(
      needed <= this.capacity
        ? needed
        : Math.max(needed, Math.min(2 * this.capacity, MAX_CAPACITY)),
    );
  }

  /** Converts the content to a buffer of at least `capacity` bytes. */
  growTo(capacity: number): void {
    if (typeof this.#content !== "string" && capacity <= this.capacity) return;
    checkLength((capacity + 1) / 2);
    const bytes = new Uint8Array(Math.max(capacity, this.length));
    bytes.set(this.utf8());
    this.#content = bytes;
    this.#isLent = false;
  }

  /** Shortens the cluster to `length` bytes, and keeps the capacity. */
  truncate(length: number): void {
    this.growTo(0);
    if (this.#isLent) this.#content = copyBytes(this.#content as Uint8Array);
    this.#isLent = false;
    this.length = length;
  }
}
