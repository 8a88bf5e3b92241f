// Handles the JavaScript values that MessagePack has no type for.
import { isBytes, plainItemsOf, type ItemsOf } from "@zalgo/common/internal";
import { isCarried } from "../options.ts";

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/**
 * Returns whether `value` is binary data that msgpackr before 2.1.4 would pad with stale memory.
 */
export function isWideBinary(value: unknown): value is ArrayBufferView | ArrayBuffer {
  return ArrayBuffer.isView(value) ? !isBytes(value) : value instanceof ArrayBuffer;
}

/** Returns the bytes of a buffer or a view, without copying. */
export function bytesOf(value: ArrayBufferView | ArrayBuffer): Uint8Array {
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value);
}

/** Returns the values that `pack` writes inside `value`, if no extension can decide otherwise. */
export const itemsOf: ItemsOf = (value) => {
  const items = plainItemsOf(value);
  if (items) return items;
  if (value.constructor === Set) return [...(value as Set<unknown>)];
  return value.constructor === Map ? [...(value as Map<unknown, unknown>)].flat() : undefined;
};

/** Marks a `Map` during packing. msgpackr would otherwise write it exactly like an object. */
export class MapEntries {
  readonly entries: unknown[][];

  constructor(entries: unknown[][]) {
    this.entries = entries;
  }
}

/** The class names of the views that every version of msgpackr supports. */
const KNOWN_VIEWS =
  /^(?:(?:Ui|I)nt(?:8|16|32)|Uint8Clamped|Float(?:32|64)|Big(?:Ui|I)nt64)Array$|^DataView$/;

const BUILT_IN: readonly unknown[] = [Object, Array, Map, Set];

/**
 * Copies `value` for `moreTypes`. Each `Map` is marked, and subclasses of views become their base
 * class. An instance of a class is not copied if `keepsOwnForm` says so.
 */
export function withMapsMarked(value: unknown, keepsOwnForm: (value: object) => boolean): unknown {
  if (typeof value !== "object" || value === null || isCarried(value)) return value;
  const tag = tagOf(value);
  const View = KNOWN_VIEWS.test(tag)
    ? (Reflect.get(globalThis, tag) as new (buffer: ArrayBuffer) => unknown)
    : Uint8Array;
  if (value.constructor === View || value instanceof ArrayBuffer) return value;
  const hasToJson =
    !ArrayBuffer.isView(value) && typeof Reflect.get(value, "toJSON") === "function";
  if (!BUILT_IN.includes(value.constructor) && (hasToJson || keepsOwnForm(value))) return value;

  const mark = (item: unknown): unknown => withMapsMarked(item, keepsOwnForm);
  if (Array.isArray(value)) return Array.from(value, mark);
  if (value instanceof Map) return new MapEntries(Array.from(value, (entry) => entry.map(mark)));
  if (value instanceof Set) return new Set(Array.from(value, mark));
  if (ArrayBuffer.isView(value))
    return value.constructor.name === "Buffer" ? value : new View(bytesOf(value).slice().buffer);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mark(item)]));
}

/** The maps that were packed with `moreTypes`, which must not be converted to objects. */
export const realMaps = new WeakSet<object>();

/** Returns whether a map becomes an object. It does not if a key cannot become a string. */
function isObjectLike(map: Map<unknown, unknown>): boolean {
  return (
    !realMaps.has(map) && [...map.keys()].every((key) => Object(key) !== key || isCarried(key))
  );
}

/**
 * Converts maps back to objects, in a message that was unpacked with every object as a map. Each
 * container is copied once, so that shared and cyclic values stay so.
 */
export function withMapsAsObjects(root: unknown): unknown {
  const copies = new Map<Iterable<unknown>, object>();
  function copyOf(value: unknown): unknown {
    if (!Array.isArray(value) && !(value instanceof Set) && !(value instanceof Map)) return value;
    if (!copies.has(value)) {
      if (value instanceof Map) copies.set(value, isObjectLike(value) ? {} : new Map());
      else copies.set(value, value instanceof Set ? new Set() : value.slice(0, 0));
    }
    return copies.get(value);
  }
  const result = copyOf(root);
  // The loop also reaches the containers that are added while it runs.
  for (const [original, copy] of copies) {
    for (const entry of original) {
      if (Array.isArray(copy)) copy.push(copyOf(entry));
      else if (copy instanceof Set) copy.add(copyOf(entry));
      else {
        const [key, item] = (entry as unknown[]).map(copyOf);
        if (copy instanceof Map) copy.set(key, item);
        else Reflect.set(copy, key === "__proto__" ? "__proto_" : String(key), item);
      }
    }
  }
  return result;
}
