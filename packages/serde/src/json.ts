import type { ParseOptions, ZalgoString } from "@zalgo/common";
import { checkString } from "@zalgo/common/internal";
import { readWithPaths, toZalgoString } from "./faults.ts";
import { isCarried, type ReadOptions, type WriteOptions } from "./options.ts";
import { tagAll, tagged, untagAll, untagged, UNUSUAL } from "./tagging.ts";

export type { ReadOptions, WriteOptions };

/** The options of {@link stringify}. */
export interface StringifyOptions extends WriteOptions {
  /** As for `JSON.stringify`. */
  readonly space?: string | number | undefined;
}

/** Makes a {@link replacer} with options. */
export function createReplacer(
  options?: WriteOptions,
): (this: unknown, key: string, value: unknown) => unknown {
  return function (key, value) {
    // By now toJSON has made a string of a ZalgoString, so look at where it came from.
    const original: unknown = typeof value === "string" ? Reflect.get(this as object, key) : value;
    return tagged(isCarried(original) ? original : value, options);
  };
}

/** Makes a {@link reviver} with options. */
export function createReviver(options?: ReadOptions): (key: string, value: unknown) => unknown {
  const revive = (encoded: unknown): unknown =>
    toZalgoString(encoded, { rejectNormalized: options?.rejectNormalized });
  return (_key, value) => untagged(value, revive);
}

/** For `JSON.stringify`: writes each `ZalgoString` as `{"$zalgo": "..."}`. */
export const replacer = /* @__PURE__ */ createReplacer();

/**
 * For `JSON.parse`: undoes {@link replacer}.
 * @throws DecodeError for an invalid cluster. Only {@link parse} can tell its path.
 */
export const reviver = /* @__PURE__ */ createReviver();

/** What `JSON.stringify` gives with {@link replacer}. The second argument may be its `space`. */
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
 * Undoes {@link stringify}.
 * @throws DecodeError for invalid JSON, or for an invalid cluster, with its `path`.
 */
export function parse(text: string, options?: ReadOptions): unknown {
  checkString(text);
  return readWithPaths("JSON", options, (revive) => untagAll(JSON.parse(text), revive));
}

/**
 * The checked way back from the plain string that `JSON.stringify` and Rust's serde write. It takes
 * the value that `JSON.parse` gave. The crate leaves out the `E` since 0.15: pass `bare` for that.
 */
export function fromJSON(value: unknown, options?: ParseOptions): ZalgoString {
  return toZalgoString(value, options);
}
