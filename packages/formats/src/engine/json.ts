import { invalidArgument } from "@zalgo/common/internal";

/** `JSON.stringify`, but with a typed error for a value that has no JSON. */
export function toJson(value: unknown): string {
  let json: string | undefined;
  try {
    json = JSON.stringify(value);
  } catch {
    // Refused below.
  }
  if (json !== undefined) return json;
  throw invalidArgument(
    "The value has no JSON form",
    "Pass one with no cycle or BigInt, and not undefined.",
  );
}

/** The value that `text` spells, or `undefined` if it is not JSON. */
export function tryJson(text: string): unknown {
  // A failed parse throws, which is slow, and most of what is no JSON does not even begin as it.
  if (!/^\s*(?:[[{"]|-?\d[\d.eE+-]*\s*$|true|false|null)/.test(text)) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A copy of arrays and plain objects at any depth, with `change` applied to all else in them. */
export function mapLeaves(
  root: unknown,
  change: (leaf: unknown) => unknown,
  changeKey = (key: string): string => key,
): unknown {
  // The map is the work list too, so neither depth nor a cycle can overflow the stack.
  const copies = new Map<object, object>();
  function copyOf(value: unknown): unknown {
    if (!Array.isArray(value) && !isPlain(value)) return change(value);
    if (!copies.has(value))
      copies.set(value, Array.isArray(value) ? new Array<unknown>(value.length) : {});
    return copies.get(value);
  }
  const result = copyOf(root);
  for (const [original, copy] of copies) {
    for (const [key, item] of Object.entries(original)) {
      // Defined, not assigned, so that `__proto__` stays a plain key.
      const property = {
        value: copyOf(item),
        enumerable: true,
        writable: true,
        configurable: true,
      };
      Object.defineProperty(copy, changeKey(key), property);
    }
  }
  return result;
}
