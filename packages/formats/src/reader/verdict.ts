import type { Payload, Span } from "../format.ts";
import { EVIDENCE, rivalsOf, type GroupReading } from "./evidence.ts";

/** What the reader makes of one group. */
export interface Verdict {
  readonly kind: "payload" | "invisible" | "marks" | "normalized" | "bidi" | "stray";
  /** Its characters: in order, and never none. No other verdict has any of them. */
  readonly spans: readonly Span[];
  /** Best first. A `payload` is what the first says. Others may have a reading with a fault. */
  readonly readings: readonly GroupReading[];
}

/** What a caller asks of the reader. */
export interface Policy {
  /** Whether the first of a group's readings, which has no fault, is taken for its payload. */
  accepts(readings: readonly GroupReading[]): boolean;
  /** Whether the caller knows that there is a payload, so that short and visible ones count too. */
  readonly expectsPayload: boolean;
  /** Whether it wants to hear of an invisible character or two. */
  readonly wantsStrays: boolean;
}

/** The demand of a caller who knows nothing about the text. */
export const CERTAINTY: Policy = {
  accepts: (readings) =>
    readings[0]!.evidence >= EVIDENCE.certain && rivalsOf(readings).length === 0,
  expectsPayload: false,
  wantsStrays: false,
};

/** The demand of a caller who knows that the text holds a payload. */
export const BEST_GUESS: Policy = {
  accepts: ([best]) => best!.needsNoEvidence === true || best!.evidence >= EVIDENCE.plausible,
  expectsPayload: true,
  wantsStrays: true,
};

/** The spans of all of `payloads`. `flatMap` alone would do, but is slow in V8. */
function spansOf(payloads: readonly Payload[]): readonly Span[] {
  return payloads.length === 1 ? payloads[0]!.spans : payloads.flatMap(({ spans }) => spans);
}

/** The verdict that `readings` give a payload, if the first has no fault and meets `demand`. */
export function payloadIn(readings: readonly GroupReading[], policy: Policy): Verdict | undefined {
  const [best] = readings;
  if (!best || best.fault || !policy.accepts(readings)) return undefined;
  return { kind: "payload", spans: spansOf(best.payloads), readings };
}
