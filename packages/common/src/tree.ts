// JSON and MessagePack write a value as a tree, so an object that it has twice is written twice. A
// short message with references can therefore stand for a tree of any size.
import { ZalgoError } from "./errors.ts";
import { isContainer } from "./guards.ts";

/** Returns the values that are written inside `value`, or `undefined` if it is written as a whole. */
export type ItemsOf = (value: object) => readonly unknown[] | undefined;

/** Returns the items of an array or a plain object, unless it chooses its own form with `toJSON`. */
export const plainItemsOf: ItemsOf = (value) => {
  if (typeof (value as { toJSON?: unknown }).toJSON === "function") return undefined;
  if (Array.isArray(value)) return value as unknown[];
  // The first test is much faster than asking for the prototype.
  return value.constructor === Object || isContainer(value) ? Object.values(value) : undefined;
};

/** A tree may have this many items, and this many more for each item of the value itself. */
const MOST_ITEMS = { first: 2 ** 22, each: 256 };
/** The quick count recurses, and leaves a deeper value to the exact one. */
const QUICK_DEPTH = 64;

const TOO_REPETITIVE = {
  code: "too-repetitive",
  reason: "The value holds the same objects so often that it would be huge when written out",
  remedy: "Reject it, or store each shared object once and refer to it by an ID.",
};

/** Returns what is left of `room` after the items under `value`, or -1. It remembers no objects. */
function roomAfter(value: object, itemsOf: ItemsOf, room: number, depth: number): number {
  const items = itemsOf(value);
  if (!items) return room;
  room = depth < QUICK_DEPTH ? room - items.length : -1;
  for (let at = 0; at < items.length && room >= 0; at++) {
    const item = items[at];
    if (typeof item === "object" && item !== null) room = roomAfter(item, itemsOf, room, depth + 1);
  }
  return room;
}

/** What an object stands for in the tree. */
interface Branch {
  size: number;
  depth: number;
}

function addTo(parent: Branch, { size, depth }: Branch): void {
  parent.size += size;
  parent.depth = Math.max(parent.depth, depth + 1);
}

/**
 * Returns a depth that the tree of `root` does not exceed. It is `Infinity` if `root` contains itself.
 * @throws ZalgoError with the code `too-repetitive` if that tree is far larger than `root`.
 */
export function treeDepthOf(root: unknown, itemsOf: ItemsOf = plainItemsOf): number {
  if (typeof root !== "object" || root === null) return 0;
  if (roomAfter(root, itemsOf, MOST_ITEMS.first, 0) >= 0) return QUICK_DEPTH;
  const top = { items: [root] as readonly unknown[], next: 0, size: 0, depth: 0 };
  const [levels, seen] = [[top], new Map<object, typeof top>()];
  let ownItems = 0;
  for (let level = top; level !== top || top.next === 0; level = levels.at(-1)!) {
    if (level.next++ === level.items.length) {
      levels.pop();
      addTo(levels.at(-1)!, level);
      continue;
    }
    const value = level.items[level.next - 1];
    if (typeof value !== "object" || value === null) continue;
    const known = seen.get(value);
    // The walk is still inside of an object whose items it has not passed.
    if (known && known.next <= known.items.length) return Infinity;
    if (known) addTo(level, known);
    const items = known ? undefined : itemsOf(value);
    if (!items) continue;
    ownItems += items.length;
    levels.push({ items, next: 0, size: items.length, depth: 0 });
    seen.set(value, levels.at(-1)!);
  }
  if (top.size > MOST_ITEMS.first + MOST_ITEMS.each * ownItems)
    throw new ZalgoError(TOO_REPETITIVE);
  return top.depth;
}
