// Walks parsed JSON without recursion, so that the depth limit does not depend on the call stack.
import { DecodeError } from "@zalgo/common";
import { isContainer, treeDepthOf } from "@zalgo/common/internal";
import type { Revive } from "../clusters.ts";
import { malformed } from "../faults.ts";
import type { Key } from "../paths.ts";
import type { Callback } from "./callbacks.ts";
import { mayBeOurs, TAG, unescapedKey, untagged } from "./tagging.ts";

/** The deepest nesting of arrays and objects that is read. */
const MAX_DEPTH = 65_536;

type Container = Record<Key, unknown>;

/** An array or an object that the walk is inside of. */
interface Level {
  readonly container: Container;
  /** An array has no list of keys, which would take as much memory as the array. */
  readonly keys: readonly string[] | undefined;
  readonly length: number;
  /** The number of items that the walk has reached. */
  reached: number;
}

function levelOf(container: Container): Level {
  const keys = Array.isArray(container) ? undefined : Object.keys(container);
  return { container, keys, length: (keys ?? container).length as number, reached: 0 };
}

const currentKey = ({ keys, reached }: Level): Key => (keys ? keys[reached - 1]! : reached - 1);

const copyOf = (container: Container): Container =>
  (Array.isArray(container) ? [...(container as unknown[])] : { ...container }) as Container;

function pathOf(levels: readonly Level[]): Key[] {
  const keys = levels.slice(1).map(currentKey);
  return keys.map((key) => (typeof key === "string" ? unescapedKey(key) : key));
}

function tooDeep(): DecodeError {
  const reason = `The input contains itself, or is nested more than ${MAX_DEPTH} levels deep`;
  return malformed(reason, 0, "Send a flatter value, with no cycle.");
}

/**
 * Restores every tag in `json`, and returns the result with its depth. It changes `json`, unless
 * `copies` is set.
 * @throws DecodeError with the path of an invalid cluster.
 */
export function untagAll(
  json: unknown,
  revive: Revive,
  copies = false,
): { value: unknown; depth: number } {
  if (copies && treeDepthOf(json) === Infinity) throw tooDeep();
  const holder = { value: json };
  const levels = [levelOf(holder)];
  let depth = 0;
  try {
    for (let level = levels[0]!; ;) {
      if (level.reached++ < level.length) {
        const key = currentKey(level);
        const item = level.container[key];
        if (!isContainer(item)) continue;
        depth = Math.max(depth, levels.length);
        if (depth > MAX_DEPTH) break;
        const inner = levelOf(copies ? copyOf(item) : item);
        const isCluster =
          inner.length === 1 && inner.keys?.[0] === TAG && typeof item[TAG] === "string";
        // Assigning to `__proto__` is safe here, because it is an own property.
        if (isCluster) level.container[key] = revive(item[TAG]);
        else levels.push((level = inner));
      } else {
        const { container, keys } = levels.pop()!;
        if (levels.length === 0) return { value: holder.value, depth };
        level = levels[levels.length - 1]!;
        if (keys?.some(mayBeOurs)) level.container[currentKey(level)] = untagged(container, revive);
        else if (copies) level.container[currentKey(level)] = container;
      }
    }
  } catch (error) {
    throw error instanceof DecodeError
      ? new DecodeError(error, error.index, pathOf(levels))
      : error;
  }
  throw tooDeep();
}

/** Applies `reviver` to restored data, with the calls that `JSON.parse` would make. */
export function reviveAll(value: unknown, reviver: Callback): unknown {
  const holder = { "": value };
  const levels = [levelOf(holder)];
  for (;;) {
    let level = levels.at(-1)!;
    if (level.reached++ < level.length) {
      const item = level.container[currentKey(level)];
      if (isContainer(item)) {
        levels.push(levelOf(item));
        continue;
      }
    } else {
      levels.pop();
      level = levels.at(-1)!;
    }
    const [{ container }, key] = [level, currentKey(level)];
    const result = reviver.call(container, String(key), container[key]);
    if (container === holder) return result;
    if (result === undefined) Reflect.deleteProperty(container, key);
    else container[key] = result;
  }
}
