import { copyBytes } from "../bytes/buffers.ts";
import { ZalgoError } from "../errors.ts";
import { BASE, charOf, toPair } from "../kernel/marks.ts";
import { sealToString } from "../sealed/seal.ts";
import { decodeBytes, decodeMarks, marksOf } from "../zalgo/bytes.ts";
import { DoubleEndedIterator } from "./iterator.ts";
import { Storage } from "./storage.ts";

/** In the global registry, so that other copies of this package know our views and values. */
const BRAND = Symbol.for("@zalgo/common/ZalgoView");

type MarkAt = (index: number) => number;

function charAt(markAt: MarkAt, index: number): string {
  return index === 0 ? "E" : String.fromCharCode(markAt(index - 1));
}

function getCluster(this: ZalgoView): string {
  return this.toString();
}

const CLUSTER: PropertyDescriptor = { get: getCluster, enumerable: true };

/** Gives a class the tag that keeps Vue from wrapping it. lodash looks past a tag that is writable. */
export function setTag(prototype: object, value: string): void {
  Object.defineProperty(prototype, Symbol.toStringTag, {
    value,
    writable: true,
    configurable: true,
  });
}

/** The storage of one of our own views, which no user gets to see. */
export let storageOf: (view: object) => Storage | undefined;

/** Everything that reads a cluster without changing it. Offsets count UTF-8 bytes, as in Rust. */
export class ZalgoView {
  /** The cluster. It is the one property of its own, which deep equality and cloning go by. */
  declare readonly cluster: string;
  readonly #storage: Storage;

  static {
    setTag(this.prototype, "ZalgoView");
    Object.defineProperty(this.prototype, BRAND, { value: true });
    storageOf = (view) => (#storage in view ? view.#storage : undefined);
  }

  constructor(storage: Storage) {
    this.#storage = storage;
    Object.defineProperty(this, "cluster", CLUSTER);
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
    return this.#storage.toString();
  }

  /** The text as a sealed cluster, which survives normalisation. `ZalgoString.parse` reads it. */
  toSealed(): string {
    return sealToString(this.#storage.decode());
  }

  /** The cluster, which is what Rust's serde writes. */
  toJSON(): string {
    return this.toString();
  }

  /** A copy of the cluster's UTF-8. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return copyBytes(this.#storage.utf8());
  }

  /** The decoded text. */
  decode(): string {
    return this.#storage.decode();
  }

  /** The decoded text, as ASCII bytes. */
  decodeToBytes(): Uint8Array<ArrayBuffer> {
    return decodeBytes(this.toBytes(), false);
  }

  /** The marks without the `E`: the format `zalgo-bare`. */
  combiningChars(): string {
    return this.toString().slice(1);
  }

  /** A part of the cluster, or `undefined` if an offset is out of range or inside a mark. */
  get(start = 0, end: number = this.byteLength): string | undefined {
    const isBoundary = (at: number): boolean => at === 0 || (at % 2 === 1 && at <= this.byteLength);
    if (!isBoundary(start) || !isBoundary(end) || start > end) return undefined;
    return this.#storage.slice(start, end);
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
    return this.#iterate(this.decodedLength + 1, (markAt, index) => [
      Math.max(0, 2 * index - 1),
      charAt(markAt, index),
    ]);
  }

  /** The cluster's UTF-8 bytes. */
  bytes(): DoubleEndedIterator<number> {
    return this.#iterate(this.byteLength, (markAt, index) =>
      index === 0 ? BASE : (toPair(markAt((index - 1) >> 1)) >> (index % 2 === 1 ? 0 : 8)) & 0xff,
    );
  }

  /** The decoded characters. */
  decodedChars(): DoubleEndedIterator<string> {
    return this.#iterate(this.decodedLength, (markAt, index) =>
      String.fromCharCode(charOf(markAt(index))),
    );
  }

  /** The decoded bytes. */
  decodedBytes(): DoubleEndedIterator<number> {
    return this.#iterate(this.decodedLength, (markAt, index) => charOf(markAt(index)));
  }

  /** What `console.log` shows in Node, Bun and Deno: the text, not a pile of marks. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    const shown = 1000;
    const text = JSON.stringify(this.#storage.decode(shown));
    return `${this.constructor.name}(${text}${this.decodedLength > shown ? "..." : ""})`;
  }

  #iterate<T>(length: number, item: (markAt: MarkAt, index: number) => T): DoubleEndedIterator<T> {
    const markAt = this.#storage.lend();
    return new DoubleEndedIterator(length, (index) => item(markAt, index));
  }
}

/** Checks a cluster's UTF-8, and views it where it lies. */
export function viewCluster(bytes: Uint8Array): ZalgoView {
  decodeMarks(marksOf(bytes), 1);
  return new ZalgoView(new Storage(bytes));
}

/** Whether `value` is a `ZalgoView` or a `ZalgoString`, or claims to be one of another copy. */
export function isView(value: unknown): value is ZalgoView {
  return typeof value === "object" && value !== null && BRAND in value;
}

/** The UTF-8 of a cluster, which is only to be copied, and before the codec is called again. */
export function transientBytesOf(view: ZalgoView): Uint8Array {
  return storageOf(view)?.utf8() ?? view.toBytes();
}
