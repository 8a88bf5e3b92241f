import type { Parse } from "../engine/parse.ts";
import type { Fault } from "../engine/problems.ts";
import type { Variant } from "../engine/variant.ts";
import type { Payload, Span } from "../format.ts";
import { THRESHOLD } from "./score/bits.ts";
import type { Score } from "./score/score.ts";

/** One interpretation of some characters: a format with specific options. */
export interface Candidate {
  /** The format's name. */
  readonly format: string;
  /** The options, if the format is an invisible one. */
  readonly variant?: Variant;
  readonly score: Score;
  /** The characters that the candidate explains, in order. */
  readonly spans: readonly Span[];
  /**
   * The payloads, with positions in the whole text. The list is empty if the candidate has a fault.
   */
  readonly payloads: readonly Payload[];
  readonly fault: Fault | undefined;
  /** If there is a fault, the bytes that were decoded before it. */
  readonly decoded?: Uint8Array | undefined;
  /**
   * Whether the format's header is present, so that the format is known even if there is a fault.
   */
  readonly isFramed: boolean;
  /**
   * Set if the payload continues past the available text. It holds the state for parsing the rest.
   */
  readonly rest?: Rest | undefined;
}

/** An unfinished parse. */
export interface Rest {
  readonly parse: Parse;
  /** The offset from an index in the parse's last run to the index in the text. */
  readonly shift: number;
}

/** A comparator that sorts the best candidate first. */
export function byRank({ score: a }: { score: Score }, { score: b }: { score: Score }): number {
  return b.rank - a.rank || b.evidence - a.evidence;
}

/** Returns whether a candidate is too good to be chance. It may still be damaged. */
export function isCertain({ score }: Candidate): boolean {
  return score.evidence >= THRESHOLD.certain;
}

const COMPARED_BYTES = 256;

const contentOf = ({ payloads }: Candidate): string =>
  payloads.map(({ data }) => data.subarray(0, COMPARED_BYTES)).join();

/**
 * Returns the valid candidates that are nearly as likely as the first, but have another format or
 * other options, and another payload.
 */
export function alternativesIn([best, ...others]: readonly Candidate[]): Candidate[] {
  if (!best) return [];
  const close = others.filter(
    ({ format, variant, fault, score }) =>
      !fault &&
      (format !== best.format || variant !== best.variant) &&
      best.score.evidence - score.evidence < THRESHOLD.close &&
      (score.isText || !best.score.isText),
  );
  if (close.length === 0) return close;
  const seen = new Set([contentOf(best)]);
  return close.filter((other) => seen.size < seen.add(contentOf(other)).size);
}

/**
 * Returns the alternatives that score the same as the first candidate, so that neither can be
 * preferred.
 */
export function tiesIn(candidates: readonly Candidate[]): Candidate[] {
  const best = candidates[0]!;
  return alternativesIn(candidates).filter(
    ({ format, variant, score }) =>
      // A format lists its options in order of preference, which settles a tie between them.
      (format !== best.format || variant?.scheme !== best.variant?.scheme) &&
      best.score.rank - score.rank < THRESHOLD.tie &&
      best.score.evidence - score.evidence < THRESHOLD.tie,
  );
}
