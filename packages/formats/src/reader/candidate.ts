import type { Parse } from "../engine/parse.ts";
import type { Fault } from "../engine/problems.ts";
import type { Variant } from "../engine/variant.ts";
import type { Payload, Span } from "../format.ts";
import { THRESHOLD } from "./bits.ts";
import type { Score } from "./score.ts";

/** Some characters, read in one format with one set of options. */
export interface Candidate {
  /** The format's name. */
  readonly format: string;
  /** The options, if the format is an invisible one. */
  readonly variant?: Variant;
  readonly score: Score;
  /** The characters that it accounts for, in order. */
  readonly spans: readonly Span[];
  /** With their places in the whole text. There are none if it has a fault. */
  readonly payloads: readonly Payload[];
  readonly fault: Fault | undefined;
  /** Whether the format's own frame is there, so that even a fault identifies the format. */
  readonly isFramed: boolean;
  /** If the text is only the start of a longer one, and the payload goes on: how to read the rest. */
  readonly rest?: Rest | undefined;
}

/** A parse that has not ended. */
export interface Rest {
  readonly parse: Parse;
  /** What to add to an index of the parse's last run to get the index in the text. */
  readonly shift: number;
}

/** Sorts candidates so that the best is first. */
export function byRank({ score: a }: { score: Score }, { score: b }: { score: Score }): number {
  return b.rank - a.rank || b.evidence - a.evidence;
}

/** Whether a candidate is beyond chance. It may still have a fault. */
export function isCertain({ score }: Candidate): boolean {
  return score.evidence >= THRESHOLD.certain;
}

const COMPARED_BYTES = 256;

const contentOf = ({ payloads }: Candidate): string =>
  payloads.map(({ data }) => data.subarray(0, COMPARED_BYTES)).join();

/** The valid candidates after the first in other formats or schemes that say something else, and are nearly as likely. */
export function alternativesIn([best, ...others]: readonly Candidate[]): Candidate[] {
  if (!best) return [];
  const close = others.filter(
    ({ format, variant, fault, score }) =>
      !fault &&
      (format !== best.format || variant?.scheme !== best.variant?.scheme) &&
      best.score.evidence - score.evidence < THRESHOLD.close &&
      (score.isText || !best.score.isText),
  );
  if (close.length === 0) return close;
  const seen = new Set([contentOf(best)]);
  return close.filter((other) => seen.size < seen.add(contentOf(other)).size);
}

/** The alternatives that are as good as the first candidate, so that nothing can choose. */
export function tiesIn(candidates: readonly Candidate[]): Candidate[] {
  const { rank, evidence } = candidates[0]!.score;
  return alternativesIn(candidates).filter(
    ({ score }) => rank - score.rank < THRESHOLD.tie && evidence - score.evidence < THRESHOLD.tie,
  );
}
