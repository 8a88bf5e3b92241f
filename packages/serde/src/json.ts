import { ZalgoString, type ZalgoOptions } from "@zalgo/common";
import { checkString } from "@zalgo/common/internal";
import { readWithPaths, toZalgoString, type Revive } from "./faults.ts";

// A user's own key `$zalgo` travels as `$$zalgo`, `$$zalgo` as `$$$zalgo`, and so on.
const TAG = "$zalgo";
const NEEDS_ESCAPE = /^\$+zalgo$/;
const ESCAPED = /^\$\$+zalgo$/;

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function renameKeys(value: unknown, pattern: RegExp, rename: (key: string) => string): unknown {
  if (!isRecord(value) || !Object.keys(value).some((key) => pattern.test(key))) return value;
  // fromEntries defines its keys, so `__proto__` stays a plain one.
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [pattern.test(key) ? rename(key) : key, item]),
  );
}

function reviveWith(revive: Revive, value: unknown): unknown {
  const isTagged = isRecord(value) && Object.hasOwn(value, TAG) && Object.keys(value).length === 1;
  return isTagged ? revive(value[TAG]) : renameKeys(value, ESCAPED, (key) => key.slice(1));
}

/** For `JSON.stringify`: writes each `ZalgoString` as `{"$zalgo": "..."}`. */
export function replacer(this: unknown, key: string, value: unknown): unknown {
  // By now toJSON has made a string of a ZalgoString, so look at where it came from.
  const original: unknown = typeof value === "string" ? Reflect.get(this as object, key) : value;
  if (ZalgoString.is(original))
    return { [TAG]: typeof value === "string" ? value : original.toString() };
  return renameKeys(value, NEEDS_ESCAPE, (name) => `$${name}`);
}

/**
 * For `JSON.parse`: undoes {@link replacer}.
 * @throws DecodeError for an invalid cluster. Only {@link parse} can tell its path.
 */
export function reviver(_key: string, value: unknown): unknown {
  return reviveWith(toZalgoString, value);
}

/** `JSON.stringify` with {@link replacer}. */
export function stringify(value: unknown, space?: string | number): string {
  return JSON.stringify(value, replacer, space);
}

/**
 * Undoes {@link stringify}.
 * @throws DecodeError for invalid JSON, or for an invalid cluster, with its `path`.
 */
export function parse(text: string): unknown {
  checkString(text);
  return readWithPaths("JSON", (revive) =>
    JSON.parse(text, (_, value) => reviveWith(revive, value)),
  );
}

/**
 * The checked way back from the plain string that `JSON.stringify` and Rust's serde write. It takes
 * the value that `JSON.parse` gave. The crate leaves out the `E` since 0.15: pass `bare` for that.
 */
export function fromJSON(value: unknown, options?: ZalgoOptions): ZalgoString {
  return toZalgoString(value, options?.bare);
}
