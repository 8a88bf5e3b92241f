// Decodes the cluster of a call, and judges whether normalisation has scrambled the code in it.
import { looksNormalized, zalgoDecode, ZalgoError } from "@zalgo/common";
import { isSealed, mayBeReordered, startsBare, type Problem } from "@zalgo/common/internal";

const RESEAL = "Encode the code again with --format zalgo-sealed, which cannot be scrambled.";

const NORMALIZED = {
  code: "normalized",
  reason: "The cluster looks normalised, which scrambles the code in it",
  remedy: RESEAL,
};

const MAYBE_NORMALIZED = {
  code: "maybe-normalized",
  reason:
    "The marks of this plain cluster are in normal order, so an editor may have scrambled its code",
  remedy: `Check it with zalgo expand. ${RESEAL}`,
};

const NOT_SEALED = {
  code: "not-sealed",
  reason: "The cluster is not sealed, and the option requireSealed is set",
  remedy: RESEAL,
};

/** Returns the code in `cluster`. A short cluster is in order too often by chance, so it only warns. */
export function codeIn(
  cluster: string,
  requireSealed: boolean,
  warn: (problem: Problem) => void,
): string {
  const code = zalgoDecode(cluster, { bare: cluster !== "" && startsBare(cluster) });
  if (isSealed(cluster.charCodeAt(0), cluster.charCodeAt(1))) return code;
  if (requireSealed) throw new ZalgoError(NOT_SEALED);
  if (looksNormalized(cluster)) throw new ZalgoError(NORMALIZED);
  if (mayBeReordered(cluster)) warn(MAYBE_NORMALIZED);
  return code;
}
