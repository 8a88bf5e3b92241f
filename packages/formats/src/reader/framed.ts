// Payloads that a frame and a checksum prove, even among a cover's own invisible characters.
import { joined } from "../unicode/characters.ts";
import { CHANCE, PRICE, THRESHOLD } from "./bits.ts";
import { evenBits, flatChance } from "./chance.ts";
import { RECOGNITIONS } from "./declarations.ts";
import { PROVEN, score } from "./score.ts";
import type { Policy, Verdict } from "./verdict.ts";

// One format has such a frame. A second would need the segmenter to search for two openers.
const { name, frame } = RECOGNITIONS.find((recognition) => recognition.frame)!;

/** The character that opens such a payload. */
export const OPENER = frame!.opener;

/** A payload with more bytes than this has too many digits that come out even to be chance. */
const SURELY_PROVEN = 64;

/** The verdict on the intact payload that opens at `start`, if there is one beyond doubt. */
export function provenPayloadAt(text: string, start: number, policy: Policy): Verdict | undefined {
  const payload = frame!.payloadAt(text, start);
  if (!payload) return undefined;
  const { data, spans } = payload;
  let scored = PROVEN;
  if (data.length <= SURELY_PROVEN) {
    const digits = Array.from(joined(text, spans));
    const chance = evenBits(digits.length, new Set(digits).size, CHANCE.name.zeroWidth);
    scored = score({ chance: flatChance(chance), prior: PRICE.format, data });
  }
  if (scored.evidence < THRESHOLD.overwhelming && !policy.expectsPayload) return undefined;
  const candidate = { format: name, score: scored, spans, payloads: [payload], fault: undefined };
  return { kind: "payload", spans, candidates: [{ ...candidate, isFramed: true }] };
}
