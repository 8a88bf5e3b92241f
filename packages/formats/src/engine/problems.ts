import { DecodeError, type EncodeError } from "@zalgo/common";
import { describe, encodeErrorAt } from "@zalgo/common/internal";

/** The error for a text with nothing in it, in the format `name` if one was asked for. */
export function noPayload(name?: string): DecodeError {
  const reason = `The text holds no ${name ?? "known"} payload`;
  const remedy = "Check the format, and that nothing has stripped the text on its way.";
  return new DecodeError({ code: "no-payload", reason, remedy }, 0);
}

/** The error for a payload that breaks its format's rules at `index`. */
export function damaged(code: string, reason: string, index: number): DecodeError {
  return new DecodeError({ code, reason, remedy: "Get a fresh copy, or check the format." }, index);
}

/** The error for a payload that ends too soon, at `index`. */
export function truncated(index: number): DecodeError {
  return damaged("truncated", "The payload is cut short", index);
}

/** The error for a character that has no place at `index`. */
export function foreign(text: string, index: number): DecodeError {
  return damaged(
    "invalid-character",
    `${describe(text.codePointAt(index)!)} does not belong here`,
    index,
  );
}

/** The error for a character that the format `name` has no spelling for. */
export function unspellable(name: string, text: string, index: number): EncodeError {
  const reason = `${name} has no spelling for ${describe(text.codePointAt(index)!)}`;
  const remedy = "Use a format that carries bytes.";
  return encodeErrorAt({ code: "unencodable", reason, remedy }, text, index);
}
