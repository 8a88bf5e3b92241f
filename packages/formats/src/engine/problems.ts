import { DecodeError, type EncodeError } from "@zalgo/common";
import { describe, encodeErrorAt, type Problem } from "@zalgo/common/internal";

/** Why, and where, a text could not be read. It becomes an error only if a caller needs one. */
export interface Fault {
  readonly problem: Problem;
  readonly index: number;
}

/** The error for `fault`. */
export function errorOf({ problem, index }: Fault): DecodeError {
  return new DecodeError(problem, index);
}

/** The error for a text with nothing in it, in the format `name` if one was asked for. */
export function noPayload(name?: string): DecodeError {
  const reason = `The text holds no ${name ?? "known"} payload`;
  const remedy = "Check the format, and that nothing has stripped the text on its way.";
  return new DecodeError({ code: "no-payload", reason, remedy }, 0);
}

/** The problem of a payload that breaks its format's rules. */
export function damage(code: string, reason: string): Problem {
  return { code, reason, remedy: "Get a fresh copy, or check the format." };
}

/** The problem of a payload that ends too soon. */
export const TRUNCATED = /* @__PURE__ */ damage("truncated", "The payload is cut short");

/** The problem of a payload that should be text, and is not. */
export const NOT_TEXT = /* @__PURE__ */ damage("invalid-utf8", "The payload is not UTF-8 text");

/** The problem of a payload that is whole, but needs a passphrase. */
export const ENCRYPTED: Problem = {
  code: "encrypted",
  reason: "The payload is encrypted",
  remedy: "Name the format, and give the option passphrase.",
};

/** The problem of the character at `index`, which has no place there. */
export function foreign(text: string, index: number): Problem {
  return damage("invalid-character", `${describe(text.codePointAt(index)!)} does not belong here`);
}

/** The error for a character that the format `name` has no spelling for. */
export function unencodable(name: string, text: string, index: number): EncodeError {
  const reason = `${name} cannot encode ${describe(text.codePointAt(index)!)}`;
  const remedy = "Use a format that carries bytes.";
  return encodeErrorAt({ code: "unencodable", reason, remedy }, text, index);
}
