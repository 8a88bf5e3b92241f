import { ZalgoError } from "../errors.ts";
import { checkLength, checkString, invalidArgument, wrongType } from "../guards.ts";
import { encodeString } from "../zalgo/strings.ts";
import { clusterIn, type ParseOptions } from "./parse.ts";
import { Storage } from "./storage.ts";
import { setTag, storageOf, ZalgoView } from "./view.ts";

/** A global symbol, so that other installed copies of this package recognise these objects. */
const BRAND = Symbol.for("@zalgo/common/ZalgoString");

/**
 * Passes a validated cluster to the constructor. A parameter would let any caller skip validation.
 */
let adopted: string | undefined;

function adopt(cluster: string): ZalgoString {
  adopted = cluster;
  return new ZalgoString();
}

/** Any object can set the brand, so a value from outside this class is parsed again. */
function trustedStorage(value: ZalgoString): Storage {
  if (!ZalgoString.is(value)) throw wrongType(value, "a ZalgoString");
  const isOurs = (value as unknown) instanceof ZalgoString;
  return storageOf(isOurs ? value : ZalgoString.parse(value.toBytes()));
}

function checkCount(bytes: number): void {
  if (Number.isInteger(bytes) && bytes >= 0) return;
  throw invalidArgument("The number of bytes is not valid", "Pass a whole number from 0 up.");
}

/**
 * A growable string that always holds a valid cluster. Offsets count UTF-8 bytes, as in the Rust
 * crate.
 */
export class ZalgoString extends ZalgoView {
  /**
   * Encodes `text`.
   * @throws EncodeError if `text` contains anything but printable ASCII and line feeds.
   */
  constructor(text = "") {
    checkString(text);
    const storage = new Storage(adopted ?? encodeString(text, false));
    adopted = undefined;
    super(storage);
  }

  /** Creates an empty value with room for a cluster of `bytes` bytes. */
  static withCapacity(bytes: number): ZalgoString {
    checkCount(bytes);
    const value = new ZalgoString();
    storageOf(value).growTo(bytes);
    return value;
  }

  /**
   * Creates a value from an existing cluster, plain or sealed. It accepts a string, UTF-8 bytes, or
   * the result of `structuredClone` on a `ZalgoString`.
   * @throws DecodeError if the cluster is invalid, or holds anything but printable ASCII and line
   * feeds.
   */
  static parse(
    encoded: string | Uint8Array | { readonly cluster: string },
    options?: ParseOptions,
  ): ZalgoString {
    return adopt(clusterIn(encoded, options));
  }

  /** Returns whether `value` is a `ZalgoString`, from this or any other copy of the package. */
  static is(value: unknown): value is ZalgoString {
    if (typeof value !== "object" || value === null) return false;
    try {
      return (value as Record<symbol, unknown>)[BRAND] === true;
    } catch {
      return false;
    }
  }

  /** Compares two values by their encoded bytes, as Rust does. Returns -1, 0 or 1. */
  static compare(a: ZalgoString, b: ZalgoString): number {
    // Marks sort the same way as UTF-16 units and as UTF-8 bytes, so this is Rust's order too.
    const left = trustedStorage(a).toString();
    const right = trustedStorage(b).toString();
    return left < right ? -1 : Number(left > right);
  }

  /**
   * A getter, so that it throws for an object that has this prototype but holds no cluster.
   */
  get [BRAND](): boolean {
    return storageOf(this).length > 0;
  }

  /** The number of cluster bytes that fit before the buffer must grow. */
  get capacity(): number {
    return storageOf(this).capacity;
  }

  /** Appends the text of `other`, in amortised constant time per character. */
  push(other: ZalgoString): this {
    storageOf(this).append(trustedStorage(other));
    return this;
  }

  /** Returns a new value with the text of this one followed by the text of `other`. */
  concat(other: ZalgoString): ZalgoString {
    return this.clone().push(other);
  }

  /**
   * Encodes `text` and appends it.
   * @throws EncodeError if `text` contains anything but printable ASCII and line feeds. The value
   * is then unchanged.
   */
  encodeAndPush(text: string): this {
    checkString(text);
    checkLength(text.length + this.decodedLength + 1);
    storageOf(this).append(new Storage(encodeString(text, false)));
    return this;
  }

  /** Makes room for at least `additional` more bytes. */
  reserve(additional: number): void {
    checkCount(additional);
    storageOf(this).reserve(additional);
  }

  /** Makes room for exactly `additional` more bytes. */
  reserveExact(additional: number): void {
    checkCount(additional);
    storageOf(this).growTo(storageOf(this).length + additional);
  }

  /**
   * Shortens the cluster to `byteLength`, which must be odd. Does nothing if it is already that
   * short.
   */
  truncate(byteLength: number): void {
    checkCount(byteLength);
    if (byteLength >= storageOf(this).length) return;
    if (byteLength % 2 === 0) {
      const reason = `A cluster cannot be cut to ${byteLength} bytes`;
      const remedy = "Use an odd length: one byte for the E, and two for each mark.";
      throw new ZalgoError({ code: "out-of-range", reason, remedy });
    }
    storageOf(this).truncate(byteLength);
  }

  /** Removes every mark, and keeps the capacity. */
  clear(): void {
    this.truncate(1);
  }

  /** Returns an independent copy. */
  clone(): ZalgoString {
    return adopt(storageOf(this).toString());
  }

  /**
   * Returns whether `other` is the same cluster. A string is compared with the cluster, not with
   * the decoded text.
   */
  equals(other: ZalgoString | string): boolean {
    if (typeof other === "string") return this.toString() === other;
    return ZalgoString.is(other) && ZalgoString.compare(this, other) === 0;
  }
}

setTag(ZalgoString.prototype, "ZalgoString");
