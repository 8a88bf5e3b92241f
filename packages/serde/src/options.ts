import { zalgoSeal, ZalgoString, type ZalgoView } from "@zalgo/common";
import { isView } from "@zalgo/common/internal";

/** The option of every writer. */
export interface WriteOptions {
  /** Write sealed clusters, which survive normalisation. Every reader takes them. */
  readonly sealed?: boolean | undefined;
}

/** The option of every reader. */
export interface ReadOptions {
  /** Refuse a plain cluster that `looksNormalized`, and so is very likely scrambled. */
  readonly rejectNormalized?: boolean | undefined;
}

/** Whether `value` travels as a `ZalgoString`: it is one or a view, of any copy of the package. */
export function isCarried(value: unknown): value is ZalgoView {
  return isView(value) || ZalgoString.is(value);
}

/** The cluster that a writer sends for `value`. */
export function clusterOf(value: ZalgoView, options?: WriteOptions): string {
  // The value may be of a copy of the package that has no toSealed.
  return options?.sealed ? zalgoSeal(value.decode()) : value.toString();
}
