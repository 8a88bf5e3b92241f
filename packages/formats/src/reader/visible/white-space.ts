// Finds a message in two or three kinds of white space, which is a classic puzzle. Ordinary text is
// full of white space, so only `detect` looks, and only if the text has little else.
import { characterClass } from "../../unicode/scripts.ts";
import { candidatesFor } from "../propose/parse-group.ts";
import { THRESHOLD } from "../score/bits.ts";
import type { Budget } from "../score/budget.ts";
import { CERTAINTY, payloadIn, type Verdict } from "../verdict.ts";

/** The share of a text that one stretch of white space must have. */
const LEAST_SHARE = 3 / 4;

const isWhiteSpace = characterClass("\\t\\n\\r\\p{Zs}");

/** Returns the verdict on the white space in `text`, if it is certainly a message. */
export function judgeWhiteSpace(text: string, budget: Budget): Verdict[] {
  // A stretch of that length contains the middle.
  let [start, end] = [text.length >> 1, text.length >> 1];
  while (start > 0 && isWhiteSpace(text.charCodeAt(start - 1))) start--;
  while (end < text.length && isWhiteSpace(text.charCodeAt(end))) end++;
  if (end === start || end - start < LEAST_SHARE * text.length) return [];
  budget.startChain();
  budget.startPart(end - start);
  const candidates = candidatesFor(text, { spans: [{ start, end }] }, THRESHOLD.certain, budget);
  const payload = payloadIn(candidates, CERTAINTY);
  return payload ? [payload] : [];
}
