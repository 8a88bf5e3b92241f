import type { ParseOptions, ZalgoString } from "@zalgo/common";
import { checkString } from "@zalgo/common/internal";
import {
  beforeToJson,
  keepingOnly,
  taggingAfter,
  untaggingBefore,
  type Callback,
} from "./json/callbacks.ts";
import { readWithPaths, toZalgoString } from "./faults.ts";
import type { ReadOptions, WriteOptions } from "./options.ts";
import { tagAll, tagged, untagAll, untagged, UNUSUAL } from "./json/tagging.ts";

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
    return tagged(beforeToJson(this as object, key, value), options);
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

type Layout = string | number | StringifyOptions | null | undefined;

const optionsIn = (layout: Layout): StringifyOptions | null | undefined =>
  typeof layout === "string" || typeof layout === "number" ? { space: layout } : layout;

/**
 * Like `JSON.stringify`, but writes each `ZalgoString` as {@link replacer} does. Your own replacer
 * is called first, and gets each `ZalgoString` as it is. The second or the third argument can be the
 * indentation or the options.
 */
export function stringify(
  value: unknown,
  replacerOrOptions?:
    Callback | readonly (string | number)[] | string | number | StringifyOptions | null,
  spaceOrOptions?: string | number | StringifyOptions,
): string {
  const own = Array.isArray(replacerOrOptions)
    ? keepingOnly(replacerOrOptions as (string | number)[])
    : (replacerOrOptions as Callback | Layout);
  if (typeof own === "function") {
    const options = { ...optionsIn(spaceOrOptions) };
    return JSON.stringify(value, taggingAfter(own, options), options.space);
  }
  const options = { ...optionsIn(spaceOrOptions), ...optionsIn(own) };
  try {
    return JSON.stringify(tagAll(value, options), null, options.space);
  } catch (error) {
    if (error !== UNUSUAL) throw error;
    return JSON.stringify(value, createReplacer(options), options.space);
  }
}

/**
 * Like `JSON.parse`, but restores each `ZalgoString` that {@link stringify} wrote. Your own reviver
 * gets it restored. The second or the third argument can be the options.
 * @throws DecodeError for invalid JSON, or for an invalid cluster. The latter has a `path`.
 */
export function parse(
  text: string,
  reviverOrOptions?: Callback | ReadOptions | null,
  options?: ReadOptions,
): unknown {
  checkString(text);
  const hasReviver = typeof reviverOrOptions === "function";
  const value = readWithPaths(
    "JSON",
    hasReviver ? options : (reviverOrOptions ?? options),
    (revive) => untagAll(JSON.parse(text), revive),
  );
  // The text is validated first, so the paths of errors do not depend on what a reviver does.
  return hasReviver ? JSON.parse(text, untaggingBefore(reviverOrOptions, toZalgoString)) : value;
}

/**
 * Validates a plain cluster string from `JSON.parse`, as written by `JSON.stringify` or Rust's
 * serde. Pass `bare` for data from version 0.15 or later of the crate, which omits the `E`.
 */
export function fromJSON(value: unknown, options?: ParseOptions): ZalgoString {
  return toZalgoString(value, options);
}
