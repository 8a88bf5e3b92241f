// Step 3: the one function that scores a candidate. A score compares two descriptions of the same
// characters, in bits: as a payload, and as chance.
import { costOf } from "../language/cost.ts";
import { PRICE, THRESHOLD } from "./bits.ts";
import type { Chance } from "./chance.ts";

/** What a candidate says about some characters. */
export interface Description {
  /** What the characters cost if they hold no payload. */
  readonly chance: Chance;
  /** The price of its format and its options. */
  readonly prior: number;
  /** The bytes that it has read. */
  readonly data: Uint8Array;
  /** The price of the characters that it leaves unexplained, and of where its digits stand. */
  readonly unexplained?: number;
  readonly isDamaged?: boolean;
  /** Whether its format's frame is there. */
  readonly isFramed?: boolean;
  /** The bits by which its format is preferred. */
  readonly headStart?: number;
}

/** How good a candidate is. */
export interface Score {
  /** The bits that it saves over chance. With `n`, chance does as well once in 2 ** `n` tries. */
  readonly evidence: number;
  /**
   * The evidence for someone who knows that there is a payload, with its format's head start. Of two
   * readings of one group, the higher wins.
   */
  readonly rank: number;
  /** What it costs, and what its characters would as even picks. These compare different groups. */
  readonly cost: number;
  readonly asEvenPicks: number;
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
    // A damaged reading outranks a valid one only if it is beyond chance, and keeps its head start
    // only if it still shows text or a frame.
    const kept = isText || isFramed ? headStart : 0;
    rank =
      evidence < THRESHOLD.certain
        ? Math.min(evidence, 0)
        : (isText ? chance.usual - cost : evidence) + kept;
  }
  return { evidence, rank, cost, asEvenPicks: chance.even, payloadBits, isText };
}

/** The score of a payload that a checksum has proved, whatever it says. */
export const PROVEN: Score = {
  evidence: THRESHOLD.overwhelming,
  rank: THRESHOLD.overwhelming,
  cost: 0,
  asEvenPicks: THRESHOLD.overwhelming,
  payloadBits: 0,
  isText: false,
};
