// Pages call this on every string, so it is small and imports none of the engine.
import { splitRuns } from "./runs.ts";

type Fields = Record<string, unknown>;

const cleanText = (text: string): string => splitRuns(text).cleaned;

/** Whether `value` keeps its content in properties, as plain objects and instances of classes do. */
const hasFields = (value: unknown): value is Fields =>
  Object.prototype.toString.call(value) === "[object Object]";

function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype);
}

/** The objects that have a payload in them, at any depth below `root`. */
function dirtyObjectsIn(root: unknown): Set<unknown> {
  const holders = new Map<unknown, unknown[]>([[root, []]]);
  const dirty = new Set<unknown>();
  // Both collections are work lists too, so neither depth nor a cycle can overflow the stack.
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
 * A copy of a value, with the payloads taken out of all its strings and keys. An instance of a
 * class is copied, with its prototype, only if it has one, since a copy lacks its private fields.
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
      // What the prototype has, such as `__proto__` or a setter, must not see the assignment.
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
