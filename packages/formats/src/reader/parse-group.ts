// Steps 2 and 3 for one group of invisible characters: parse it in each format, and score the results.
import { concatBytes, widthOf } from "@zalgo/common/internal";
import { Parse } from "../engine/parse.ts";
import { addSpan, type ParseResult } from "../engine/parse-result.ts";
import { ENCRYPTED } from "../engine/problems.ts";
import type { Recognition, Variant } from "../engine/variant.ts";
import type { Span } from "../format.ts";
import { joined } from "../unicode/characters.ts";
import { CHANCE, PRICE, THRESHOLD } from "./bits.ts";
import { byRank, type Candidate } from "./candidate.ts";
import { chanceOf, flatChance, periodOf, type Chance } from "./chance.ts";
import { RECOGNITIONS } from "./declarations.ts";
import {
  censusOf,
  headOf,
  MOST_AT_EDGE,
  SAMPLE_UNITS,
  wholeSample,
  type Sample,
  type SampleCensus,
} from "./sample.ts";
import { score, type Score } from "./score.ts";

/** Invisible characters that may be one payload: a run, or runs that are scattered. */
export interface Group {
  readonly spans: readonly Span[];
  /** How many units at its start the writing has a use for. Leaving those out is free. */
  readonly needed?: number;
  /** How many of those the writing surely needs, so that they are no evidence of anything. */
  readonly uncounted?: number;
  /** How many unneeded characters between its spans it skips. */
  readonly skipped?: number;
  /** Whether it adds lone characters to a payload that is whole without them. */
  readonly addsStrays?: boolean;
  /** Whether it takes characters that the writing has a use for, which only a text can justify. */
  readonly borrows?: boolean;
  /** Whether it is a copy of the run beside it, and so costs next to nothing as chance. */
  readonly isPadding?: boolean;
  /** Whether its last run goes on beyond the end of the text. */
  readonly isOpen?: boolean;
}

/** A group, ready to be tried. */
interface Subject extends Group {
  readonly sample: Sample;
  readonly census: SampleCensus;
  readonly chance: Chance;
}

/** One variant's parse of a sample. */
interface Attempt {
  readonly format: string;
  readonly variant: Variant;
  readonly parse: Parse;
  readonly score: Score;
  /** Whether it is so plainly a message that no other format need be tried. */
  readonly isPlainly: boolean;
}

/** No wrong reading of several digits to a byte is this long and this cheap. */
const PLAIN_MESSAGE = { bytes: 10, bitsPerByte: 5.5 };

/** The one range of its text that a parse has taken, or `undefined` if it has skipped something. */
function rangeTaken({ payloads, spans }: ParseResult): Span | undefined {
  const taken: Span[] = [];
  for (const payload of payloads)
    for (const { start, end } of payload.spans) addSpan(taken, start, end);
  for (const { start, end } of spans) addSpan(taken, start, end);
  return taken.length === 1 ? taken[0] : undefined;
}

/** How many unneeded characters a parse has left at the edges, or `Infinity` if it left any others. */
function leftAtEdges(result: ParseResult, { before, digits, after }: Sample, needed = 0): number {
  const taken = rangeTaken(result);
  if (!taken) return Infinity;
  const [start, end] = [taken.start - before.length, taken.end - before.length];
  const count = (from: number, until: number): number =>
    until - from > 2 * MOST_AT_EDGE ? Infinity : Array.from(digits.slice(from, until)).length;
  const leading = count(Math.min(needed, start), start);
  const trailing = after === undefined ? 0 : count(end, digits.length);
  return Math.max(leading, trailing) > MOST_AT_EDGE ? Infinity : leading + trailing;
}

function bytesIn({ payloads, open }: ParseResult): Uint8Array {
  if (payloads.length + Number(open.length > 0) <= 1) return payloads[0]?.data ?? open;
  return concatBytes([...payloads.map(({ data }) => data), open]);
}

/** The printable ASCII that `data` repeats, if it is nothing else. */
function repeatedTextIn(data: Uint8Array): Uint8Array | undefined {
  const first = data.subarray(0, periodOf(data) ?? 0);
  return first.length > 0 && first.every((byte) => byte >= 0x20 && byte < 0x7f) ? first : undefined;
}

