// Parses one group of invisible characters in one variant of a format, and scores the result.
import { concatBytes, tryUtf8, wholeUtf8Length, widthOf } from "@zalgo/common/internal";
import { Parse } from "../engine/parse.ts";
import { addSpan, type ParseResult } from "../engine/parse-result.ts";
import { ENCRYPTED } from "../engine/problems.ts";
import type { Recognition, Variant } from "../engine/variant.ts";
import type { Span } from "../format.ts";
import { costOf } from "../language/cost.ts";
import { isPlausibleText } from "../language/plausible.ts";
import { PRICE, THRESHOLD } from "./bits.ts";
import { fittedChanceOf, periodOf, type Chance } from "./chance.ts";
import { MOST_AT_EDGE, SAMPLE_UNITS, type Sample, type SampleCensus } from "./sample.ts";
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
  /** Whether to leave home-made schemes out. */
  readonly namedOnly?: boolean | undefined;
  /** Whether its last run goes on beyond the end of the text. */
  readonly isOpen?: boolean;
}

/** A group, ready to be tried. */
export interface Subject extends Group {
  readonly sample: Sample;
  readonly census: SampleCensus;
  readonly chance: Chance;
  /** All of the group's characters, of which the sample may be only the start. */
  readonly whole: string;
}

/** One variant's parse of a sample. */
export interface Attempt {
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
export function rangeTaken({ payloads, spans }: ParseResult): Span | undefined {
  const taken: Span[] = [];
  for (const payload of payloads)
    for (const { start, end } of payload.spans) addSpan(taken, start, end);
  for (const { start, end } of spans) addSpan(taken, start, end);
  return taken.length === 1 ? taken[0] : undefined;
}

/** How many unneeded characters a parse has left at the edges, or `Infinity` if it left any others. */
export function leftAtEdges(
  result: ParseResult,
  { before, digits, after }: Sample,
  needed = 0,
): number {
  const taken = rangeTaken(result);
  if (!taken) return Infinity;
  const [start, end] = [taken.start - before.length, taken.end - before.length];
  const count = (from: number, until: number): number =>
    until - from > 2 * MOST_AT_EDGE ? Infinity : Array.from(digits.slice(from, until)).length;
  const leading = count(Math.min(needed, start), start);
  const trailing = after === undefined ? 0 : count(end, digits.length);
  return Math.max(leading, trailing) > MOST_AT_EDGE ? Infinity : leading + trailing;
}

/** The bytes that a parse has read so far. */
export function bytesIn({ payloads, open }: ParseResult): Uint8Array {
  if (payloads.length + Number(open.length > 0) <= 1) return payloads[0]?.data ?? open;
  return concatBytes([...payloads.map(({ data }) => data), open]);
}

/** The printable ASCII that `data` repeats, if it is nothing else. */
function repeatedTextIn(data: Uint8Array): Uint8Array | undefined {
  const first = data.subarray(0, periodOf(data) ?? 0);
  return first.length > 0 && first.every((byte) => byte >= 0x20 && byte < 0x7f) ? first : undefined;
}

/** Whether `data`, which may be cut inside a character, could be a message. */
export function isPlausible(data: Uint8Array): boolean {
  const text = tryUtf8(data.subarray(0, wholeUtf8Length(data)));
  return !!text && isPlausibleText(text);
}

/** A home-made scheme fits too much for anything but text to count, or a short pattern unless it is long. */
function isMessage(data: Uint8Array, { period, characters }: SampleCensus): boolean {
  return isPlausible(data) && (period === undefined || characters.length > SAMPLE_UNITS / 4);
}

/** Whether the evidence for a solved scheme is enough. A pattern that repeats is evidence only once. */
function paysForScheme(
  census: SampleCensus,
  data: Uint8Array,
  evidence: number,
  prior: number,
): boolean {
  const { characters } = census;
  const { length } = characters;
  // The second try leaves a frame out.
  const period = periodOf(characters, 0, length, 256) ?? periodOf(characters, 8, length - 8, 256);
  const share = (period ?? length) / length;
  if ((evidence + prior) * share - prior < THRESHOLD.certain) return false;
  // The language model makes repeats cheap, so the first copy must be likelier than chance by itself.
  const first = data.subarray(0, Math.ceil(data.length * share));
  return share > 1 / 2 || fittedChanceOf(census) * share > costOf(first).bits + prior;
}

/** Parses and scores a sample in one variant. With `isMasked`, its needed start counts as cover. */
export function attempt(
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
  const unread =
    (isDamaged ? unreadUnits / widthOf(alphabet.digits[0]!) : 0) + result.pendingDigits;
  const isOddlyScattered = !census.isOneRun && !spreads;
  const data = bytesIn(result);
  const repeated = census.period === undefined ? undefined : repeatedTextIn(data);
  let scored = score({
    chance: variant.isSolved
      ? { ...subject.chance, least: fittedChanceOf(census) }
      : subject.chance,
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
  if (variant.scheme && (fault || leftOut > 0 || !isMessage(data, census))) return undefined;
  if (variant.isSolved && !paysForScheme(census, data, evidence, PRICE.format + rarity))
    return undefined;
  if (subject.borrows && !isText) return undefined;
  if (textShare && (fault || !isText || evidence < 0 || payloadBits >= textShare * capacity))
    return undefined;
  const isPlainly =
    !fault &&
    evidence >= THRESHOLD.certain &&
    leftOut === 0 &&
    !isOddlyScattered &&
    // A guess at a format's options may have a rival that needs no guessing.
    !textShare &&
    // Read with the wrong digits, English comes out as characters of some other script.
    data[0]! < 0x80 &&
    data.length >= PLAIN_MESSAGE.bytes &&
    count > 2 * data.length &&
    payloadBits < PLAIN_MESSAGE.bitsPerByte * data.length;
  return { format: name, variant, parse, score: scored, isPlainly };
}
