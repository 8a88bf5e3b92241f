import { DecodeError, type Problem } from "../errors.ts";
import { describe } from "../text/characters.ts";
import { charOf } from "../kernel/marks.ts";
import { isFusedBase } from "./normalization.ts";

function name(codePoint: number): string {
  return codePoint < 0 ? "A byte that is not UTF-8" : describe(codePoint);
}

/** The problem of a character (-1: an invalid byte) that has no mark. */
export function unencodable(codePoint: number): Problem {
  return {
    code: "unencodable",
    reason: `${name(codePoint)} cannot be encoded: zalgo carries printable ASCII and line feeds`,
    remedy: "Use zalgoSeal, which carries any text.",
  };
}

/** The error for a character (-1: an invalid byte) that has no place in a cluster. */
export function foreignMark(codePoint: number, index: number): DecodeError {
  const reason = `${name(codePoint)} is not a mark of this format`;
  const remedy = "Pass the cluster alone, with nothing added to it.";
  return new DecodeError({ code: "invalid-character", reason, remedy }, index);
}

/** The error for input that begins with `first` (`undefined`: is empty) in place of an `E`. */
export function missingBase(first: number | undefined): DecodeError {
  if (first !== undefined && isFusedBase(first)) {
    const reason = "Unicode normalisation has fused a mark into the E and reordered the others";
    const remedy = "This cannot be undone: get the original, or have it sent as zalgo-sealed.";
    return new DecodeError({ code: "normalized", reason, remedy }, 0);
  }
  const found = first === undefined ? "The input is empty" : `${name(first)} comes first`;
  const remedy = charOf(first ?? 0)
    ? "Marks with no E are the format zalgo-bare: decode them as bare."
    : "Pass the whole cluster, with nothing before it.";
  const reason = `${found}, but a cluster begins with E`;
  return new DecodeError({ code: "missing-base", reason, remedy }, 0);
}
