import { DecodeError, type EncodeError } from "@zalgo/common";
import { describe, encodeErrorAt, type Problem } from "@zalgo/common/internal";

/**
 * A decoding error and its position. It is converted to an exception only if a caller needs one.
 */
export interface Fault {
  readonly problem: Problem;
  readonly index: number;
}

/** Converts `fault` to an exception. */
export function errorOf({ problem, index }: Fault): DecodeError {
  return new DecodeError(problem, index);
}

/**
 * Creates the error for a text without a payload. `name` is the format, if the caller named one.
 */
export function noPayload(name?: string): DecodeError {
  const reason = `The text holds no ${name ?? "known"} payload`;
  const remedy = "Check the format, and that no program has removed the hidden characters.";
  return new DecodeError({ code: "no-payload", reason, remedy }, 0);
}

/** Creates the error details for a damaged payload. */
export function damage(code: string, reason: string): Problem {
  return { code, reason, remedy: "Get a fresh copy, or check the format." };
}

/** The error details for a truncated payload. */
export const TRUNCATED = /* @__PURE__ */ damage("truncated", "The payload is truncated");

/** The error details for a payload that is not valid UTF-8. */
export const NOT_TEXT = /* @__PURE__ */ damage("invalid-utf8", "The payload is not UTF-8 text");

/** The error details for an intact payload that needs a passphrase. */
export const ENCRYPTED: Problem = {
  code: "encrypted",
  reason: "The payload is encrypted",
  remedy: "Name the format, and pass the passphrase option.",
};

/** Creates the error details for an unexpected character at `index`. */
export function foreign(text: string, index: number): Problem {
  return damage("invalid-character", `${describe(text.codePointAt(index)!)} is not valid here`);
}

/** Creates the error for a character that the format `name` cannot encode. */
export function unencodable(name: string, text: string, index: number): EncodeError {
  const reason = `${name} cannot encode ${describe(text.codePointAt(index)!)}`;
  const remedy = "Use a format that can encode any bytes.";
  return encodeErrorAt({ code: "unencodable", reason, remedy }, text, index);
}
