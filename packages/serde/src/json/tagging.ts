// In JSON, a cluster is tagged as `{"$zalgo": cluster}`. To avoid clashes, a user's own key
// `$zalgo` is written as `$$zalgo`, `$$zalgo` as `$$$zalgo`, and so on.
import type { Revive } from "../clusters.ts";
import { clusterOf, isCarried, type WriteOptions } from "../options.ts";

/** The key under which a cluster is written. */
export const TAG = "$zalgo";
const NEEDS_ESCAPE = /^\$+zalgo$/;
const ESCAPED = /^\$\$+zalgo$/;

type Fields = Record<string, unknown>;

/** Returns whether `value` is an object other than an array. */
export function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Returns whether `key` may be the tag or an escaped key. It is far faster than the patterns. */
export const mayBeOurs = (key: string): boolean => key[0] === "$";

const matches = (pattern: RegExp, key: string): boolean => mayBeOurs(key) && pattern.test(key);
const escapedKey = (key: string): string => (matches(NEEDS_ESCAPE, key) ? `$${key}` : key);

/** Returns the user's key for a key in the JSON text. */
export const unescapedKey = (key: string): string => (matches(ESCAPED, key) ? key.slice(1) : key);

function renameKeys(value: Fields, rename: (key: string) => string): Fields {
  const keys = Object.keys(value);
  if (keys.every((key) => rename(key) === key)) return value;
  // `fromEntries` defines properties instead of assigning them, so `__proto__` stays an ordinary
  // key.
  return Object.fromEntries(keys.map((key) => [rename(key), value[key]]));
}

// A caller's callback may itself call our replacer or reviver, so the objects that were already
// converted are remembered, and are not converted twice.
const sources = new WeakMap<object, object>();
const unescaped = new WeakSet<object>();

/** Returns the value that {@link tagged} made `result` from, if it did. */
export function sourceOf(result: object): object | undefined {
  return sources.get(result);
}

/** Tags `value` if it is a cluster, or escapes its keys if it is an object. It does not recurse. */
export function tagged(value: unknown, options?: WriteOptions): unknown {
  if (!isRecord(value) || sources.has(value)) return value;
  const result = isCarried(value)
    ? { [TAG]: clusterOf(value, options) }
    : renameKeys(value, escapedKey);
  if (result !== value) sources.set(result, value);
  return result;
}

/** Returns whether a parsed object is the tag of a cluster. */
export function isTag(value: object): boolean {
  const keys = Object.keys(value);
  return keys.length === 1 && keys[0] === TAG;
}

/** Reverses {@link tagged}. */
export function untagged(value: unknown, revive: Revive): unknown {
  if (!isRecord(value) || unescaped.has(value)) return value;
  if (isTag(value)) return revive(value[TAG]);
  const result = renameKeys(value, unescapedKey);
  if (result !== value) unescaped.add(result);
  return result;
}

/**
 * Thrown by {@link tagAll} for data that is not plain. The caller then falls back to a replacer.
 */
export const UNUSUAL = new Error("Not plain data");

/** Deeper nesting may be a cycle, which `JSON.stringify` should report. */
const DEEPEST = 200;

/**
 * Copies plain data with {@link tagged} applied recursively. In V8, stringifying the copy is
 * several times faster than using a replacer.
 */
export function tagAll(value: unknown, options: WriteOptions, depth = 0): unknown {
  if (typeof value !== "object" || value === null) {
    if (typeof value === "function" || typeof value === "bigint") throw UNUSUAL;
    return value;
  }
  if (isCarried(value)) return { [TAG]: clusterOf(value, options) };
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Date.prototype) return value;
  if (depth > DEEPEST || "toJSON" in value) throw UNUSUAL;
  if (Array.isArray(value)) return value.map((item) => tagAll(item, options, depth + 1));
  if (prototype !== Object.prototype) throw UNUSUAL;
  const copy: Fields = { ...value };
  for (const key in copy) {
    if (matches(NEEDS_ESCAPE, key)) throw UNUSUAL;
    const item = copy[key];
    if (typeof item !== "string" && typeof item !== "number")
      copy[key] = tagAll(item, options, depth + 1);
  }
  return copy;
}
