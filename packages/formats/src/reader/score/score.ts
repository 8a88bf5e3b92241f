// Step 3 of the reader: score a candidate. A score compares the cost in bits of two descriptions of
// the same characters: as a payload, and as chance.
import { costOf } from "../../language/cost.ts";
import { PRICE, THRESHOLD } from "./bits.ts";
import type { Chance } from "./chance.ts";

/** A candidate's explanation of some characters. */
export interface Description {
  /** What the characters cost if they hold no payload. */
  readonly chance: Chance;
  /** The cost of choosing the format and its options. */
  readonly prior: number;
  /** The decoded bytes. */
  readonly data: Uint8Array;
  /**
   * The cost of the characters that are left unexplained, and of unusual positions of the digits.
   */
  readonly unexplained?: number;
  readonly isDamaged?: boolean;
  /** Whether the format's header or checksum is present. */
  readonly isFramed?: boolean;
  /** The format's bonus in bits. See `Recognition.headStart`. */
  readonly headStart?: number;
}

/** How well a candidate explains its characters. */
export interface Score {
  /** The bits saved over chance. Chance saves `n` bits at most once in 2 ** `n` tries. */
  readonly evidence: number;
  /**
   * The evidence if a payload is known to exist, plus the format's head start. The reading of a
   * group with the highest rank wins.
   */
  readonly rank: number;
  /**
   * The candidate's cost, and the cost of its characters as uniform noise. These are used to
   * compare different groups.
   */
  readonly cost: number;
  readonly asUniformNoise: number;
  readonly payloadBits: number;
  readonly isText: boolean;
}

/** Scores a candidate. */
export function score(description: Description): Score {
  const { chance, prior, data, unexplained = 0, isDamaged, isFramed, headStart = 0 } = description;
  const { bits: payloadBits, isText } = costOf(data);
  const condition = isDamaged ? PRICE.damage : isFramed ? PRICE.wholeFrame : 0;
  const cost = prior + payloadBits + unexplained + condition;
  const evidence = chance.least - cost;
  let rank = Math.max(chance.usual - cost, THRESHOLD.floor) + headStart;
  if (isDamaged) {
    // A damaged reading outranks a valid one only if it is certain. It keeps its head start only if
    // it still shows text or a header.
    const kept = isText || isFramed ? headStart : 0;
    rank =
      evidence < THRESHOLD.certain
        ? Math.min(evidence, 0)
        : (isText ? chance.usual - cost : evidence) + kept;
  }
  return { evidence, rank, cost, asUniformNoise: chance.even, payloadBits, isText };
}

/** The score of a payload that a checksum has verified, whatever its content. */
export const PROVEN: Score = {
  evidence: THRESHOLD.overwhelming,
  rank: THRESHOLD.overwhelming,
  cost: 0,
  asUniformNoise: THRESHOLD.overwhelming,
  payloadBits: 0,
  isText: false,
};
