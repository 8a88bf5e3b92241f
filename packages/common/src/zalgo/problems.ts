import { DecodeError, type Problem } from "../errors.ts";
import { describe } from "../text/characters.ts";
import { charOf } from "../kernel/marks.ts";
import { isFusedBase } from "./normalization.ts";

function name(codePoint: number): string {
  return codePoint < 0 ? "A byte that is not UTF-8" : describe(codePoint);
}

/**
 * Describes a character that zalgo cannot encode. The code point -1 means an invalid UTF-8 byte.
 */
export function unencodable(codePoint: number): Problem {
  return {
    code: "unencodable",
    reason: `${name(codePoint)} cannot be encoded: zalgo supports only printable ASCII and line feeds`,
    remedy: "Use zalgoSeal, which encodes any text.",
  };
}

/**
 * Creates the error for an invalid character in a cluster. The code point -1 means an invalid UTF-8
 * byte.
 */
export function foreignMark(codePoint: number, index: number): DecodeError {
  const reason = `${name(codePoint)} is not a mark of this format`;
  const remedy = "Pass the cluster alone, with nothing added to it.";
  return new DecodeError({ code: "invalid-character", reason, remedy }, index);
}

/**
 * Creates the error for input that starts with `first` instead of `E`. `undefined` means empty
 * input.
 */
export function missingBase(first: number | undefined): DecodeError {
  if (first !== undefined && isFusedBase(first)) {
    const reason =
      "Unicode normalisation has merged a mark into the E and reordered the other marks";
    const remedy =
      "This cannot be undone. Get the original, or ask the sender to use zalgo-sealed.";
    return new DecodeError({ code: "normalized", reason, remedy }, 0);
  }
  const found = first === undefined ? "The input is empty" : `The input starts with ${name(first)}`;
  const remedy = charOf(first ?? 0)
    ? "If this is the format zalgo-bare, which has no E, decode it with the bare option."
    : "Pass the whole cluster, with nothing before it.";
  const reason = `${found}, but a cluster must start with E`;
  return new DecodeError({ code: "missing-base", reason, remedy }, 0);
}
