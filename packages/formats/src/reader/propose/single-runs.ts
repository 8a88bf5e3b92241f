// Step 2 of the reader, for one run: find the payloads that it holds on its own.
import { widthOf } from "@zalgo/common/internal";
import type { Span } from "../../format.ts";
import { endOfFamily, familyOf } from "../../unicode/families.ts";
import { THRESHOLD } from "../score/bits.ts";
import type { Budget } from "../score/budget.ts";
import { isCertain, type Candidate } from "../candidate.ts";
import { candidatesFor } from "./parse-group.ts";
import { digitsOf, partsOf, type Run } from "../segment/run.ts";
import { MOST_AT_EDGE } from "./sample.ts";
import { payloadIn, type Policy, type Verdict } from "../verdict.ts";

/** The result of reading one run on its own. */
export interface Alone {
  /** The candidates for the whole run, best first. */
  readonly candidates: readonly Candidate[];
  /** The payloads in the run that satisfy the caller's policy. */
  readonly payloads: readonly Verdict[];
}

/** The shared result for a run with no candidates, which most strays are. */
export const NOTHING: Alone = { candidates: [], payloads: [] };

/** Returns whether `span` is short enough to be a stray. */
export function isTiny({ start, end }: Span): boolean {
  return end - start <= MOST_AT_EDGE;
}

/** Returns whether `span` is the last run of an incomplete text, and so may continue. */
export function isOpenAt(text: string, { end }: Span, policy: Policy): boolean {
  return policy.isOpen === true && end === text.length;
}

/** Splits a run where its family of characters changes, and returns the payloads in the parts. */
function payloadsByFamily(
  text: string,
  { start, end }: Span,
  policy: Policy,
  budget: Budget,
): Verdict[] {
  const payloads: Verdict[] = [];
  let isAllRead = true;
  for (let at = start, next; at < end; at = next) {
    next = endOfFamily(text, at, end, familyOf(text.codePointAt(at)!));
    const part = { start: at, end: next };
    if (next - at === end - start) return [];
    const group = {
      spans: [part],
      namedOnly: policy.namedOnly,
      isOpen: isOpenAt(text, part, policy),
    };
    if (!isTiny(part)) budget.earn(next - at);
    const payload = isTiny(part)
      ? undefined
      : payloadIn(candidatesFor(text, group, THRESHOLD.certain, budget), policy);
    if (payload && isCertain(payload.candidates[0]!)) payloads.push(payload);
    else isAllRead &&= isTiny(part) && (at === start || next === end);
  }
  // A foreign character inside a payload is damage, so only parts with a valid header are trusted.
  return isAllRead ? payloads : payloads.filter(({ candidates }) => candidates[0]!.isFramed);
}

const LONGEST_PADDING = 12;

/**
 * Returns whether a short run repeats across a space, as the padding in an e-mail's preview text
 * does.
 */
function isPadding(text: string, { start, end }: Span): boolean {
  if (end - start > LONGEST_PADDING) return false;
  const own = text.slice(start, end);
  const isSpace = (index: number): boolean => /\s/.test(text.charAt(index));
  return (
    (isSpace(end) && text.startsWith(own, end + 1)) ||
    (isSpace(start - 1) && text.endsWith(own, start - 1))
  );
}

/** Reads a run on its own. It must contain unneeded characters. */
export function readAlone(text: string, run: Run, policy: Policy, budget: Budget): Alone {
  budget.earn(run.end - run.start);
  const { start } = partsOf(run)[0]!;
  const isOneCharacter = run.end - start === widthOf(text.codePointAt(start)!);
  if (isOneCharacter && !policy.expectsPayload) return NOTHING;
  const group = {
    spans: [run],
    needed: start - run.start,
    uncounted: digitsOf(run)[0]!.start - run.start,
    namedOnly: policy.namedOnly,
    isPadding: isPadding(text, run),
    isOpen: isOpenAt(text, run, policy),
  };
  const least = policy.expectsPayload ? -Infinity : THRESHOLD.certain;
  const candidates = candidatesFor(text, group, least, budget);
  const payload = payloadIn(candidates, policy);
  // A solved scheme can mistake a short second payload for its prefix or suffix.
  const parts =
    !payload || candidates[0]!.variant?.isSolved
      ? payloadsByFamily(text, { start, end: run.end }, policy, budget)
      : [];
  const payloads = payload && parts.length < 2 ? [payload] : parts;
  return candidates.length + payloads.length > 0 ? { candidates, payloads } : NOTHING;
}

/** Returns whether a run is a complete message, rather than one piece of a scattered payload. */
export function isWholeMessage({ payloads: [payload] }: Pick<Alone, "payloads">): boolean {
  const best = payload?.candidates[0];
  if (!best || best.variant?.isScattered || best.variant?.scheme || !isCertain(best)) return false;
  return best.isFramed || (best.score.isText && (best.payloads[0]?.data.length ?? Infinity) > 2);
}

/**
 * Returns whether a run is a valid piece in a format whose encoder always scatters its payloads.
 */
export function isScatteredPiece({ candidates: [best] }: Alone): boolean {
  return best?.variant?.isScattered === true && !best.fault;
}
