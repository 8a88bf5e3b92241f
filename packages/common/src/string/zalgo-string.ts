import { copyBytes } from "../bytes/buffers.ts";
import type { ZalgoOptions } from "../codec.ts";
import { ZalgoError } from "../errors.ts";
import {
  checkLength,
  checkString,
  invalidArgument,
  isBytes,
  MAX_STRING_LENGTH,
  wrongType,
} from "../guards.ts";
import { toBytes } from "../text/utf8.ts";
import { decodeMarks, encodeMarks, marksOf } from "../zalgo/bytes.ts";
import { BASE } from "../zalgo/marks.ts";
import { checkNarrow, decodeString } from "../zalgo/strings.ts";
import { ZalgoView, type Storage } from "./view.ts";

/** In the global registry, so that other copies of this package know our values. */
const BRAND = Symbol.for("@zalgo/common/ZalgoString");

const MAX_CAPACITY = 2 * MAX_STRING_LENGTH - 1;

function checkCount(bytes: number): void {
  if (Number.isInteger(bytes) && bytes >= 0) return;
  throw invalidArgument("The number of bytes is not valid", "Pass a whole number from 0 up.");
}

/** A growable buffer that always holds a valid cluster. Offsets count UTF-8 bytes, as in Rust. */
export class ZalgoString extends ZalgoView {
  readonly #storage: Storage;

  /**
   * Encodes `text`.
   * @throws EncodeError unless it is printable ASCII and line feeds.
   */
  constructor(text = "") {
    const storage = { bytes: Uint8Array.of(BASE), length: 1, lent: false };
    super(storage);
    this.#storage = storage;
    if (text !== "") this.#encodeAndPush(text);
  }

  /** An empty value with room for `bytes` bytes of cluster. */
  static withCapacity(bytes: number): ZalgoString {
    checkCount(bytes);
    const value = new ZalgoString();
    value.#growTo(bytes);
    return value;
  }

  /**
   * Takes a cluster that is already encoded, as a string or as UTF-8.
   * @throws DecodeError unless it is valid.
   */
  static parse(encoded: string | Uint8Array, options?: ZalgoOptions): ZalgoString {
    const bare = options?.bare ?? false;
    if (typeof encoded === "string") return new ZalgoString(decodeString(encoded, bare));
    if (!isBytes(encoded)) throw wrongType(encoded, "a string or a Uint8Array");
    const value = new ZalgoString();
    // The copy is what gets checked: shared memory could change between a check and a copy.
    value.#append(bare ? encoded : marksOf(encoded));
    decodeMarks(value.#marks(), bare ? 0 : 1);
    return value;
  }

  /** Whether `value` is a `ZalgoString`, from this or any other copy of the package. */
  static is(value: unknown): value is ZalgoString {
    if (typeof value !== "object" || value === null) return false;
    try {
      return #storage in value || (value as Record<symbol, unknown>)[BRAND] === true;
    } catch {
      return false;
    }
  }

  /** Orders two values by their encoded bytes, as Rust does: -1, 0 or 1. */
  static compare(a: ZalgoString, b: ZalgoString): number {
    const left = ZalgoString.#trusted(a).#marks();
    const right = ZalgoString.#trusted(b).#marks();
    const shared = Math.min(left.length, right.length);
    let at = 0;
    while (at < shared && left[at] === right[at]) at++;
    return Math.sign(at < shared ? left[at]! - right[at]! : left.length - right.length);
  }

  /** Anyone can claim the brand, so a value from elsewhere is checked. */
  static #trusted(value: ZalgoString): ZalgoString {
    if (!ZalgoString.is(value)) throw wrongType(value, "a ZalgoString");
    return #storage in value ? value : ZalgoString.parse((value as ZalgoView).toBytes());
  }

  /** Throws for an object that has our prototype, but that no constructor made. */
  get [BRAND](): boolean {
    return this.#storage.length > 0;
  }

  /** How many bytes of cluster fit before the buffer has to grow. */
  get capacity(): number {
    return this.#storage.bytes.length;
  }

  /** Appends the text of `other`, in amortised constant time per character. */
  push(other: ZalgoString): this {
    this.#append(ZalgoString.#trusted(other).#marks());
    return this;
  }

  /** A new value with the text of this one and then that of `other`. */
  concat(other: ZalgoString): ZalgoString {
    return this.clone().push(other);
  }

  /**
   * Encodes `text` and appends it.
   * @throws EncodeError, and changes nothing, unless it is printable ASCII and line feeds.
   */
  encodeAndPush(text: string): this {
    this.#encodeAndPush(text);
    return this;
  }

  /** Makes room for at least `additional` more bytes, and some spare. */
  reserve(additional: number): void {
    checkCount(additional);
    this.#reserve(additional);
  }

  /** Makes room for `additional` more bytes, and no spare. */
  reserveExact(additional: number): void {
    checkCount(additional);
    this.#growTo(this.#storage.length + additional);
  }

  /** Shortens the cluster to `byteLength`, which must be odd. A length past the end is ignored. */
  truncate(byteLength: number): void {
    checkCount(byteLength);
    const storage = this.#storage;
    if (byteLength >= storage.length) return;
    if (byteLength % 2 === 0) {
      const reason = `A cluster cannot be cut to ${byteLength} bytes`;
      const remedy = "Use an odd length: one byte for the E, and two for each mark.";
      throw new ZalgoError({ code: "out-of-range", reason, remedy });
    }
    if (storage.lent) storage.bytes = copyBytes(storage.bytes);
    storage.lent = false;
    storage.length = byteLength;
  }

  /** Removes every mark, and keeps the capacity. */
  clear(): void {
    this.truncate(1);
  }

  /** An independent copy. */
  clone(): ZalgoString {
    return new ZalgoString().push(this);
  }

  /** Whether `other` is the same cluster. A string is compared as it is, not decoded or encoded. */
  equals(other: ZalgoString | string): boolean {
    if (typeof other === "string") return this.toString() === other;
    return ZalgoString.is(other) && ZalgoString.compare(this, other) === 0;
  }

  #marks(): Uint8Array {
    return this.#storage.bytes.subarray(1, this.#storage.length);
  }

  #encodeAndPush(text: string): void {
    checkString(text);
    checkLength(text.length + (this.#storage.length >> 1) + 1);
    checkNarrow(text);
    const marks = new Uint8Array(2 * text.length);
    encodeMarks(toBytes(text), marks, 0);
    this.#append(marks);
  }

  #append(marks: Uint8Array): void {
    this.#reserve(marks.length);
    this.#storage.bytes.set(marks, this.#storage.length);
    this.#storage.length += marks.length;
  }

  #reserve(additional: number): void {
    const { bytes, length } = this.#storage;
    if (length + additional <= bytes.length) return;
    this.#growTo(Math.max(length + additional, Math.min(2 * bytes.length, MAX_CAPACITY)));
  }

  #growTo(capacity: number): void {
    const storage = this.#storage;
    if (capacity <= storage.bytes.length) return;
    checkLength((capacity + 1) / 2);
    const bytes = new Uint8Array(capacity);
    bytes.set(storage.bytes.subarray(0, storage.length));
    storage.bytes = bytes;
    storage.lent = false;
  }
}
