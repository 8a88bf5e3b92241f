// Steps 2 and 3 of the reader, for one group of invisible characters: build its scored candidates,
// with their positions in the text.
import { addSpan } from "../../engine/parse-result.ts";
import type { Fault } from "../../engine/problems.ts";
import type { Payload, Span } from "../../format.ts";
import { joined } from "../../unicode/characters.ts";
import { bytesIn, leftAtEdges, rangeTaken, type Attempt, type Group } from "./attempt.ts";
import { CHANCE, PRICE, THRESHOLD } from "../score/bits.ts";
import { STEPS, type Budget } from "../score/budget.ts";
import { unitsIn } from "../segment/run.ts";
import { byRank, type Candidate, type Rest } from "../candidate.ts";
import { chanceOf, flatChance } from "../score/chance.ts";
import { statsOf, headOf, SAMPLE_UNITS, wholeSample, type Sample } from "./sample.ts";
import { attemptsOn } from "./try-formats.ts";

/**
 * Returns a function that maps a range of the concatenated `spans` back to the text. Call it with
 * ranges in ascending order.
 */
function locator(spans: readonly Span[], offset: number): (range: Span) => Span[] {
  let [index, passed] = [0, offset];
  return ({ start, end }) => {
    const found: Span[] = [];
    for (let span; (span = spans[index]); passed += span.end - span.start, index++) {
      const shift = span.start - passed;
      // A payload can have millions of pieces, so a span that is fully inside the range is reused
      // instead of copied.
      if (start <= passed && span.end <= end + shift && found.at(-1)?.end !== span.start)
        found.push(span);
      else addSpan(found, Math.max(span.start, start + shift), Math.min(span.end, end + shift));
      if (span.end >= end + shift) break;
    }
    return found;
  };
}

/** Converts an attempt to a candidate, whose positions refer to the text. */
function placed(group: Group, { before, digits }: Sample, made: Attempt): Candidate {
  const { format, variant, parse, score } = made;
  const { fault, isFramed, payloads } = parse.result;
  const locate = (): ((range: Span) => Span[]) => locator(group.spans, before.length);
  const candidate = (
    spans: readonly Span[],
    payloads: readonly Payload[],
    fault?: Fault,
    rest?: Rest,
  ): Candidate => {
    const decoded = fault && bytesIn(parse.result);
    return { format, variant, score, isFramed, spans, payloads, fault, decoded, rest };
  };
  const textEnd = group.spans.at(-1)!.end;
  if (fault) {
    const at = variant.damage ? before.length + variant.damage.index : fault.index;
    const index = locate()({ start: at, end: at + 1 })[0]?.start ?? textEnd;
    return candidate(group.spans, [], { ...fault, index });
  }
  let taken = rangeTaken(parse.result)!;
  // Unneeded characters on both sides of a payload are counted as part of it, unless its format has
  // its own delimiters.
  const lead = digits[0] === digits.at(-1) ? 0 : (group.needed ?? 0);
  const all = { start: before.length + lead, end: before.length + digits.length };
  const [opening, closing] = [taken.start - before.length, taken.end - before.length - 1];
  const isFenced = digits.indexOf(digits[opening]!, opening + 1) === closing;
  if (!group.isOpen && !isFenced && taken.start > all.start && taken.end < all.end) taken = all;
  const spans = locate()(group.isOpen ? { start: taken.start, end: Infinity } : taken);
  if (group.isOpen) {
    const rest = { parse, shift: textEnd - before.length - digits.length };
    return candidate(spans, [], fault, rest);
  }
  const inOrder = locate();
  const own = payloads.map(({ data, spans: ranges }) => ({
    data,
    spans: payloads.length === 1 ? spans : ranges.flatMap(inOrder),
  }));
  return candidate(spans, own);
}

/**
 * Returns the candidates that explain all of `group`, best first. Returns none if no candidate
 * could score `least`, or if `budget` runs out.
 */
export function candidatesFor(
  text: string,
  group: Group,
  least: number,
  budget: Budget,
): Candidate[] {
  const { spans, needed = 0, uncounted = 0, isOpen } = group;
  if (!budget.spend(STEPS.group + 2 * unitsIn(spans))) return [];
  const whole = wholeSample(text, spans, joined(text, spans));
  const isLong = whole.digits.length > SAMPLE_UNITS || isOpen;
  const sample = isLong ? headOf(whole) : whole;
  const stats = statsOf(sample, uncounted, spans.length === 1);
  const chance = group.isPadding ? flatChance(CHANCE.pattern) : chanceOf(stats);
  if (chance.usual - PRICE.format < least) return [];
  // The spread must come last. In Node 20, an object that starts with a spread and then gains
  // properties gets its own hidden class, and is dozens of times slower to create.
  const subject = { sample, stats, chance, whole: whole.digits, budget, ...group };
  const attempts = attemptsOn(subject).sort(byRank);
  if (!isLong) return attempts.map((made) => placed(group, whole, made));

  const [best] = attempts;
  if (!best || best.score.rank < THRESHOLD.plausible) return [];
  // A close second is also parsed to the end, so that it can be shown as an alternative.
  const isClose = ({ parse, score: { evidence } }: Attempt): boolean =>
    !isOpen && !parse.result.fault && best.score.evidence - evidence < THRESHOLD.close;
  const after = isOpen ? undefined : whole.after;
  return attempts
    .filter((made) => made === best || isClose(made))
    .flatMap((made) => {
      const result = made.parse.write(whole.digits.slice(sample.digits.length));
      if (!isOpen) made.parse.end(after);
      if (!result.fault && leftAtEdges(result, { ...whole, after }, needed) === Infinity) return [];
      return placed(group, whole, made);
    });
}
