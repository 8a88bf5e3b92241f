// The reader's second and third steps: try each format on a group, and weigh what it says.
import { characterStart, codePointBefore, concatBytes, widthOf } from "@zalgo/common/internal";
import type { Variant } from "../engine/variant.ts";
import { Parse } from "../engine/parse.ts";
import { ENCRYPTED } from "../engine/problems.ts";
import { addSpan, type ParseResult } from "../engine/parse-result.ts";
import type { Payload, Span } from "../format.ts";
import { codePointAt, joined } from "../unicode/characters.ts";
import {
  EVIDENCE,
  isFirstRelease,
  noiseBits,
  PRICE,
  ranked,
  type GroupReading,
} from "./evidence.ts";
import { familyOf } from "../unicode/families.ts";
import { GUESSED, type Guessed } from "./guessed.ts";
import { costOf } from "../language/cost.ts";

/** Invisible characters that may be one payload: a run, or runs that are dealt out. */
export interface Group {
  readonly spans: readonly Span[];
  /** How many units at its start the writing needs. A reading may leave those out for free. */
  readonly needed?: number;
  /** How many unneeded characters between its spans have been left out of it. */
  readonly leftOut?: number;
}

/** A long group is weighed by this many units. Only its best reading is read to the end. */
export const SAMPLE = 2048;
/** A cover may end, or go on, with this many invisible characters of its own. */
const MOST_AT_EDGE = 2;

/** A reading, with the parse that made it, which for a long group has only begun. */
export interface Trial extends GroupReading {
  readonly parse: Parse;
  /** Whether it is so plainly a message that no other reading could be better. */
  readonly isLanguage: boolean;
}

/** The text that a group is parsed in: its characters, and the cover's on either side. */
export interface Sample {
  readonly before: string;
  readonly digits: string;
  /** Absent if more digits follow. */
  readonly after: string | undefined;
}

/** What a frame adds that is there and fits, besides the digits that it explains. */
const WHOLE_FRAME = 8;

/** No reading of garbage is this long, and this cheap. */
const LANGUAGE = { bytes: 10, bitsPerByte: 5.5 };

/** A BOM, or a joiner or direction mark after a script that may need one. */
const MAY_END_COVER = /^\ufeff|^[^\0-\xff][\u200b-\u200f]/u;

/** Real text costs less than this share of what its digits hold. Random characters do not. */
const TELLING = 0.7;

/** How many characters a parse has left out at the edges of a sample. Infinity if it left others. */
function leftAtEdges(
  { payloads, spans }: ParseResult,
  { before, digits, after }: Sample,
  needed: number,
): number {
  const taken: Span[] = [];
  for (const each of [...payloads.flatMap((payload) => payload.spans), ...spans])
    addSpan(taken, each.start, each.end);
  if (taken.length !== 1) return Infinity;
  const [start, end] = [taken[0]!.start - before.length, taken[0]!.end - before.length];
  const count = (from: number, until: number): number =>
    until - from > 2 * MOST_AT_EDGE ? Infinity : Array.from(digits.slice(from, until)).length;
  const leading = count(Math.min(needed, start), start);
  const trailing = after === undefined ? 0 : count(end, digits.length);
  return Math.max(leading, trailing) > MOST_AT_EDGE ? Infinity : leading + trailing;
}

/** What is known of a sample before any format is tried. */
interface Chance {
  /** What it costs as noise. */
  readonly asNoise: number;
  /** What it costs to leave one of its characters to the cover. */
  readonly leftOutPrice: number;
  /** What it costs as digits picked from just the characters that it has. */
  readonly asDigits: number;
  readonly needed: number;
  readonly isScattered: boolean;
  /** Its first and last few characters. */
  readonly edges: readonly number[];
}

