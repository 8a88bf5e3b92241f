import type { Span } from "../format.ts";
import { THRESHOLD } from "./bits.ts";
import { alternativesIn, tiesIn, type Candidate } from "./candidate.ts";

/** What the reader makes of some characters. */
export interface Verdict {
  readonly kind: "payload" | "invisible" | "marks" | "normalized" | "bidi" | "stray";
  /** Its characters: in order, and never none. No other verdict has any of them. */
  readonly spans: readonly Span[];
  /** Best first. A `payload` is what the first says. Of any other kind, none was good enough. */
  readonly candidates: readonly Candidate[];
}

/** What a caller asks of the reader. */
export interface Policy {
  /** Whether the caller knows that there is a payload, so that a plausible one is enough. */
  readonly expectsPayload: boolean;
  /** Whether it wants to hear of an invisible character or two. */
  readonly wantsStrays: boolean;
  /** Whether to leave home-made schemes undecoded. */
  readonly namedOnly?: boolean | undefined;
  /** Whether the text is only the start of a longer one, so that its last run goes on. */
  readonly isOpen?: boolean;
}

/** The policy of a caller who knows nothing about the text, as `scan` does not. */
export const CERTAINTY: Policy = { expectsPayload: false, wantsStrays: false };

/** The policy of a caller who knows that the text holds a payload, as `detect` does. */
export const BEST_GUESS: Policy = { expectsPayload: true, wantsStrays: true };

/** Whether only its head start puts a candidate that is not text before one that is. */
function isOutdone(candidates: readonly Candidate[]): boolean {
  const { isText, evidence } = candidates[0]!.score;
  return (
    !isText &&
    alternativesIn(candidates).some(({ score }) => score.isText && score.evidence > evidence)
  );
}

/** The verdict that the first of `candidates` is a payload, if it is valid and good enough. */
export function payloadIn(candidates: readonly Candidate[], policy: Policy): Verdict | undefined {
  const [best] = candidates;
  if (!best || best.fault) return undefined;
  const isAccepted = policy.expectsPayload
    ? best.score.rank >= THRESHOLD.plausible
    : best.score.evidence >= THRESHOLD.certain &&
      (candidates.length === 1 || (tiesIn(candidates).length === 0 && !isOutdone(candidates)));
  return isAccepted ? { kind: "payload", spans: best.spans, candidates } : undefined;
}
