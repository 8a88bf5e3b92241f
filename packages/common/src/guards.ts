import { ZalgoError, type Problem } from "./errors.ts";

/**
 * The longest string that the in-memory functions accept or return, in UTF-16 units. This is V8's
 * limit, which is the lowest among the supported engines. The streams have no limit.
 */
export const MAX_STRING_LENGTH = 2 ** 29 - 24;

const TOO_LONG: Problem = {
  code: "too-long",
  reason: `The text would be longer than ${MAX_STRING_LENGTH} characters, the limit in memory`,
  remedy: "Use the streams, such as zalgoEncodeStream, which have no limit.",
};

/** Throws if a string of `length` units would exceed {@link MAX_STRING_LENGTH}. */
export function checkLength(length: number): void {
  if (length > MAX_STRING_LENGTH) throw new ZalgoError(TOO_LONG);
}

/** Creates the error for an invalid argument. */
export function invalidArgument(reason: string, remedy: string): ZalgoError {
  return new ZalgoError({ code: "invalid-argument", reason, remedy });
}

/** Creates the error for an argument of the wrong type. */
export function wrongType(value: unknown, wanted: string): ZalgoError {
  const found = value === null ? "null" : typeof value;
  return invalidArgument(`Expected ${wanted}, but got ${found}`, `Pass ${wanted}.`);
}

/** Throws unless `value` is a string. */
export function checkString(value: unknown): asserts value is string {
  if (typeof value !== "string") throw wrongType(value, "a string");
}

/** Throws for `null` as options. Other types pass, because `list.map(scan)` gives an index there. */
export function checkNotNull(options: unknown): void {
  if (options === null) throw wrongType(options, "an object of options");
}

/** Throws if an optional callback is given, but is no function. */
export function checkCallback(value: unknown): void {
  if (value && typeof value !== "function") throw wrongType(value, "a function");
}

/**
 * Returns whether `value` is a `Uint8Array`, including one from another realm such as an iframe.
 */
export function isBytes(value: unknown): value is Uint8Array {
  return (
    value instanceof Uint8Array ||
    (ArrayBuffer.isView(value) && Reflect.get(value, Symbol.toStringTag) === "Uint8Array")
  );
}

/** Throws unless `value` is a `Uint8Array`. */
export function checkBytes(value: unknown): asserts value is Uint8Array {
  if (!isBytes(value)) throw wrongType(value, "a Uint8Array");
}

/** Returns whether `value` is an array or a plain object, from any realm. */
export function isContainer(value: unknown): value is Record<string | number, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null || Array.isArray(value)) return true;
  return Object.getPrototypeOf(prototype) === null;
}
