import { copyBytes } from "../bytes/buffers.ts";
import { ZalgoError } from "../errors.ts";
import { invalidArgument } from "../guards.ts";
import { BASE, charOf, toPair } from "../kernel/marks.ts";
import { sealToString } from "../sealed/seal.ts";
import { decodeBytes, decodeMarks, marksOf } from "../zalgo/bytes.ts";
import { DoubleEndedIterator } from "./iterator.ts";
import { clusterIn } from "./parse.ts";
import { Storage } from "./storage.ts";

/** A global symbol, so that other installed copies of this package recognise these objects. */
const BRAND = Symbol.for("@zalgo/common/ZalgoView");

type MarkAt = (index: number) => number;

function charAt(markAt: MarkAt, index: number): string {
  return index === 0 ? "E" : String.fromCharCode(markAt(index - 1));
}

function getCluster(this: ZalgoView): string {
  return this.toString();
}

const CLUSTER: PropertyDescriptor = { get: getCluster, enumerable: true };

/**
 * Sets `Symbol.toStringTag`, which stops Vue from wrapping instances in a proxy. The tag is
 * writable so that lodash ignores it and still compares by properties.
 */
export function setTag(prototype: object, value: string): void {
  Object.defineProperty(prototype, Symbol.toStringTag, {
    value,
    writable: true,
    configurable: true,
  });
}

/** Returns the private storage of a view that this copy of the package constructed. */
let ownStorage: (view: object) => Storage | undefined;

const storageOfCopies = new WeakMap<object, Storage>();

/**
 * Creates the storage of an object that was copied without the constructor. lodash's `cloneDeep`
 * keeps the prototype and the value of `cluster`, but cannot copy a private field.
 */
function reviveCopy(copy: object): Storage {
  const cluster: unknown = Object.getOwnPropertyDescriptor(copy, "cluster")?.value;
  const storage = typeof cluster === "string" && new Storage(clusterIn(cluster));
  if (storage && Reflect.defineProperty(copy, "cluster", { ...CLUSTER, configurable: false })) {
    storageOfCopies.set(copy, storage);
    return storage;
  }
  throw invalidArgument(
    "This object is a frozen or incomplete copy of a ZalgoString, or a proxy for one",
    "Use ZalgoString.parse(copy) for a copy that has the cluster, or else the original's clone().",
  );
}

/** Returns the storage of an object that has the prototype of this copy of the package. */
export function storageOf(view: ZalgoView): Storage {
  return ownStorage(view) ?? storageOfCopies.get(view) ?? reviveCopy(view);
}

/** A read-only cluster. Offsets count UTF-8 bytes, as in the Rust crate. */
export class ZalgoView {
  /** The cluster. This is the only own property, so deep equality and `structuredClone` use it. */
  declare readonly cluster: string;
  readonly #storage: Storage;

  // A static block would be clearer, but React Native's Babel preset cannot compile one.
  // eslint-disable-next-line no-unused-private-class-members
  static readonly #exported = (ownStorage = (view) =>
    #storage in view ? view.#storage : undefined);

  constructor(storage: Storage) {
    this.#storage = storage;
    Object.defineProperty(this, "cluster", CLUSTER);
  }

  /** The length of the cluster in UTF-8 bytes. It is always odd. */
  get byteLength(): number {
    return storageOf(this).length;
  }

  /** The length of the decoded text. */
  get decodedLength(): number {
    return storageOf(this).length >> 1;
  }

  /** Whether the decoded text is empty. The cluster is then just `E`. */
  get isEmpty(): boolean {
    return storageOf(this).length === 1;
  }

  /** Returns the cluster. Use this string as the key in a `Map`. */
  toString(): string {
    return storageOf(this).toString();
  }

  /**
   * Returns the text as a sealed cluster, which survives normalisation. `ZalgoString.parse` accepts
   * it.
   */
  toSealed(): string {
    return sealToString(storageOf(this).decode());
  }

  /** Returns the cluster, so that `JSON.stringify` writes the same string as Rust's serde. */
  toJSON(): string {
    return this.toString();
  }

  /** Returns the cluster, so that node-postgres stores it without the quotes of JSON. */
  toPostgres(): string {
    return this.toString();
  }

