import type { ParseOptions, ZalgoString } from "@zalgo/common";
import { checkString } from "@zalgo/common/internal";
import { readWithPaths, toZalgoString } from "./faults.ts";
import { isCarried, type ReadOptions, type WriteOptions } from "./options.ts";
import { tagAll, tagged, untagAll, untagged, UNUSUAL } from "./tagging.ts";

export type { ReadOptions, WriteOptions };

/** The options of {@link stringify}. */
export interface StringifyOptions extends WriteOptions {
  /** The indentation, as in `JSON.stringify`. */
  readonly space?: string | number | undefined;
}

/** Creates a {@link replacer} with options. */
export function createReplacer(
  options?: WriteOptions,
): (this: unknown, key: string, value: unknown) => unknown {
  return function (key, value) {
    // `toJSON` has already converted a ZalgoString to a string, so read the original from its
    // parent.
    const original: unknown = typeof value === "string" ? Reflect.get(this as object, key) : value;
    return tagged(isCarried(original) ? original : value, options);
  };
}

/** Creates a {@link reviver} with options. */
export function createReviver(options?: ReadOptions): (key: string, value: unknown) => unknown {
  const revive = (encoded: unknown): unknown =>
    toZalgoString(encoded, { rejectNormalized: options?.rejectNormalized });
  return (_key, value) => untagged(value, revive);
}

/** A replacer for `JSON.stringify` that writes each `ZalgoString` as `{"$zalgo": "..."}`. */
export const replacer = /* @__PURE__ */ createReplacer();

/**
 * A reviver for `JSON.parse` that restores the values written by {@link replacer}.
 * @throws DecodeError for an invalid cluster. Use {@link parse} to get its path too.
 */
export const reviver = /* @__PURE__ */ createReviver();

/**
 * Returns the same text as `JSON.stringify` with {@link replacer}. The second argument can be the
 * indentation.
 */
export function stringify(
  value: unknown,
  spaceOrOptions?: string | number | StringifyOptions,
): string {
  const options: StringifyOptions =
    typeof spaceOrOptions === "object" ? { ...spaceOrOptions } : { space: spaceOrOptions };
  try {
    return JSON.stringify(tagAll(value, options), null, options.space);
  } catch (error) {
    if (error !== UNUSUAL) throw error;
    return JSON.stringify(value, createReplacer(options), options.space);
  }
}

/**
 * Parses the output of {@link stringify}.
 * @throws DecodeError for invalid JSON, or for an invalid cluster. The latter has a `path`.
 */
export function parse(text: string, options?: ReadOptions): unknown {
  checkString(text);
  return readWithPaths("JSON", options, (revive) => untagAll(JSON.parse(text), revive));
}

/**
 * Validates a plain cluster string from `JSON.parse`, as written by `JSON.stringify` or Rust's
 * serde. Pass `bare` for data from version 0.15 or later of the crate, which omits the `E`.
 */
export function fromJSON(value: unknown, options?: ParseOptions): ZalgoString {
  return toZalgoString(value, options);
}
