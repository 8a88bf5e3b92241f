import {
  encodeErrorAt,
  invalidArgument,
  toBytes,
  toText,
  treeDepthOf,
} from "@zalgo/common/internal";
import { damage } from "./problems.ts";

/** The error details for a payload that is not valid JSON. */
export const NOT_JSON = /* @__PURE__ */ damage("invalid-json", "The payload is not valid JSON");

/** Like `JSON.stringify`, but throws a typed error for a value that cannot be serialised. */
export function toJson(value: unknown): string {
  let json: string | undefined;
  const isWritable = treeDepthOf(value) < Infinity;
  try {
    json = isWritable ? JSON.stringify(value) : undefined;
  } catch {
    // Falls through to the error below, which also covers a result of `undefined`.
  }
  if (json !== undefined) return json;
  throw invalidArgument(
    "The value cannot be converted to JSON",
    "Pass a value that is not undefined, contains no cycle or BigInt, and is not nested thousands of levels deep.",
  );
}

/** Parses JSON, or returns `undefined` if `text` is not valid JSON. */
export function tryJson(text: string): unknown {
  // A failed parse throws, which is slow, so text that cannot start JSON is rejected first.
  if (!/^\s*(?:[[{"]|-?\d[\d.eE+-]*\s*$|true|false|null)/.test(text)) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/**
 * Validates JSON and removes the white space between its tokens. Unlike parsing and stringifying,
 * this keeps large numbers exact. `name` is the format, for errors.
 */
export function compactJson(name: string, data: string | Uint8Array): Uint8Array {
  const json = toText(data);
  try {
    JSON.parse(json);
  } catch (error) {
    const index = Number(/at position (\d+)/.exec(String(error))?.[1] ?? 0);
    const problem = {
      code: "invalid-json",
      reason: `${name} encodes only JSON, and this is not valid JSON`,
    };
    throw encodeErrorAt(
      { ...problem, remedy: "Correct the JSON. To encode plain text, put it in double quotes." },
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

/** Splits concatenated JSON texts. Each `marker` between them is yielded as a separate piece. */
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

/** Deep-copies arrays and plain objects, and applies `change` to every other value in them. */
export function mapLeaves(root: unknown, change: (leaf: unknown) => unknown): unknown {
  // The map is also the work queue, so deep nesting and cycles cannot overflow the stack.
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
