// Finds payloads that a header and a checksum prove, even if the cover has invisible characters of
// its own.
import type { Span } from "../../format.ts";
import { joined } from "../../unicode/characters.ts";
import { CHANCE, PRICE, THRESHOLD } from "../score/bits.ts";
import { evenBits, flatChance } from "../score/chance.ts";
import { RECOGNITIONS } from "../declarations.ts";
import { PROVEN, score } from "../score/score.ts";
import type { Policy, Verdict } from "../verdict.ts";

// Only one format has a `frame`. With a second, the segmenter would have to search for two opening
// characters.
const { name, frame } = RECOGNITIONS.find((recognition) => recognition.frame)!;

/** The first character of such a payload. */
export const OPENER = frame!.opener;

/** A valid payload with more bytes than this cannot be chance, so it is not scored. */
const SURELY_PROVEN = 64;

/**
 * Returns the verdict on the intact payload that begins at `start`, if the evidence for it is
 * sufficient.
 */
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
  // Random bytes are no cheaper to describe than noise, so they have no evidence. But a header and
  // a matching checksum in one unbroken run do not occur by chance.
  const isVerified = spans.length === 1 && hasChecksum(text, spans);
  if (scored.evidence < THRESHOLD.overwhelming && !isVerified && !policy.expectsPayload)
    return undefined;
  const candidate = {
    format: name,
    score: scored,
    spans,
    payloads: [payload],
    fault: undefined,
    isFramed: true,
  };
  return { kind: "payload", spans, candidates: [candidate] };
}

/** Returns false for a payload whose header says that it has no checksum. */
export function hasChecksum(text: string, spans: readonly Span[]): boolean {
  return (
    !text.startsWith(OPENER, spans[0]?.start) || frame!.hasChecksum(joined(text, spans.slice(0, 8)))
  );
}
