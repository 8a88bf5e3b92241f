// How a cluster stands in JSON. A user's own key `$zalgo` travels as `$$zalgo`, `$$zalgo` as
// `$$$zalgo`, and so on.
import type { Revive } from "./faults.ts";
import { clusterOf, isCarried, type WriteOptions } from "./options.ts";

const TAG = "$zalgo";
const NEEDS_ESCAPE = /^\$+zalgo$/;
const ESCAPED = /^\$\$+zalgo$/;

type Fields = Record<string, unknown>;

/** Whether `value` is an object, and no array. */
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
  // fromEntries defines its keys, so `__proto__` stays a plain one.
  return Object.fromEntries(keys.map((key) => [pattern.test(key) ? rename(key) : key, value[key]]));
}

/** What stands for `value` in JSON, once all that is in it has been dealt with. */
export function tagged(value: unknown, options?: WriteOptions): unknown {
  if (isCarried(value)) return { [TAG]: clusterOf(value, options) };
  return isRecord(value)
    ? renameKeys(value, Object.keys(value), NEEDS_ESCAPE, (key) => `$${key}`)
    : value;
}

/** Undoes {@link tagged}. */
export function untagged(value: unknown, revive: Revive): unknown {
  if (!isRecord(value)) return value;
  const keys = Object.keys(value);
  return keys.length === 1 && keys[0] === TAG
    ? revive(value[TAG])
    : renameKeys(value, keys, ESCAPED, (key) => key.slice(1));
}

/** Thrown by {@link tagAll} for a value that it leaves to a replacer. */
export const UNUSUAL = new Error("Not plain data");

/** What is nested deeper than this may be a cycle. */
const DEEPEST = 200;

/**
 * A copy of plain data with {@link tagged} applied throughout. V8 stringifies such a copy several
 * times as fast as it calls a replacer.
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

/** Applies {@link untagged} throughout what `JSON.parse` gave, which is faster than a reviver. */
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
    // The key `__proto__` is the object's own here, so assigning it is safe.
    if (typeof value[key] === "object" && Object.hasOwn(value, key))
      value[key] = untagAll(value[key], revive);
  }
  return mayHaveTag ? untagged(value, revive) : value;
}
