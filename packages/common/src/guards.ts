import { ZalgoError, type Problem } from "./errors.ts";

/**
 * The longest string that the in-memory functions take or return, in UTF-16 units. It is V8's
 * limit, the lowest of the engines that we run on. The streams have no limit.
 */
export const MAX_STRING_LENGTH = 2 ** 29 - 24;

/** The problem of a text that no string can hold. */
const TOO_LONG: Problem = {
  code: "too-long",
  reason: `The text would be longer than ${MAX_STRING_LENGTH} characters, the limit in memory`,
  remedy: "Use the streams, such as zalgoEncodeStream, which have no limit.",
};

/** Refuses, before any work is done, to build a string of more than the longest length. */
export function checkLength(length: number): void {
  if (length > MAX_STRING_LENGTH) throw new ZalgoError(TOO_LONG);
}

/** The error for an argument that the types forbid, but JavaScript lets through. */
export function invalidArgument(reason: string, remedy: string): ZalgoError {
  return new ZalgoError({ code: "invalid-argument", reason, remedy });
}

/** The error for a value of the wrong type. */
export function wrongType(value: unknown, wanted: string): ZalgoError {
  const found = value === null ? "null" : typeof value;
  return invalidArgument(`Expected ${wanted}, but got ${found}`, `Pass ${wanted}.`);
}

/** Refuses anything but a string. */
export function checkString(value: unknown): asserts value is string {
  if (typeof value !== "string") throw wrongType(value, "a string");
}

/** Whether `value` is a `Uint8Array`, also one from another realm. */
export function isBytes(value: unknown): value is Uint8Array {
  return (
    value instanceof Uint8Array ||
    (ArrayBuffer.isView(value) && Reflect.get(value, Symbol.toStringTag) === "Uint8Array")
  );
}

/** Refuses anything but a `Uint8Array`. */
export function checkBytes(value: unknown): asserts value is Uint8Array {
  if (!isBytes(value)) throw wrongType(value, "a Uint8Array");
}
