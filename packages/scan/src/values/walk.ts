// Visits the strings and keys of plain objects and arrays.
import { isContainer } from "@zalgo/common/internal";
import { Keys } from "../layers/keys.ts";
import { at, errorAt, pathInto, type Path } from "./path.ts";

/** The deepest nesting of objects and arrays. It keeps the walk well within the call stack. */
const MAX_DEPTH = 1024;

const TOO_DEEP = {
  code: "too-deep",
  reason: `The value is nested more than ${MAX_DEPTH} levels deep`,
  remedy: "Reject it, or flatten it.",
};

const CYCLE = {
  code: "cycle",
  reason: "The value contains itself",
  remedy: "Remove the reference to the outer value.",
};

/** Defines a property. An assignment would run an inherited setter, such as `__proto__`. */
function define(object: object, key: PropertyKey, value: unknown): void {
  Object.defineProperty(object, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}

/**
 * Returns a copy of `root`, with each string and key passed through `convert`. An object that occurs several times is visited once, and stays shared.
 */
export function mapStrings(
  root: unknown,
  convert: (text: string, path: Path, isKey: boolean) => string,
): unknown {
  /** An object that the walk is still inside of has no copy yet. */
  const copies = new Map<object, object | undefined>();

  function copyOfArray(array: readonly unknown[], path: Path): object {
    const copy = array.slice();
    for (let index = 0; index < array.length; index++)
      if (index in array) copy[index] = copyOf(array[index], pathInto(path, index));
    return copy;
  }

  function copyOfObject(object: Record<PropertyKey, unknown>, parent: Path): object {
    const copy = Object.create(Object.getPrototypeOf(object) as object | null) as object;
    const keys = new Keys();
    for (const key of Object.keys(object)) {
      const path = pathInto(parent, key);
      const converted = at(path, () => convert(key, path, true));
      at(path, () => keys.add(key, converted));
      define(copy, converted, copyOf(object[key], path));
    }
    for (const key of Object.getOwnPropertySymbols(object))
      Object.defineProperty(copy, key, Object.getOwnPropertyDescriptor(object, key)!);
    return copy;
  }

  function copyOf(value: unknown, path: Path): unknown {
    if (typeof value === "string") return at(path, () => convert(value, path, false));
    if (!isContainer(value)) return value;
    if (!copies.has(value)) {
      if ((path?.length ?? 0) >= MAX_DEPTH) throw errorAt(TOO_DEEP, path);
      copies.set(value, undefined);
      copies.set(
        value,
        Array.isArray(value) ? copyOfArray(value, path) : copyOfObject(value, path),
      );
    }
    const copy = copies.get(value);
    if (!copy) throw errorAt(CYCLE, path);
    return copy;
  }

  return copyOf(root, undefined);
}
