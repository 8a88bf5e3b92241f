import { ZalgoError } from "../errors.ts";
import { checkLength, checkString, invalidArgument, wrongType } from "../guards.ts";
import { encodeString } from "../zalgo/strings.ts";
import { clusterIn, type ParseOptions } from "./parse.ts";
import { Storage } from "./storage.ts";
import { setTag, ZalgoView } from "./view.ts";

/** In the global registry, so that other copies of this package know our values. */
const BRAND = Symbol.for("@zalgo/common/ZalgoString");

/** A cluster that has been checked, on its way into the constructor, which no caller can then ask for. */
let adopted: string | undefined;

function adopt(cluster: string): ZalgoString {
  adopted = cluster;
  return new ZalgoString();
}

function checkCount(bytes: number): void {
  if (Number.isInteger(bytes) && bytes >= 0) return;
  throw invalidArgument("The number of bytes is not valid", "Pass a whole number from 0 up.");
}

/** A growable buffer that always holds a valid cluster. Offsets count UTF-8 bytes, as in Rust. */
export class ZalgoString extends ZalgoView {
  readonly #storage: Storage;

  static {
    setTag(this.prototype, "ZalgoString");
  }

  /**
   * Encodes `text`.
   * @throws EncodeError unless it is printable ASCII and line feeds.
   */
  constructor(text = "") {
    checkString(text);
    const storage = new Storage(adopted ?? encodeString(text, false));
    adopted = undefined;
    super(storage);
    this.#storage = storage;
  }

  /** An empty value with room for `bytes` bytes of cluster. */
  static withCapacity(bytes: number): ZalgoString {
    checkCount(bytes);
    const value = new ZalgoString();
    value.#storage.growTo(bytes);
    return value;
  }

  /**
   * Takes a cluster that is already encoded, plain or sealed: as a string, as UTF-8, or as what
   * `structuredClone` makes of a value.
   * @throws DecodeError unless it is valid, and holds printable ASCII and line feeds.
   */
  static parse(
    encoded: string | Uint8Array | { readonly cluster: string },
    options?: ParseOptions,
  ): ZalgoString {
    return adopt(clusterIn(encoded, options));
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
    // Marks sort the same way as UTF-16 units and as UTF-8 bytes, so this is Rust's order too.
    const left = ZalgoString.#trusted(a).#storage.toString();
    const right = ZalgoString.#trusted(b).#storage.toString();
    return left < right ? -1 : Number(left > right);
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
    return this.#storage.capacity;
  }

  /** Appends the text of `other`, in amortised constant time per character. */
  push(other: ZalgoString): this {
    this.#storage.append(ZalgoString.#trusted(other).#storage);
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
    checkString(text);
    checkLength(text.length + this.decodedLength + 1);
    this.#storage.append(new Storage(encodeString(text, false)));
    return this;
  }

  /** Makes room for at least `additional` more bytes, and some spare. */
  reserve(additional: number): void {
    checkCount(additional);
    this.#storage.reserve(additional);
  }

  /** Makes room for `additional` more bytes, and no spare. */
  reserveExact(additional: number): void {
    checkCount(additional);
    this.#storage.growTo(this.#storage.length + additional);
  }

  /** Shortens the cluster to `byteLength`, which must be odd. A length past the end is ignored. */
  truncate(byteLength: number): void {
    checkCount(byteLength);
    if (byteLength >= this.#storage.length) return;
    if (byteLength % 2 === 0) {
      const reason = `A cluster cannot be cut to ${byteLength} bytes`;
      const remedy = "Use an odd length: one byte for the E, and two for each mark.";
      throw new ZalgoError({ code: "out-of-range", reason, remedy });
    }
    this.#storage.truncate(byteLength);
  }

  /** Removes every mark, and keeps the capacity. */
  clear(): void {
    this.truncate(1);
  }

  /** An independent copy. */
  clone(): ZalgoString {
    return adopt(this.#storage.toString());
  }

  /** Whether `other` is the same cluster. A string is compared as it is, not decoded or encoded. */
  equals(other: ZalgoString | string): boolean {
    if (typeof other === "string") return this.toString() === other;
    return ZalgoString.is(other) && ZalgoString.compare(this, other) === 0;
  }
}
