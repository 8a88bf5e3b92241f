// Finds a readable interpretation of data that has too little evidence to be reported as a payload.
import { concatBytes, fromUtf8, wholeUtf8Length } from "@zalgo/common/internal";
import { Parse } from "../../engine/parse.ts";
import type { Span } from "../../format.ts";
import { joined } from "../../unicode/characters.ts";
import { byRank } from "../candidate.ts";
import { RECOGNITIONS } from "../declarations.ts";
import { bytesIn, isPlausible } from "../propose/attempt.ts";
import { statsOf, SAMPLE_UNITS } from "../propose/sample.ts";
import { THRESHOLD } from "../score/bits.ts";
import { ALLOWANCE, Budget } from "../score/budget.ts";
import { fittedChanceOf } from "../score/chance.ts";
import { unitsIn } from "../segment/run.ts";
import type { Verdict } from "../verdict.ts";

/** A reading that may well be chance. */
export interface Guess {
  readonly format: string;
  readonly scheme: string | undefined;
  readonly text: string;
}

/** Almost any digits can be read as one or two characters. */
const FEWEST_UNITS = 3;

const textOf = (bytes: Uint8Array): string => fromUtf8(bytes.subarray(0, wholeUtf8Length(bytes)));

const { name: CUSTOM, solve } = RECOGNITIONS.find((recognition) => recognition.solve)!;

/** Returns the likeliest scheme for `spans`, even if chance explains them a little better. */
function solved(text: string, spans: readonly Span[]): Guess | undefined {
  // A longer message that the solver can read has enough evidence to be a payload.
  if (unitsIn(spans) > SAMPLE_UNITS) return undefined;
  const digits = joined(text, spans);
  const isScattered = spans.length > 1;
  const stats = statsOf({ before: "", digits, after: "" }, 0, !isScattered);
  if (stats.period) return undefined;
  const budget = fittedChanceOf(stats) + THRESHOLD.close;
  const work = new Budget(ALLOWANCE.text);
  const spend = (steps: number): boolean => work.spend(steps);
  const task = { isWhole: true, isScattered, budget, fewestUnits: FEWEST_UNITS, spend };
  for (const { createParser, scheme } of solve!(stats.characters, task)) {
    const result = new Parse(createParser).end(digits);
    if (!result.fault && isPlausible(bytesIn(result)))
      return { format: CUSTOM, scheme, text: textOf(bytesIn(result)) };
  }
  return undefined;
}

/** Returns the best rejected candidate that is valid and readable. */
function rejected(data: readonly Verdict[]): Guess | undefined {
  const candidates = data.flatMap((verdict) => verdict.candidates).sort(byRank);
  for (const { format, variant, score, payloads } of candidates) {
    const bytes = concatBytes(payloads.map((payload) => payload.data));
    if (score.evidence > 0 && score.isText && bytes.length >= FEWEST_UNITS && isPlausible(bytes))
      return { format, scheme: variant?.scheme, text: textOf(bytes) };
  }
  return undefined;
}

/** Returns the best readable guess at the undecoded `data`. */
export function bestGuessIn(text: string, data: readonly Verdict[]): Guess | undefined {
  const parts = data.map(({ spans }) => spans);
  const largest = parts.reduce((a, b) => (unitsIn(b) > unitsIn(a) ? b : a));
  const guess = rejected(data) ?? solved(text, parts.flat());
  return guess ?? (parts.length > 1 ? solved(text, largest) : undefined);
}
