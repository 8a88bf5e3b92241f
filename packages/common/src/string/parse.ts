import { isSealedUtf8, zalgoUnseal, zalgoUnsealBytes, type ZalgoOptions } from "../codec.ts";
import { DecodeError, type Problem } from "../errors.ts";
import { isBytes, wrongType } from "../guards.ts";
import { BASE, markOf } from "../kernel/marks.ts";
import { isSealed } from "../sealed/unseal.ts";
import { fromUtf8, utf8CodePointAt } from "../text/utf8.ts";
import { utf8ToCluster } from "../zalgo/bytes.ts";
import { looksNormalized } from "../zalgo/normalization.ts";
import { unencodable } from "../zalgo/problems.ts";
import { checkCluster, encodeString } from "../zalgo/strings.ts";

/** The options of `ZalgoString.parse`. */
export interface ParseOptions extends ZalgoOptions {
  /** Throw if a plain cluster seems to have been normalised, and so is probably scrambled. */
  readonly rejectNormalized?: boolean | undefined;
  /** Throw `not-sealed` for a plain cluster, which normalisation may have changed unnoticed. */
  readonly requireSealed?: boolean | undefined;
}

const NOT_SEALED: Problem = {
  code: "not-sealed",
  reason: "The value is not a sealed cluster, so a change to it could go unnoticed",
  remedy: "Write it with the option sealed, or with toSealed().",
};

const QUOTED: Problem = {
  code: "missing-base",
  reason: "The cluster is in the quotes of JSON, but a cluster must start with E",
  remedy:
    "Call JSON.parse on it first. If node-postgres stored it in a text column, remove the quotes as docs/upgrading.md shows.",
};

function isQuoted(encoded: string | Uint8Array): boolean {
  const quote = 0x22;
  const unitAt = (index: number): number | undefined =>
    typeof encoded === "string" ? encoded.charCodeAt(index) : encoded[index];
  return unitAt(0) === quote && unitAt(1) === BASE && unitAt(encoded.length - 1) === quote;
}

/**
 * Re-encodes a sealed cluster's payload as a plain cluster. `markLength` is the size of one mark in
 * the input, for error indices.
 */
function fromPayload(payload: Uint8Array, markLength: number): string {
  let at = 0;
  while (at < payload.length && markOf(payload[at]!) !== 0) at++;
  if (at === payload.length) return encodeString(fromUtf8(payload), false);
  const problem = {
    ...unencodable(utf8CodePointAt(payload, at)),
    remedy: "Decode it with zalgoUnseal.",
  };
  throw new DecodeError(problem, 1 + markLength * (1 + Math.floor((8 * at) / 5)));
}

function plainIn(encoded: string | Uint8Array, bare: boolean): string {
  if (typeof encoded !== "string") return utf8ToCluster(encoded, bare);
  checkCluster(encoded, bare);
  return bare ? `E${encoded}` : encoded;
}

/** Validates any input of `ZalgoString.parse`, and returns it as a plain cluster. */
export function clusterIn(encoded: unknown, options?: ParseOptions): string {
  if (typeof encoded === "string") {
    if (isSealed(encoded.charCodeAt(0), encoded.charCodeAt(1)))
      return fromPayload(zalgoUnseal(encoded), 1);
  } else if (isBytes(encoded)) {
    if (isSealedUtf8(encoded)) return fromPayload(zalgoUnsealBytes(encoded), 2);
  } else {
    const cloned = (encoded as { cluster?: unknown } | null | undefined)?.cluster;
    if (typeof cloned !== "string")
      throw wrongType(encoded, "a string, a Uint8Array or a cloned ZalgoString");
    return clusterIn(cloned, { ...options, bare: false });
  }
  if (isQuoted(encoded)) throw new DecodeError(QUOTED, 0);
  if (options?.requireSealed) throw new DecodeError(NOT_SEALED, 0);
  const cluster = plainIn(encoded, options?.bare ?? false);
  if (!options?.rejectNormalized || !looksNormalized(cluster)) return cluster;
  const reason = "The cluster looks normalised, so its text is probably scrambled";
  throw new DecodeError(
    { code: "normalized", reason, remedy: "Ask the sender for a sealed cluster." },
    0,
  );
}
