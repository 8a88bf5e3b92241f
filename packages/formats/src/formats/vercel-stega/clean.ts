// Web pages call `clean` on every string, so this file is kept small and does not import the
// engine.
import { splitRuns } from "./runs.ts";

type Fields = Record<string, unknown>;

const cleanText = (text: string): string => splitRuns(text).cleaned;

/**
 * Returns whether `value` is a plain object or a class instance, rather than a `Map`, a `Date` or
 * similar.
 */
const hasFields = (value: unknown): value is Fields =>
  Object.prototype.toString.call(value) === "[object Object]";

function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype);
}

/** Returns the objects under `root` that contain a payload at any depth. */
function dirtyObjectsIn(root: unknown): Set<unknown> {
  const holders = new Map<unknown, unknown[]>([[root, []]]);
  const dirty = new Set<unknown>();
  // Both collections are also work queues, so deep nesting and cycles cannot overflow the stack.
  for (const [value] of holders) {
    for (const item of Object.entries(value as Fields).flat()) {
      if (typeof item === "string" && cleanText(item) !== item) dirty.add(value);
      if (!Array.isArray(item) && !hasFields(item)) continue;
      if (!holders.has(item)) holders.set(item, []);
      holders.get(item)!.push(value);
    }
  }
  for (const value of dirty) for (const holder of holders.get(value)!) dirty.add(holder);
  return dirty;
}

/**
 * Deep-copies a value, and removes the payloads from all its strings and keys. A class instance is
 * copied only if it contains a payload, because the copy keeps its prototype but loses its private
 * fields.
 */
export function clean<T>(value: T): T {
  if (typeof value === "string") return cleanText(value) as T;
  const copies = new Map<Fields, Fields>();
  let dirty: Set<unknown> | undefined;
  function copyOf(item: unknown): unknown {
    if (typeof item === "string") return cleanText(item);
    if (!Array.isArray(item) && !hasFields(item)) return item;
    if (!isPlain(item) && !(dirty ??= dirtyObjectsIn(value)).has(item)) return item;
    const original = item as Fields;
    let copy = copies.get(original);
    if (!copy) {
      copy = (
        Array.isArray(item)
          ? new Array(item.length)
          : Object.create(Object.getPrototypeOf(item) as object)
      ) as Fields;
      copies.set(original, copy);
    }
    return copy;
  }
  const result = copyOf(value);
  for (const [original, copy] of copies) {
    for (const key of Object.keys(original)) {
      const [name, item] = [cleanText(key), copyOf(original[key])];
      // An assignment would trigger an inherited setter, such as `__proto__`.
      if (name in copy)
        Object.defineProperty(copy, name, {
          value: item,
          enumerable: true,
          writable: true,
          configurable: true,
        });
      else copy[name] = item;
    }
  }
  return result as T;
}