/** Parses and scores a sample in one variant. With `isMasked`, its needed start counts as cover. */
function attempt(
  subject: Subject,
  { name, headStart = 0, spreads }: Recognition,
  variant: Variant,
  isMasked: boolean,
): Attempt | undefined {
  const { sample, census, needed = 0, skipped = 0 } = subject;
  const { alphabet, rarity = 0, textShare } = variant;
  const { before, after } = sample;
  const digits = isMasked ? ".".repeat(needed) + sample.digits.slice(needed) : sample.digits;
  const parse = new Parse(variant.createParser);
  const result =
    after === undefined ? parse.write(before + digits) : parse.end(before + digits + after);
  const { fault } = result;
  const leftOut = fault
    ? census.edges.filter((char) => !alphabet.has(char)).length
    : leftAtEdges(result, sample, needed);
  if (leftOut === Infinity || (!fault && after !== undefined && result.payloads.length === 0))
    return undefined;

  const isDamaged = fault !== undefined && fault.problem !== ENCRYPTED;
  // The digits that gave no byte are described one by one.
  const unreadUnits = fault ? Math.max(0, before.length + digits.length - fault.index) : 0;
  const unread = isDamaged ? unreadUnits / widthOf(alphabet.digits[0]!) + result.pendingDigits : 0;
  const isOddlyScattered = !census.isOneRun && !spreads;
  const data = bytesIn(result);
  const repeated = census.period === undefined ? undefined : repeatedTextIn(data);
  let scored = score({
    chance: subject.chance,
    prior: PRICE.format + rarity,
    data: repeated ?? data,
    unexplained:
      (repeated ? PRICE.repeating : 0) +
      unread * Math.log2(alphabet.digits.length) +
      (leftOut + skipped) * (census.nameBits + PRICE.leftOut) +
      (isOddlyScattered ? PRICE.scattered : 0) +
      (subject.addsStrays ? PRICE.straysAsDigits : 0),
    isDamaged,
    isFramed: result.isFramed,
    // A head start is for text as the format's writer leaves it.
    headStart: census.isOneRun && !isMasked ? headStart : 0,
  });

  if (repeated) scored = { ...scored, isText: true };
  const { payloadBits, isText, evidence } = scored;
  const count = census.characters.length;
  const capacity = count * Math.log2(census.distinct.length);
  if (subject.borrows && !isText) return undefined;
  if (textShare && (fault || !isText || evidence < 0 || payloadBits >= textShare * capacity))
    return undefined;
  const isPlainly =
    !fault &&
    evidence >= THRESHOLD.certain &&
    leftOut === 0 &&
    !isOddlyScattered &&
    // Read with the wrong digits, English comes out as a few characters of some other script.
    !(variant.isScattered && data[0]! > 0x7f) &&
    data.length >= PLAIN_MESSAGE.bytes &&
    count > 2 * data.length &&
    payloadBits < PLAIN_MESSAGE.bitsPerByte * data.length;
  return { format: name, variant, parse, score: scored, isPlainly };
}

function attemptsOn(subject: Subject): Attempt[] {
  const { inner, distinct } = subject.census;
  const attempts: Attempt[] = [];
  for (const recognition of RECOGNITIONS) {
    for (const variant of recognition.variants(distinct)) {
      const isDigit = (char: number): boolean => variant.alphabet.has(char);
      if (!inner.every(isDigit) || !distinct.some(isDigit)) continue;
      // A character that the writing needs may look like a digit, and yet be the cover's.
      const mayMask = subject.needed && isDigit(subject.sample.digits.codePointAt(0)!);
      for (const isMasked of mayMask ? [false, true] : [false]) {
        const made = attempt(subject, recognition, variant, isMasked);
        if (made) attempts.push(made);
      }
      if (attempts.some(({ isPlainly }) => isPlainly)) return attempts;
    }
  }
  return attempts;
}

/** Makes a function that maps ranges of the joined `spans` to the text. Ask for them in order. */
function locator(spans: readonly Span[], offset: number): (range: Span) => Span[] {
  let [index, passed] = [0, offset];
  return ({ start, end }) => {
    const found: Span[] = [];
    for (let span; (span = spans[index]); passed += span.end - span.start, index++) {
      const shift = span.start - passed;
      addSpan(found, Math.max(span.start, start + shift), Math.min(span.end, end + shift));
      if (span.end >= end + shift) break;
    }
    return found;
  };
}

/** An attempt as a candidate, with its places in the text. */
function placed(group: Group, { before, digits }: Sample, made: Attempt): Candidate {
  const { format, variant, parse } = made;
  const { fault, isFramed, payloads } = parse.result;
  const locate = (): ((range: Span) => Span[]) => locator(group.spans, before.length);
  const known = { format, variant, score: made.score, isFramed };
  const textEnd = group.spans.at(-1)!.end;
  if (fault) {
    const index = locate()({ start: fault.index, end: fault.index + 1 })[0]?.start ?? textEnd;
    return { ...known, spans: group.spans, payloads: [], fault: { ...fault, index } };
  }
  const taken = rangeTaken(parse.result)!;
  const spans = locate()(group.isOpen ? { start: taken.start, end: Infinity } : taken);
  if (group.isOpen) {
    const rest = { parse, shift: textEnd - before.length - digits.length };
    return { ...known, spans, payloads: [], fault, rest };
  }
  const inOrder = locate();
  const own = payloads.map(({ data, spans: ranges }) => ({
    data,
    spans: payloads.length === 1 ? spans : ranges.flatMap(inOrder),
  }));
  return { ...known, spans, payloads: own, fault };
}

/** The candidates that explain all of `group`, best first. There are none if none could reach `least`. */
export function candidatesFor(text: string, group: Group, least: number): Candidate[] {
  const { spans, needed = 0, uncounted = 0, isOpen } = group;
  const whole = wholeSample(text, spans, joined(text, spans));
  const isLong = whole.digits.length > SAMPLE_UNITS || isOpen;
  const sample = isLong ? headOf(whole) : whole;
  const census = censusOf(sample, uncounted, spans.length === 1);
  const chance = group.isPadding ? flatChance(CHANCE.pattern) : chanceOf(census);
  if (chance.usual - PRICE.format < least) return [];
  const attempts = attemptsOn({ ...group, sample, census, chance }).sort(byRank);
  if (!isLong) return attempts.map((made) => placed(group, whole, made));

  const [best] = attempts;
  if (!best || best.score.rank < THRESHOLD.plausible) return [];
  // A close second is parsed to the end too, so that it can be shown.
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