function tryDialect(
  format: Guessed,
  variant: Variant,
  sample: Sample,
  chance: Chance,
): Trial | undefined {
  const { before, digits, after } = sample;
  const parse = new Parse(variant.createParser);
  const result =
    after === undefined ? parse.write(before + digits) : parse.end(before + digits + after);
  const { fault, payloads, isFramed } = result;
  const leftOut = fault
    ? chance.edges.filter((char) => !variant.alphabet.has(char)).length
    : leftAtEdges(result, sample, chance.needed);
  if (leftOut === Infinity || (!fault && after !== undefined && payloads.length === 0))
    return undefined;

  const isOne = payloads.length + Number(result.length > 0) <= 1;
  const data = isOne
    ? (payloads[0]?.data ?? result.open)
    : concatBytes([...payloads.map((each) => each.data), result.open]);
  const { bits, isText } = costOf(data);
  const isTelling = isText && bits < TELLING * chance.asDigits;
  if (variant.needsText && (!isTelling || fault)) return undefined;
  // What a fault has left unread is still written in the variant's digits.
  const { digits: alphabet } = variant.alphabet;
  const unreadUnits = fault ? Math.max(0, before.length + digits.length - fault.index) : 0;
  const unread = unreadUnits / widthOf(alphabet[0]!) + result.pendingDigits;
  const isDamaged = fault !== undefined && fault.problem !== ENCRYPTED;
  const damage = isDamaged ? PRICE.damage + unread * Math.log2(alphabet.length) : 0;
  const isUnusuallyDealt = chance.isScattered && !format.spreads;
  const price =
    PRICE.format +
    (variant.rarity ?? 0) +
    chance.leftOutPrice * leftOut +
    damage +
    (isUnusuallyDealt ? PRICE.dealt : 0);
  const evidence = chance.asNoise - bits - price + (isFramed && !isDamaged ? WHOLE_FRAME : 0);
  const isLanguage =
    !fault &&
    evidence >= EVIDENCE.certain &&
    // Read with the wrong digits, English comes out as a few characters of some other script.
    !(variant.isScattered && data[0]! > 0x7f) &&
    !isUnusuallyDealt &&
    leftOut === 0 &&
    data.length >= LANGUAGE.bytes &&
    bits < LANGUAGE.bitsPerByte * data.length;
  return {
    format: format.name,
    evidence,
    isLanguage,
    payloads,
    // Some set of digits turns almost anything into a few rare characters.
    isText: isText && !(variant.needsText && data.some((byte) => byte > 0xd7)),
    isVaried:
      !isText && !fault && !variant.needsText && data.length > 64 && new Set(data).size > 48,
    fault,
    isFramed,
    isScattered: variant.isScattered ?? false,
    parse,
  };
}

/** How many characters a sample has from `start` on, and which: at its edges, within, and in all. */
function censusOf(
  { digits, after }: Sample,
  start: number,
): { count: number; edges: number[]; inner: number[]; all: number[] } {
  const [edges, inner]: [number[], number[]] = [[], []];
  let innerEnd = digits.length;
  for (let i = 0; i < MOST_AT_EDGE && after !== undefined; i++)
    innerEnd = characterStart(digits, innerEnd - 1);
  let count = 0;
  for (let at = start, char; at < digits.length; at += widthOf(char), count++) {
    char = digits.codePointAt(at)!;
    if (count < MOST_AT_EDGE || at >= innerEnd) edges.push(char);
    else if (!inner.includes(char)) inner.push(char);
  }
  const all = [...inner];
  for (const char of edges) if (!all.includes(char)) all.push(char);
  return { count, edges, inner, all };
}

