// Parses one group of invisible characters in one variant of a format, and scores the result.
import { concatBytes, toUtf8, tryUtf8, wholeUtf8Length, widthOf } from "@zalgo/common/internal";
import { Parse } from "../../engine/parse.ts";
import { addSpan, type ParseResult } from "../../engine/parse-result.ts";
import { ENCRYPTED } from "../../engine/problems.ts";
import type { Damage, Recognition, Variant } from "../../engine/variant.ts";
import type { Span } from "../../format.ts";
import { costOf } from "../../language/cost.ts";
import { isPlausibleText } from "../../language/plausible.ts";
import { PRICE, TEXT, THRESHOLD } from "../score/bits.ts";
import type { Budget } from "../score/budget.ts";
import { fittedChanceOf, periodOf, type Chance } from "../score/chance.ts";
import { MOST_AT_EDGE, SAMPLE_UNITS, type Sample, type SampleStats } from "./sample.ts";
import { score, type Score } from "../score/score.ts";

/** Invisible characters that could form one payload: a single run, or several scattered runs. */
export interface Group {
  readonly spans: readonly Span[];
  /**
   * The number of leading units that the visible text could need. A candidate can skip them at no
   * cost.
   */
  readonly needed?: number;
  /** How many of those units the text certainly needs. They do not count as evidence. */
  readonly uncounted?: number;
  /** The number of unneeded characters that lie between the spans and are not part of the group. */
  readonly skipped?: number;
  /** Whether the group adds isolated characters to a payload that is complete without them. */
  readonly addsStrays?: boolean;
  /**
   * Whether the group includes characters that the visible text could need. It must then decode to
   * text.
   */
  readonly borrows?: boolean;
  /**
   * Whether the group repeats the run next to it, which makes it very cheap to explain as chance.
   */
  readonly isPadding?: boolean;
  /** Whether to skip home-made schemes. */
  readonly namedOnly?: boolean | undefined;
  /** Whether the last run continues past the end of the available text. */
  readonly isOpen?: boolean;
}

/** A group with its sample and statistics, ready to be parsed. */
export interface Subject extends Group {
  readonly sample: Sample;
  readonly stats: SampleStats;
  readonly chance: Chance;
  /** All characters of the group. The sample may contain only the start. */
  readonly whole: string;
  readonly budget: Budget;
}

/** The result of parsing a sample in one variant. */
export interface Attempt {
  readonly format: string;
  readonly variant: Variant;
  readonly parse: Parse;
  readonly score: Score;
  /** The head start that is included in the score's rank. */
  readonly headStart: number;
  /** Whether the result is so clearly a message that no other format needs to be tried. */
  readonly isPlainly: boolean;
}

/** A shorter text can be cheap by chance. */
const SHORTEST_PLAIN_MESSAGE = 10;

/**
 * Returns the range of text that a parse consumed, or `undefined` if it is not one contiguous
 * range.
 */
export function rangeTaken({ payloads, spans }: ParseResult): Span | undefined {
  const taken: Span[] = [];
  for (const payload of payloads)
    for (const { start, end } of payload.spans) addSpan(taken, start, end);
  for (const { start, end } of spans) addSpan(taken, start, end);
  return taken.length === 1 ? taken[0] : undefined;
}

/**
 * Counts the unneeded characters that a parse left at either end. Returns `Infinity` if it left too
 * many, or any in the middle.
 */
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

/** Returns the bytes that a parse has decoded so far. */
export function bytesIn({ payloads, open }: ParseResult): Uint8Array {
  // Most parses have one part, and every attempt asks for it, so that is not copied.
  if (payloads.length + Number(open.length > 0) <= 1) return payloads[0]?.data ?? open;
  return concatBytes([...payloads.map(({ data }) => data), open]);
}

/** Returns the part of a damaged message's text that corresponds to the sample. */
function sampleOfText({ text }: Damage, { sample, whole }: Subject): Uint8Array {
  const data = toUtf8(text);
  return data.subarray(0, Math.ceil((data.length * sample.digits.length) / whole.length));
}

/** If `data` is one printable ASCII string repeated, returns that string. */
function repeatedTextIn(data: Uint8Array): Uint8Array | undefined {
  const first = data.subarray(0, periodOf(data) ?? 0);
  return first.length > 0 && first.every((byte) => byte >= 0x20 && byte < 0x7f) ? first : undefined;
}

/** Returns whether `data` could be a message. Its last character may be incomplete. */
export function isPlausible(data: Uint8Array): boolean {
  const text = tryUtf8(data.subarray(0, wholeUtf8Length(data)));
  return !!text && isPlausibleText(text);
}

