// How to read and to copy each kind of object.
import { isContainer } from "@zalgo/common/internal";
import type { Key } from "./path.ts";

/** A property, or an entry of a collection. */
export interface Slot {
  /** An array's index, a property's name, a map's key, or nothing for the item of a set. */
  readonly key: unknown;
  readonly value: unknown;
  /** The step in a path. */
  readonly step: Key;
  readonly isEntry?: true;
}

interface Collection {
  readonly empty: (original: object) => object;
  readonly add: (copy: never, key: never, value: never) => unknown;
}

const form: Collection = {
  empty: (original) => new (original.constructor as new () => object)(),
  add: (copy: URLSearchParams, key: string, value: string) => copy.append(key, value),
};

/** Their tags identify them in any realm. */
const COLLECTIONS = new Map<string, Collection>([
  [
    "Map",
    {
      empty: () => new Map(),
      add: (copy: Map<unknown, unknown>, key, value) => copy.set(key, value),
    },
  ],
  ["Set", { empty: () => new Set(), add: (copy: Set<unknown>, _key, value) => copy.add(value) }],
  ["FormData", form],
  ["URLSearchParams", form],
]);

const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

const collectionOf = (value: object): Collection | undefined =>
  isContainer(value) || !(Symbol.iterator in value) ? undefined : COLLECTIONS.get(tagOf(value));

/** These values, and binary data, are passed on as they are. */
const WHOLE = ["Date", "String", "ZalgoString", "ZalgoView"];

/** Returns whether `value` is an object whose slots are read. */
export function hasSlots(value: unknown): value is object {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return false;
  return isContainer(value) || !WHOLE.includes(tagOf(value));
}

/** Returns the items of an array, or else an object's own enumerable properties and its entries. */
export function slotsOf(object: object): Slot[] {
  if (Array.isArray(object))
    return object.flatMap((value: unknown, key) => ({ key, value, step: key }));
  const properties = Object.entries<unknown>(object as Record<string, unknown>).map(
    ([key, value]) => ({ key, value, step: key }),
  );
  if (!collectionOf(object)) return properties;
  const isSet = tagOf(object) === "Set";
  const entries = Array.from(object as Iterable<unknown>, (entry, index): Slot => {
    const [key, value] = isSet ? [undefined, entry] : (entry as [unknown, unknown]);
    return { key, value, step: typeof key === "string" ? key : index, isEntry: true };
  });
  return entries.concat(properties);
}

/** Returns a copy of `object` that lacks its slots. */
export function shellOf(object: object): object {
  if (Array.isArray(object)) return object.slice() as unknown[];
  const prototype = Object.getPrototypeOf(object) as object | null;
  const empty = collectionOf(object)?.empty(object);
  const shell = (
    empty ? Object.setPrototypeOf(empty, prototype) : Object.create(prototype)
  ) as object;
  for (const key of Reflect.ownKeys(object)) {
    const descriptor = Object.getOwnPropertyDescriptor(object, key)!;
    const isSlot = typeof key === "string" && descriptor.enumerable;
    if (!isSlot && !Object.hasOwn(shell, key)) Object.defineProperty(shell, key, descriptor);
  }
  return shell;
}

/** Puts a slot into a shell. An assignment would run an inherited setter, such as `__proto__`. */
export function fill(shell: object, { key, value, isEntry }: Slot): void {
  if (isEntry) collectionOf(shell)!.add(shell as never, key as never, value as never);
  else
    Object.defineProperty(shell, key as Key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}
