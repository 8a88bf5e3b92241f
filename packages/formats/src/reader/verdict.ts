import type { Span } from "../format.ts";
import { THRESHOLD } from "./score/bits.ts";
import type { Budget } from "./score/budget.ts";
import { alternativesIn, tiesIn, type Candidate } from "./candidate.ts";

/** The reader's conclusion about some characters. */
export interface Verdict {
  readonly kind: "payload" | "invisible" | "marks" | "normalized" | "bidi" | "stray";
  /** The characters, in order. The list is never empty, and never overlaps another verdict. */
  readonly spans: readonly Span[];
  /**
   * The candidates, best first. For a `payload`, the first is the answer. For other kinds, all were
   * rejected.
   */
  readonly candidates: readonly Candidate[];
}

/** How much evidence a caller needs, and what it wants reported. */
export interface Policy {
  /** Whether the caller knows that there is a payload. If so, a plausible one is accepted. */
  readonly expectsPayload: boolean;
  /** Whether to report one or two isolated invisible characters. */
  readonly wantsStrays: boolean;
  /** Whether to leave home-made schemes undecoded. */
  readonly namedOnly?: boolean | undefined;
  /** Whether the text is only the start of a longer one, so that its last run may continue. */
  readonly isOpen?: boolean;
  /** The budget to charge, if several readings share one. */
  readonly budget?: Budget | undefined;
}

/** The policy for arbitrary text, which `scan` uses. It reports only payloads that are certain. */
export const CERTAINTY: Policy = { expectsPayload: false, wantsStrays: false };

/** The policy for text that is known to hold a payload, which `detect` uses. */
export const BEST_GUESS: Policy = { expectsPayload: true, wantsStrays: true };

/**
 * Returns whether the best candidate is not text, and beats one that is only because of its head
 * start.
 */
function isOutdone(candidates: readonly Candidate[]): boolean {
  const { isText, evidence } = candidates[0]!.score;
  return (
    !isText &&
    alternativesIn(candidates).some(({ score }) => score.isText && score.evidence > evidence)
  );
}

/** Returns a `payload` verdict if the first of `candidates` is valid and satisfies `policy`. */
export function payloadIn(candidates: readonly Candidate[], policy: Policy): Verdict | undefined {
  const [best] = candidates;
  if (!best || best.fault) return undefined;
  const isAccepted = policy.expectsPayload
    ? best.score.rank >= THRESHOLD.plausible
    : best.score.evidence >= THRESHOLD.certain &&
      (candidates.length === 1 || (tiesIn(candidates).length === 0 && !isOutdone(candidates)));
  return isAccepted ? { kind: "payload", spans: best.spans, candidates } : undefined;
}
