// Applies the caller's own replacer or reviver. It sees the caller's data, with each ZalgoString as
// one value, and never a tag or an escaped key.
import type { Revive } from "../clusters.ts";
import { isCarried, type WriteOptions } from "../options.ts";
import { isRecord, isTag, mayBeOurs, sourceOf, tagged, unescapedKey, untagged } from "./tagging.ts";

/* eslint-disable @typescript-eslint/no-explicit-any -- These are the types that JSON declares. */

/** A replacer or a reviver, as `JSON.stringify` and `JSON.parse` take them. */
export type Callback = (this: any, key: string, value: any) => unknown;

/* eslint-enable @typescript-eslint/no-explicit-any */

/** Returns what a replacer was given, or the `ZalgoString` that `toJSON` made it from. */
function beforeToJson(holder: object, key: string, value: unknown): unknown {
  const original: unknown = typeof value === "string" ? Reflect.get(holder, key) : value;
  return isCarried(original) ? original : value;
}

/** Creates a {@link replacer} with options. */
export function createReplacer(
  options?: WriteOptions,
): (this: unknown, key: string, value: unknown) => unknown {
  return function (key, value) {
    return tagged(beforeToJson(this as object, key, value), options);
  };
}

/** Creates a replacer that calls `replace`, and tags its result. */
export function taggingAfter(replace: Callback, options: WriteOptions): Callback {
  return function (this: object, key, value: unknown) {
    const source = sourceOf(this);
    if (isCarried(source)) return value;
    const given = beforeToJson(this, key, value);
    return tagged(replace.call(source ?? this, source ? unescapedKey(key) : key, given), options);
  };
}

/** Creates a reviver that restores each tagged value, and then calls `callback`. */
export function untaggingBefore(callback: Callback, revive: Revive): Callback {
  // Newer engines pass a third argument, with the source text of the value.
  return function (this: object, key, value: unknown, ...rest: unknown[]): unknown {
    if (mayBeOurs(key) && isTag(this)) return value;
    return Reflect.apply(callback, this, [unescapedKey(key), untagged(value, revive), ...rest]);
  };
}

/** Returns whether JSON writes an object as its keys and values, and not as a primitive. */
function hasFields(value: unknown): value is Record<string, unknown> {
  const isBoxed = [Number, String, Boolean, BigInt].some((Box) => value instanceof Box);
  const isRaw = (JSON as { isRawJSON?: (value: unknown) => boolean }).isRawJSON?.(value);
  return isRecord(value) && !isCarried(value) && !isBoxed && !isRaw;
}

/** Converts a list of the keys to write to a replacer that has the same effect. */
export function keepingOnly(list: readonly (string | number)[]): Callback {
  const keys = [...new Set(list.map(String))];
  // An object must always give the same copy, or JSON could not report a cycle.
  const copies = new Map<object, object>();
  return (_key, value: unknown) => {
    if (!hasFields(value)) return value;
    if (!copies.has(value)) {
      const kept = Object.fromEntries(keys.map((key) => [key, value[key]]));
      // The keys are written in the order of the list. A plain object would put numbers first.
      copies.set(value, new Proxy(kept, { ownKeys: () => keys }));
    }
    return copies.get(value);
  };
}
