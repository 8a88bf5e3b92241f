// Some puzzles mix one more invisible character into a payload, to mislead decoders.
import type { Span } from "../../format.ts";
import { byStart, joined } from "../../unicode/characters.ts";
import { familyOf } from "../../unicode/families.ts";
import { isPlausible } from "../propose/attempt.ts";
import { THRESHOLD } from "../score/bits.ts";
import { ALLOWANCE } from "../score/budget.ts";
import { countsIn } from "./diagnosis.ts";
import { Interpretation, type PartedReading } from "./interpretation.ts";

/** Each try reads the whole text again, so only this many characters are tried. */
const MOST_TRIED = 8;

function without(text: string, spans: readonly Span[], char: number): string {
  let [kept, at] = ["", 0];
  for (const { start, end } of spans) {
    kept +=
      text.slice(at, start) + text.slice(start, end).replaceAll(String.fromCodePoint(char), "");
    at = end;
  }
  return kept + text.slice(at);
}

/**
 * Returns whether most of `count` units stand alone in `pieces`. The character between them is then a
 * separator in a damaged payload, whose header would be misread as part of the message.
 */
function areUnits(pieces: readonly string[], count: number): boolean {
  const width = pieces.join("").length / count;
  return 2 * pieces.filter(({ length }) => length === width).length > count;
}

/**
 * Returns the reading of `text` without one of its zero-width characters, if that turns all of the
 * undecoded data into one clear message.
 */
export function readThroughNoise(
  text: string,
  { verdicts, budget }: Interpretation,
): PartedReading | undefined {
  if (!verdicts.some(({ kind }) => kind === "invisible")) return undefined;
  const spans = verdicts.flatMap((verdict) => verdict.spans).sort(byStart);
  const chars = countsIn(text, spans).map(([char]) => char);
  // A payload needs two digits of its own.
  if (chars.length < 3) return undefined;
  for (const noise of chars.filter((char) => familyOf(char) === "zeroWidth").slice(0, MOST_TRIED)) {
    // A message with noise is one long run, which is cheap. Reading noise again would not be.
    if (budget.spent > ALLOWANCE.text + (ALLOWANCE.unit * text.length) / 2) break;
    const rest = new Interpretation(without(text, spans, noise), budget);
    const best = rest.main?.candidates[0];
    const isAlone = rest.verdicts.every(
      (verdict) => verdict === rest.main || verdict.kind === "stray",
    );
    // Leaving out a digit makes any data look less like chance, so the result must be text.
    const isClear = best?.score.isText && best.score.evidence >= THRESHOLD.overwhelming;
    if (!isAlone || !isClear || rest.alternatives.length > 0) continue;
    const reading = rest.read(best);
    const pieces = joined(text, spans).split(String.fromCodePoint(noise));
    if (isPlausible(reading.payload) && !areUnits(pieces, reading.payload.length))
      return { ...reading, noise };
  }
  return undefined;
}