/**
 * Some home-made scheme fits almost any input, so the result must be text. A repeating pattern must
 * also be long.
 */
function isMessage(data: Uint8Array, { period, characters }: SampleStats): boolean {
  return isPlausible(data) && (period === undefined || characters.length > SAMPLE_UNITS / 4);
}

/**
 * Returns whether a solved scheme has enough evidence. A repeating pattern counts as evidence only
 * once.
 */
function paysForScheme(
  stats: SampleStats,
  data: Uint8Array,
  evidence: number,
  prior: number,
): boolean {
  const { characters } = stats;
  const { length } = characters;
  // The second search ignores a possible prefix and suffix.
  const period = periodOf(characters, 0, length, 256) ?? periodOf(characters, 8, length - 8, 256);
  const share = (period ?? length) / length;
  if ((evidence + prior) * share - prior < THRESHOLD.certain) return false;
  // The language model makes repeats cheap, so the first copy must beat chance on its own.
  const first = data.subarray(0, Math.ceil(data.length * share));
  return share > 1 / 2 || fittedChanceOf(stats) * share > costOf(first).bits + prior;
}

/**
 * Parses and scores a sample in one variant. With `isMasked`, the needed characters at its start
 * are treated as cover.
 */
export function attempt(
  subject: Subject,
  { name, headStart: bonus = 0, spreads }: Recognition,
  variant: Variant,
  isMasked: boolean,
): Attempt | undefined {
  const { sample, stats, needed = 0, skipped = 0 } = subject;
  const { alphabet, rarity = 0, textShare, damage } = variant;
  const { before, after } = sample;
  const digits = isMasked ? ".".repeat(needed) + sample.digits.slice(needed) : sample.digits;
  const parse = new Parse(variant.createParser);
  const result =
    after === undefined ? parse.write(before + digits) : parse.end(before + digits + after);
  const { fault } = result;
  const leftOut = fault
    ? stats.edges.filter((char) => !alphabet.has(char)).length
    : leftAtEdges(result, sample, needed);
  if (leftOut === Infinity) return undefined;

  const isDamaged = damage !== undefined || (fault !== undefined && fault.problem !== ENCRYPTED);
  // Each digit that produced no byte is charged at full price.
  const unreadUnits = fault ? Math.max(0, before.length + digits.length - fault.index) : 0;
  const unread =
    (isDamaged ? unreadUnits / widthOf(alphabet.digits[0]!) : 0) + result.pendingDigits;
  const isOddlyScattered = !stats.isOneRun && !spreads;
  // The head start applies only to text in the form that the format's encoder produces.
  const headStart = stats.isOneRun && !isMasked ? bonus : 0;
  const data = damage ? sampleOfText(damage, subject) : bytesIn(result);
  const repeated = stats.period === undefined ? undefined : repeatedTextIn(data);
  let scored = score({
    chance: variant.isSolved ? { ...subject.chance, least: fittedChanceOf(stats) } : subject.chance,
    prior: PRICE.format + rarity,
    data: repeated ?? data,
    unexplained:
      (repeated ? PRICE.repeating : 0) +
      (damage?.bits ?? unread * Math.log2(alphabet.digits.length)) +
      (leftOut + skipped) * (stats.nameBits + PRICE.leftOut) +
      (isOddlyScattered ? PRICE.scattered : 0) +
      (subject.addsStrays ? PRICE.straysAsDigits : 0),
    isDamaged,
    isFramed: result.isFramed,
    headStart,
  });

  if (repeated) scored = { ...scored, isText: true };
  const { payloadBits, isText, evidence } = scored;
  const count = stats.characters.length;
  const capacity = count * Math.log2(stats.distinct.length);
  if (variant.scheme && !damage && (fault || leftOut > 0 || !isMessage(data, stats)))
    return undefined;
  if (variant.isSolved && !paysForScheme(stats, data, evidence, PRICE.format + rarity))
    return undefined;
  if (subject.borrows && !isText) return undefined;
  if (textShare && (fault || !isText || evidence < 0 || payloadBits >= textShare * capacity))
    return undefined;
  const isPlainly =
    !fault &&
    !damage &&
    evidence >= THRESHOLD.certain &&
    leftOut === 0 &&
    !isOddlyScattered &&
    // A variant with guessed options may still lose to a format that needs no guess.
    !textShare &&
    // English that is decoded with the wrong digits turns into characters of another script.
    data[0]! < 0x80 &&
    data.length >= SHORTEST_PLAIN_MESSAGE &&
    count > 2 * data.length &&
    payloadBits < TEXT.plainly * data.length;
  return { format: name, variant, parse, score: scored, headStart, isPlainly };
}
