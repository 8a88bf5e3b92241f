// In MessagePack, a ZalgoString is an ext value that contains the cluster's UTF-8.
import { type ZalgoView } from "@zalgo/common";
import {
  checkBytes,
  checkNotNull,
  invalidArgument,
  isSealedUtf8,
  viewCluster,
} from "@zalgo/common/internal";
import { createRevive } from "../clusters.ts";
import { malformed } from "../faults.ts";
import { tokenAt } from "./tokens.ts";
import type { ReadOptions, WriteOptions } from "../options.ts";

/**
 * The options of the MessagePack functions. Each function ignores those that do not apply to it.
 */
export interface MsgpackOptions extends WriteOptions, ReadOptions {
  /**
   * For `pack`: preserve `Map`, `Set`, typed arrays and similar values, as ext types that `unpack`
   * restores.
   */
  readonly moreTypes?: boolean | undefined;
  /**
   * The ext type: 1 to 100, except 66 and 98, which msgpackr uses. The default is 90, the code of
   * `Z`.
   */
  readonly type?: number;
}

/** Returns the ext type in `options`, or throws if it is not allowed. */
export function typeOf(options?: MsgpackOptions): number {
  checkNotNull(options);
  const { type = 90 } = options ?? {};
  if (Number.isInteger(type) && type >= 1 && type <= 100 && type !== 66 && type !== 98) return type;
  throw invalidArgument(
    "The ext type is out of range, or is reserved by msgpackr",
    "Use 1 to 100, but not 66 or 98.",
  );
}

const ONE_VALUE = "Pass exactly what pack returned for one ZalgoString.";

/**
 * Validates a packed `ZalgoString`, and returns a view of it without copying, like rkyv's `access`.
 * Do not change `bytes` while you use the view. A sealed value is copied.
 * @throws DecodeError unless `bytes` contain exactly one valid value.
 */
export function access(bytes: Uint8Array, options?: MsgpackOptions): ZalgoView {
  checkBytes(bytes);
  const type = typeOf(options);
  const { typeAt, end } = tokenAt(bytes, 0);
  if (typeAt === undefined || bytes[typeAt] !== type)
    throw malformed(`The input is not a ZalgoString packed as ext type ${type}`, 0, ONE_VALUE);
  if (end !== bytes.length) {
    const reason = "The input's length does not match its length field";
    throw malformed(reason, Math.min(end, bytes.length), ONE_VALUE);
  }
  const cluster = bytes.subarray(typeAt + 1);
  const revive = createRevive(options);
  if (isSealedUtf8(cluster)) return viewCluster(revive(cluster).toBytes());
  if (options?.rejectNormalized || options?.requireSealed) revive(cluster);
  return viewCluster(cluster);
}
