// Finds where a value lies in a deserialised message.
import { isCarried } from "./options.ts";

/** A step on the way to a value: a key, or an index. */
export type Key = string | number;

/** Returns the step for a key of a map. An object is not printed, since that can take any time. */
function stepOf(key: unknown, index: number): Key {
  if (typeof key === "number") return key;
  return Object(key) !== key || isCarried(key) ? String(key) : index;
}

function* childrenOf(parent: object): Generator<readonly [Key, unknown]> {
  let index = 0;
  if (Array.isArray(parent) || parent instanceof Set) {
    for (const item of parent as Iterable<unknown>) yield [index++, item];
  } else if (parent instanceof Map) {
    // An invalid key is reported with its index among the entries.
    for (const [key, item] of parent as Map<unknown, unknown>) {
      yield [index, key];
      yield [stepOf(key, index++), item];
    }
  } else {
    for (const key of Object.keys(parent)) yield [key, Reflect.get(parent, key)];
  }
}

const canHoldValues = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !ArrayBuffer.isView(value) && !isCarried(value);

/**
 * Returns the keys that lead from `root` to `target`. `size` is the length of the message. Unless
 * the message shares objects, this needs memory only for the way down.
 */
export function pathTo(target: unknown, root: unknown, size: number): Key[] | undefined {
  const path: Key[] = [];
  const levels: [parent: object, children: ReturnType<typeof childrenOf>][] = [];
  const visited = new Set<object>();
  for (let value = root, steps = 0; value !== target; steps++) {
    if (canHoldValues(value) && !visited.has(value)) {
      visited.add(value);
      levels.push([value, childrenOf(value)]);
    }
    let next;
    while ((next = levels.at(-1)?.[1].next())?.done) {
      const [parent] = levels.pop()!;
      // A tree has no more values than bytes. More steps show that objects are shared, and from
      // then on each is remembered, so that it is searched once.
      if (steps <= size) visited.delete(parent);
    }
    if (!next) return undefined;
    path.length = levels.length;
    [path[levels.length - 1], value] = next.value;
  }
  return path;
}
