import { zalgoSeal, ZalgoString, type ZalgoView } from "@zalgo/common";
import { isView } from "@zalgo/common/internal";

/** The options of every serialising function. */
export interface WriteOptions {
  /**
   * Write sealed clusters, which survive normalisation. All deserialising functions accept them.
   */
  readonly sealed?: boolean | undefined;
}

/** The options of every deserialising function. */
export interface ReadOptions {
  /** Throw if a plain cluster seems to have been normalised, and so is probably scrambled. */
  readonly rejectNormalized?: boolean | undefined;
  /** Throw `not-sealed` for a plain cluster, which normalisation may have changed unnoticed. */
  readonly requireSealed?: boolean | undefined;
}

/** Returns whether `value` is a `ZalgoString` or a `ZalgoView`, from any copy of the package. */
export function isCarried(value: unknown): value is ZalgoView {
  return isView(value) || ZalgoString.is(value);
}

/** Returns the cluster to serialise for `value`. */
export function clusterOf(value: ZalgoView, options?: WriteOptions): string {
  // The value may come from an older copy of the package, which has no `toSealed`.
  return options?.sealed ? zalgoSeal(value.decode()) : value.toString();
}
