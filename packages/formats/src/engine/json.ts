import { encodeErrorAt, invalidArgument, toBytes, toText } from "@zalgo/common/internal";
import { damage } from "./problems.ts";

/** The problem of a payload that should be JSON, and is not. */
export const NOT_JSON = /* @__PURE__ */ damage("invalid-json", "The payload is not whole JSON");

/** `JSON.stringify`, but with a typed error for a value that has no JSON. */
export function toJson(value: unknown): string {
  let json: string | undefined;
  try {
    json = JSON.stringify(value);
  } catch {
    // The error is thrown below, together with that for a value that has no JSON.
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

/**
 * JSON text for the format `name`, without the white space between its tokens. Unlike a parse, it
 * keeps every digit.
 */
export function compactJson(name: string, data: string | Uint8Array): Uint8Array {
  const json = toText(data);
  try {
    JSON.parse(json);
  } catch (error) {
    const index = Number(/at position (\d+)/.exec(String(error))?.[1] ?? 0);
    const problem = { code: "invalid-json", reason: `${name} carries JSON, and this is not JSON` };
    throw encodeErrorAt(
      { ...problem, remedy: "Correct it. Plain text needs double quotes." },
      json,
      index,
    );
  }
  const bytes = toBytes(json);
  let length = 0;
  for (let at = 0, inString = false; at < bytes.length; at++) {
    const byte = bytes[at]!;
    if (byte === QUOTE) inString = !inString;
    if (inString || byte > 0x20) bytes[length++] = byte;
    if (byte === BACKSLASH) bytes[length++] = bytes[++at]!;
  }
  return bytes.subarray(0, length);
}

const [QUOTE, BACKSLASH] = [0x22, 0x5c];

/** Cuts JSON texts that stand together where each closes. A `marker` between them is a piece too. */
export function* splitJson(text: string, marker?: string): Generator<string> {
  let [start, depth, inString] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const char = text[at]!;
    if (marker && !inString && depth === 0 && text.startsWith(marker, at)) {
      if (at > start) yield text.slice(start, at);
      yield marker;
      start = at + marker.length;
      at = start - 1;
    } else if (char === "\\") {
      at++;
    } else if (char === '"' || (!inString && "[{}]".includes(char))) {
      if (char === '"') inString = !inString;
      else depth += "[{".includes(char) ? 1 : -1;
      if (depth === 0 && !inString) yield text.slice(start, (start = at + 1));
    }
  }
  if (start < text.length) yield text.slice(start);
}

function isPlain(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** A copy of arrays and plain objects at any depth, with `change` applied to all else in them. */
export function mapLeaves(root: unknown, change: (leaf: unknown) => unknown): unknown {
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
      Object.defineProperty(copy, key, property);
    }
  }
  return result;
}
