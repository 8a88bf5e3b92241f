import { copyBytes } from "../bytes/buffers.ts";
import { ZalgoError } from "../errors.ts";
import { fromUtf8 } from "../text/utf8.ts";
import { decodeMarks, marksOf } from "../zalgo/bytes.ts";
import { charOf, fromPair } from "../zalgo/marks.ts";
import { encodeString } from "../zalgo/strings.ts";
import { DoubleEndedIterator } from "./iterator.ts";

/** The UTF-8 of a valid cluster: the first `length` of `bytes`. */
export interface Storage {
  bytes: Uint8Array;
  length: number;
  /** An iterator may be reading `bytes`, so what they hold must not be overwritten. */
  lent: boolean;
}

function markAt(cluster: Uint8Array, index: number): number {
  return fromPair(cluster[2 * index + 1]! | (cluster[2 * index + 2]! << 8));
}

function charAt(cluster: Uint8Array, index: number): string {
  return index === 0 ? "E" : String.fromCharCode(markAt(cluster, index - 1));
}

/** Everything that reads a cluster without changing it. Offsets count UTF-8 bytes, as in Rust. */
export class ZalgoView {
  readonly #storage: Storage;

  constructor(storage: Storage) {
    this.#storage = storage;
  }

  /** The length of the cluster in UTF-8: always odd. */
  get byteLength(): number {
    return this.#storage.length;
  }

  /** The length of the decoded text. */
  get decodedLength(): number {
    return this.#storage.length >> 1;
  }

  /** Whether the decoded text is empty, and the cluster a lone `E`. */
  get isEmpty(): boolean {
    return this.#storage.length === 1;
  }

  /** The cluster. Use this as the key of a `Map`. */
  toString(): string {
    // The long way round is the fast one: both steps are SIMD, and UTF-8 decoders are not.
    return encodeString(fromUtf8(this.#decode()), false);
  }

  /** The cluster, which is what Rust's serde writes. */
  toJSON(): string {
    return this.toString();
  }

  /** A copy of the cluster's UTF-8. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return copyBytes(this.#storage.bytes.subarray(0, this.#storage.length));
  }

  /** The decoded text. */
  decode(): string {
    return fromUtf8(this.#decode());
  }

  /** The decoded text, as ASCII bytes. */
  decodeToBytes(): Uint8Array<ArrayBuffer> {
    return this.#decode();
  }

  /** The marks without the `E`: the format `zalgo-bare`. */
  combiningChars(): string {
    return this.toString().slice(1);
  }

  /** A part of the cluster, or `undefined` if an offset is out of range or inside a mark. */
  get(start = 0, end: number = this.byteLength): string | undefined {
    const isBoundary = (at: number): boolean => at === 0 || (at % 2 === 1 && at <= this.byteLength);
    if (!isBoundary(start) || !isBoundary(end) || start > end) return undefined;
    return fromUtf8(this.#storage.bytes.subarray(start, end));
  }

  /** Like {@link get}, but throws where that gives `undefined`. */
  slice(start = 0, end: number = this.byteLength): string {
    const part = this.get(start, end);
    if (part !== undefined) return part;
    const reason = `Bytes ${start} to ${end} are not a range of whole characters`;
    const remedy = `Use 0 or odd offsets up to ${this.byteLength}.`;
    throw new ZalgoError({ code: "out-of-range", reason, remedy });
  }

  /** The `E`, and then each mark. */
  chars(): DoubleEndedIterator<string> {
    return this.#iterate(this.decodedLength + 1, charAt);
  }

  /** Each of {@link chars}, after its byte offset. */
  charIndices(): DoubleEndedIterator<[offset: number, char: string]> {
    return this.#iterate(this.decodedLength + 1, (cluster, index) => [
      Math.max(0, 2 * index - 1),
      charAt(cluster, index),
    ]);
  }

  /** The cluster's UTF-8 bytes. */
  bytes(): DoubleEndedIterator<number> {
    return this.#iterate(this.byteLength, (cluster, index) => cluster[index]!);
  }

  /** The decoded characters. */
  decodedChars(): DoubleEndedIterator<string> {
    return this.#iterate(this.decodedLength, (cluster, index) =>
      String.fromCharCode(charOf(markAt(cluster, index))),
    );
  }

  /** The decoded bytes. */
  decodedBytes(): DoubleEndedIterator<number> {
    return this.#iterate(this.decodedLength, (cluster, index) => charOf(markAt(cluster, index)));
  }

  /** What `console.log` shows in Node, Bun and Deno: the text, not a pile of marks. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    const shown = 1000;
    const text = JSON.stringify(fromUtf8(this.#decode(shown)));
    return `${this.constructor.name}(${text}${this.decodedLength > shown ? "..." : ""})`;
  }

  #decode(most = Infinity): Uint8Array<ArrayBuffer> {
    const text = new Uint8Array(Math.min(most, this.#storage.length >> 1));
    decodeMarks(marksOf(this.#storage.bytes.subarray(0, 2 * text.length + 1)), 1, text);
    return text;
  }

  #iterate<T>(
    length: number,
    item: (cluster: Uint8Array, index: number) => T,
  ): DoubleEndedIterator<T> {
    const { bytes } = this.#storage;
    this.#storage.lent = true;
    return new DoubleEndedIterator(length, (index) => item(bytes, index));
  }
}

/** Checks a cluster's UTF-8, and views it where it lies. */
export function viewCluster(bytes: Uint8Array): ZalgoView {
  decodeMarks(marksOf(bytes), 1);
  return new ZalgoView({ bytes, length: bytes.length, lent: false });
}
