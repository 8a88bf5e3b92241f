// In JSON, a cluster is tagged as `{"$zalgo": cluster}`. To avoid clashes, a user's own key
// `$zalgo` is written as `$$zalgo`, `$$zalgo` as `$$$zalgo`, and so on.
import type { Revive } from "./faults.ts";
import { clusterOf, isCarried, type WriteOptions } from "./options.ts";

const TAG = "$zalgo";
const NEEDS_ESCAPE = /^\$+zalgo$/;
const ESCAPED = /^\$\$+zalgo$/;

type Fields = Record<string, unknown>;

function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const matches = (pattern: RegExp, key: string): boolean => key.startsWith("$") && pattern.test(key);

function renameKeys(
  value: Fields,
  keys: string[],
  pattern: RegExp,
  rename: (key: string) => string,
): Fields {
  if (!keys.some((key) => matches(pattern, key))) return value;
  // `fromEntries` defines properties instead of assigning them, so `__proto__` stays an ordinary
  // key.
  return Object.fromEntries(keys.map((key) => [pattern.test(key) ? rename(key) : key, value[key]]));
}

/** Tags `value` if it is a cluster, or escapes its keys if it is an object. It does not recurse. */
export function tagged(value: unknown, options?: WriteOptions): unknown {
  if (isCarried(value)) return { [TAG]: clusterOf(value, options) };
  return isRecord(value)
    ? renameKeys(value, Object.keys(value), NEEDS_ESCAPE, (key) => `$${key}`)
    : value;
}

/** Reverses {@link tagged}. */
export function untagged(value: unknown, revive: Revive): unknown {
  if (!isRecord(value)) return value;
  const keys = Object.keys(value);
  return keys.length === 1 && keys[0] === TAG
    ? revive(value[TAG])
    : renameKeys(value, keys, ESCAPED, (key) => key.slice(1));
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
    if (matches(NEEDS_ESCAPE, key) || key === "__proto__") throw UNUSUAL;
    const item = copy[key];
    if (typeof item !== "string" && typeof item !== "number")
      copy[key] = tagAll(item, options, depth + 1);
  }
  return copy;
}

/**
 * Applies {@link untagged} recursively to the result of `JSON.parse`. This is faster than a
 * reviver.
 */
export function untagAll(value: unknown, revive: Revive): unknown {
  if (Array.isArray(value)) {
    for (let i = 0; i < value.length; i++)
      if (typeof value[i] === "object") value[i] = untagAll(value[i], revive);
    return value;
  }
  if (!isRecord(value)) return value;
  let mayHaveTag = false;
  for (const key in value) {
    mayHaveTag ||= key.startsWith("$");
    // Assigning to `__proto__` is safe here, because it is an own property.
    if (typeof value[key] === "object" && Object.hasOwn(value, key))
      value[key] = untagAll(value[key], revive);
  }
  return mayHaveTag ? untagged(value, revive) : value;
}