/** The readings of a sample, best first. There are none if they could not have `least` evidence. */
export function trySample(
  sample: Sample,
  { needed = 0, leftOut = 0, spans = [] }: Partial<Group>,
  least: number,
): Trial[] {
  const { count, inner, edges, all } = censusOf(sample, needed);
  const { nameBits } = familyOf(inner[0] ?? edges[edges.length >> 1] ?? 0);
  const leftOutPrice = nameBits + PRICE.leftOut;
  const asNoise = noiseBits(count, all.length, nameBits) - leftOutPrice * leftOut;
  if (asNoise - PRICE.format < least) return [];

  const chance = {
    asNoise,
    asDigits: count * Math.log2(all.length),
    leftOutPrice,
    needed,
    edges,
    isScattered: spans.length > 1,
  };
  // What the writing needs may look like a digit, and yet be the cover's.
  const own = needed || Number(MAY_END_COVER.test(sample.before + sample.digits.charAt(0)));
  const masked = { ...sample, digits: ".".repeat(own) + sample.digits.slice(own) };
  const trials: Trial[] = [];
  for (const format of GUESSED) {
    for (const variant of format.variants(all)) {
      const isDigit = (char: number): boolean => variant.alphabet.has(char);
      if (!inner.every(isDigit) || !all.some(isDigit)) continue;
      const samples = own > 0 && !isFirstRelease(format.name) ? [sample, masked] : [sample];
      for (const each of samples) {
        const trial = tryDialect(format, variant, each, chance);
        if (trial) trials.push(trial);
      }
      if (trials.some(({ isLanguage }) => isLanguage)) return ranked(trials);
    }
  }
  return ranked(trials);
}

/** Parsers let a short run pass only where there is no cover, so white space must not hide one. */
function contextOf(codePoint: number, hasCover: boolean): string {
  if (codePoint > 0x20) return String.fromCodePoint(codePoint);
  return hasCover ? "." : "";
}

/** The sample for the run from `start` on, if it ends at `end`, and else for one that goes on. */
export function sampleOfRun(text: string, start: number, end?: number): Sample {
  const hasCover =
    start > SAMPLE || /\S/.test(text.slice(0, start)) || /\S/.test(text.slice(end ?? text.length));
  const before = contextOf(codePointBefore(text, start), hasCover && start > 0);
  if (end === undefined)
    return {
      before,
      digits: text.slice(start, characterStart(text, start + SAMPLE)),
      after: undefined,
    };
  return {
    before,
    digits: text.slice(start, end),
    after: contextOf(codePointAt(text, end), hasCover),
  };
}

/** Gives the places in the text of ranges of `spans` run together. They are asked for in order. */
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

/** The ways to explain all of `group`, best first. */
export function readGroup(text: string, group: Group, least: number): GroupReading[] {
  const { spans, needed = 0 } = group;
  const isRun = spans.length === 1;
  const whole = isRun
    ? sampleOfRun(text, spans[0]!.start, spans[0]!.end)
    : { before: "", digits: joined(text, spans), after: "" };
  const isLong = whole.digits.length > SAMPLE;
  const head = whole.digits.slice(0, characterStart(whole.digits, SAMPLE));
  let trials = trySample(
    isLong ? { ...whole, digits: head, after: undefined } : whole,
    group,
    least,
  );

  if (isLong) {
    const [best] = trials;
    if (!best || best.evidence < Math.min(least, EVIDENCE.plausible)) return [];
    best.parse.write(whole.digits.slice(head.length));
    const result = best.parse.end(whole.after);
    if (leftAtEdges(result, whole, needed) === Infinity && !result.fault) return [];
    trials = [{ ...best, fault: result.fault, isFramed: result.isFramed }];
  }

  return trials.map(
    ({ format, evidence, isText, isFramed = false, isScattered = false, fault, payloads }) => {
      const locate = locator(spans, whole.before.length);
      const place = ({ data, spans: own }: Payload): Payload => ({
        data,
        spans: own.flatMap(locate),
      });
      const needsNoEvidence = isRun && isFirstRelease(format);
      const [at] = fault ? locate({ start: fault.index, end: fault.index + 1 }) : [];
      return {
        format,
        evidence,
        isText,
        isFramed,
        isScattered,
        needsNoEvidence,
        payloads: fault ? [] : payloads.map(place),
        fault: fault && { problem: fault.problem, index: at?.start ?? spans.at(-1)!.end },
      };
    },
  );
}
