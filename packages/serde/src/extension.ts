// The MessagePack ext value that holds a cluster's UTF-8.
import { DecodeError, ZalgoString, type ZalgoView } from "@zalgo/common";
import { checkBytes, invalidArgument, isSealedUtf8, viewCluster } from "@zalgo/common/internal";
import type { ReadOptions, WriteOptions } from "./options.ts";

/** The options of every function for MessagePack. Each takes those that concern it. */
export interface MsgpackOptions extends WriteOptions, ReadOptions {
  /** For `pack`: keep a `Map`, a `Set`, a typed array and more, in ext types that `unpack` reads. */
  readonly moreTypes?: boolean | undefined;
  /** From 1 to 100, but not 66 or 98, which msgpackr uses. The default is 90, ASCII's `Z`. */
  readonly type?: number;
}

/** The ext type that `options` ask for, if it is free. */
export function typeOf({ type = 90 }: MsgpackOptions = {}): number {
  if (Number.isInteger(type) && type >= 1 && type <= 100 && type !== 66 && type !== 98) return type;
  throw invalidArgument(
    "The ext type is taken by msgpackr, or is none",
    "Use 1 to 100, but not 66 or 98.",
  );
}

/** The bytes of the length, by the first byte: fixext 1 (a lone `E`), ext 8, ext 16 and ext 32. */
const LENGTH_BYTES: Partial<Record<number, number>> = { 0xd4: 0, 0xc7: 1, 0xc8: 2, 0xc9: 4 };

function malformed(reason: string, index: number): DecodeError {
  const remedy = "Pass exactly what pack returned for one ZalgoString.";
  return new DecodeError({ code: "malformed", reason, remedy }, index);
}

/**
 * Checks a packed `ZalgoString`, and views it where it lies, as rkyv's `access` does. The view
 * reads `bytes` for as long as it lives, so do not change them. A sealed value has to be copied.
 * @throws DecodeError unless `bytes` are exactly one valid value.
 */
export function access(bytes: Uint8Array, options?: MsgpackOptions): ZalgoView {
  checkBytes(bytes);
  const type = typeOf(options);
  const lengthBytes = LENGTH_BYTES[bytes[0] ?? 0];
  if (lengthBytes === undefined || bytes[1 + lengthBytes] !== type) {
    throw malformed(`The input is not a ZalgoString packed as ext type ${type}`, 0);
  }
  let length = lengthBytes === 0 ? 1 : 0;
  for (let at = 1; at <= lengthBytes; at++) length = length * 256 + bytes[at]!;
  const start = 2 + lengthBytes;
  if (start + length !== bytes.length) {
    throw malformed("The input is not as long as it says", Math.min(start + length, bytes.length));
  }
  const cluster = bytes.subarray(start);
  if (isSealedUtf8(cluster)) return viewCluster(ZalgoString.parse(cluster).toBytes());
  if (options?.rejectNormalized) ZalgoString.parse(cluster, { rejectNormalized: true });
  return viewCluster(cluster);
}
