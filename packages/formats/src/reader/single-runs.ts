// Step 2 for one run: the payloads that it may be by itself.
import { widthOf } from "@zalgo/common/internal";
import type { Span } from "../format.ts";
import { endOfFamily, familyOf } from "../unicode/families.ts";
import { THRESHOLD } from "./bits.ts";
import { isCertain, type Candidate } from "./candidate.ts";
import { candidatesFor } from "./parse-group.ts";
import { digitsOf, partsOf, type Run } from "./run.ts";
import { MOST_AT_EDGE } from "./sample.ts";
import { payloadIn, type Policy, type Verdict } from "./verdict.ts";

/** What a run says by itself. */
export interface Alone {
  /** The candidates for the whole run, best first. */
  readonly candidates: readonly Candidate[];
  /** The payloads in it that are good enough for the caller. */
  readonly payloads: readonly Verdict[];
}

/** What most strays say. */
export const NOTHING: Alone = { candidates: [], payloads: [] };

/** Whether `span` is short enough to be a stray. */
export function isTiny({ start, end }: Span): boolean {
  return end - start <= MOST_AT_EDGE;
}

/** Whether `span` is the last run of a text that goes on. */
export function isOpenAt(text: string, { end }: Span, policy: Policy): boolean {
  return policy.isOpen === true && end === text.length;
}

/** The payloads of a run in which different families of characters follow one another. */
function payloadsByFamily(text: string, { start, end }: Span, policy: Policy): Verdict[] {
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
    const payload = isTiny(part)
      ? undefined
      : payloadIn(candidatesFor(text, group, THRESHOLD.certain), policy);
    if (payload && isCertain(payload.candidates[0]!)) payloads.push(payload);
    else isAllRead &&= isTiny(part) && (at === start || next === end);
  }
  // A foreign character inside a payload is damage, and only a frame proves that a part is whole.
  return isAllRead ? payloads : payloads.filter(({ candidates }) => candidates[0]!.isFramed);
}

const LONGEST_PADDING = 12;

/** Whether a short run repeats after or before one space, as the padding of an e-mail's preview does. */
function isPadding(text: string, { start, end }: Span): boolean {
  if (end - start > LONGEST_PADDING) return false;
  const own = text.slice(start, end);
  const isSpace = (index: number): boolean => /\s/.test(text.charAt(index));
  return (
    (isSpace(end) && text.startsWith(own, end + 1)) ||
    (isSpace(start - 1) && text.endsWith(own, start - 1))
  );
}

/** Reads a run that has unneeded characters. */
export function readAlone(text: string, run: Run, policy: Policy): Alone {
  const start = run.needs === 0 ? run.start : partsOf(run)[0]!.start;
  const isOneCharacter = run.end - start === widthOf(text.codePointAt(start)!);
  if (isOneCharacter && !policy.expectsPayload) return NOTHING;
  const uncounted = run.needs === 0 ? 0 : digitsOf(run)[0]!.start - run.start;
  const group = {
    spans: [run],
    needed: start - run.start,
    uncounted,
    namedOnly: policy.namedOnly,
    isPadding: isPadding(text, run),
    isOpen: isOpenAt(text, run, policy),
  };
  const least = policy.expectsPayload ? -Infinity : THRESHOLD.certain;
  const candidates = candidatesFor(text, group, least);
  const payload = payloadIn(candidates, policy);
  // A solved scheme can take a short second payload for its frame.
  const parts =
    !payload || candidates[0]!.variant?.isSolved
      ? payloadsByFamily(text, { start, end: run.end }, policy)
      : [];
  const payloads = payload && parts.length < 2 ? [payload] : parts;
  return candidates.length + payloads.length > 0 ? { candidates, payloads } : NOTHING;
}

/** Whether a run is a whole message. A piece of a scattered payload says little by itself. */
export function isWholeMessage({ payloads: [payload] }: Alone): boolean {
  const best = payload?.candidates[0];
  if (!best || best.variant?.isScattered || best.variant?.scheme || !isCertain(best)) return false;
  return best.isFramed || (best.score.isText && (best.payloads[0]?.data.length ?? Infinity) > 2);
}

/** Whether a run reads as a valid piece in a format whose writer always scatters its payloads. */
export function isScatteredPiece({ candidates: [best] }: Alone): boolean {
  return best?.variant?.isScattered === true && !best.fault;
}