  /** Returns a copy of the cluster as UTF-8. */
  toBytes(): Uint8Array<ArrayBuffer> {
    return copyBytes(storageOf(this).utf8());
  }

  /** Returns the decoded text. */
  decode(): string {
    return storageOf(this).decode();
  }

  /** Returns the decoded text as ASCII bytes. */
  decodeToBytes(): Uint8Array<ArrayBuffer> {
    return decodeBytes(this.toBytes(), false);
  }

  /** Returns the marks without the `E`, which is the format `zalgo-bare`. */
  combiningChars(): string {
    return this.toString().slice(1);
  }

  /**
   * Returns a byte range of the cluster, or `undefined` if an offset is out of range or inside a
   * mark.
   */
  get(start = 0, end: number = this.byteLength): string | undefined {
    const isBoundary = (at: number): boolean =>
      at === 0 || (Number.isInteger(at) && at % 2 === 1 && at <= this.byteLength);
    if (!isBoundary(start) || !isBoundary(end) || start > end) return undefined;
    return storageOf(this).slice(start, end);
  }

  /** Like {@link get}, but throws instead of returning `undefined`. */
  slice(start = 0, end: number = this.byteLength): string {
    const part = this.get(start, end);
    if (part !== undefined) return part;
    const reason =
      Number.isFinite(start) && Number.isFinite(end)
        ? `Bytes ${start} to ${end} are not a range of whole characters`
        : "An offset is not a number";
    const remedy = `Use 0 or odd offsets up to ${this.byteLength}.`;
    throw new ZalgoError({ code: "out-of-range", reason, remedy });
  }

  /** Iterates over the cluster's characters: the `E`, and then each mark. */
  chars(): DoubleEndedIterator<string> {
    return this.#iterate(this.decodedLength + 1, charAt);
  }

  /** Like {@link chars}, but yields `[byte offset, character]` pairs. */
  charIndices(): DoubleEndedIterator<[offset: number, char: string]> {
    return this.#iterate(this.decodedLength + 1, (markAt, index) => [
      Math.max(0, 2 * index - 1),
      charAt(markAt, index),
    ]);
  }

  /** Iterates over the cluster's UTF-8 bytes. */
  bytes(): DoubleEndedIterator<number> {
    return this.#iterate(this.byteLength, (markAt, index) =>
      index === 0 ? BASE : (toPair(markAt((index - 1) >> 1)) >> (index % 2 === 1 ? 0 : 8)) & 0xff,
    );
  }

  /** Iterates over the decoded characters. */
  decodedChars(): DoubleEndedIterator<string> {
    return this.#iterate(this.decodedLength, (markAt, index) =>
      String.fromCharCode(charOf(markAt(index))),
    );
  }

  /** Iterates over the decoded bytes. */
  decodedBytes(): DoubleEndedIterator<number> {
    return this.#iterate(this.decodedLength, (markAt, index) => charOf(markAt(index)));
  }

  /** Makes `console.log` in Node, Bun and Deno show the decoded text instead of the marks. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    const shown = 1000;
    const text = JSON.stringify(storageOf(this).decode(shown));
    return `${this.constructor.name}(${text}${this.decodedLength > shown ? "..." : ""})`;
  }

  #iterate<T>(length: number, item: (markAt: MarkAt, index: number) => T): DoubleEndedIterator<T> {
    const markAt = storageOf(this).lend();
    return new DoubleEndedIterator(length, (index) => item(markAt, index));
  }
}

setTag(ZalgoView.prototype, "ZalgoView");
Object.defineProperty(ZalgoView.prototype, BRAND, { value: true });

/** Validates a cluster's UTF-8, and returns a view of it without copying. */
export function viewCluster(bytes: Uint8Array): ZalgoView {
  decodeMarks(marksOf(bytes), 1);
  return new ZalgoView(new Storage(bytes));
}

/**
 * Returns whether `value` has the brand of a `ZalgoView` or `ZalgoString`, from any copy of this
 * package.
 */
export function isView(value: unknown): value is ZalgoView {
  return typeof value === "object" && value !== null && BRAND in value;
}

/**
 * Returns a cluster's UTF-8 without a copy. The caller must copy it before the codec is called
 * again.
 */
export function transientBytesOf(view: ZalgoView): Uint8Array {
  return ownStorage(view)?.utf8() ?? view.toBytes();
}
