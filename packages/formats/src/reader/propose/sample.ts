// A sample is the part of a group that candidates are scored on.
import { characterStart, codePointBefore, widthOf } from "@zalgo/common/internal";
import type { Span } from "../../format.ts";
import { codePointAt, isInvisible } from "../../unicode/characters.ts";
import { familyOf } from "../../unicode/families.ts";
import { CHANCE } from "../score/bits.ts";
import { periodOf, type Stats } from "../score/chance.ts";

/** A long group is scored on this many units. Only its best candidate is parsed to the end. */
export const SAMPLE_UNITS = 2048;

/** The most invisible characters of the cover that may directly precede or follow a payload. */
export const MOST_AT_EDGE = 2;

/**
 * The text that is given to a parser: the group's characters, and one cover character on each side.
 */
export interface Sample {
  readonly before: string;
  readonly digits: string;
  /** Undefined if the digits continue past the sample. */
  readonly after: string | undefined;
}

/**
 * Returns a character to represent the cover next to a run. Parsers accept a very short run only if
 * there is no cover.
 */
function contextOf(codePoint: number, hasCover: boolean): string {
  if (codePoint > 0x20 && !isInvisible(codePoint)) return String.fromCodePoint(codePoint);
  return hasCover ? "." : "";
}

/** Returns a sample of a whole group. Scattered digits are concatenated, and get no context. */
export function wholeSample(text: string, spans: readonly Span[], digits: string): Sample {
  if (spans.length > 1) return { before: "", digits, after: "" };
  const { start, end } = spans[0]!;
  const hasCover =
    start > SAMPLE_UNITS || /\S/.test(text.slice(0, start)) || /\S/.test(text.slice(end));
  return {
    before: contextOf(codePointBefore(text, start), hasCover && start > 0),
    digits,
    after: contextOf(codePointAt(text, end), hasCover),
  };
}

/** Shortens a sample to its first `SAMPLE_UNITS`, and marks it as incomplete. */
export function headOf({ before, digits }: Sample): Sample {
  return {
    before,
    digits: digits.slice(0, characterStart(digits, SAMPLE_UNITS)),
    after: undefined,
  };
}

/**
 * Statistics that also separate the characters which must be digits from those which may be cover.
 */
export interface SampleStats extends Stats {
  /**
   * The distinct characters that occur away from the ends. A variant must have all of them as
   * digits.
   */
  readonly inner: readonly number[];
  /** The first and last few characters, which may belong to the cover. */
  readonly edges: readonly number[];
}

const SHORT_PATTERN = 36;

/** Counts the characters of a sample, starting at index `start`. */
export function statsOf({ digits, after }: Sample, start: number, isOneRun: boolean): SampleStats {
  const [characters, distinct, counts]: [number[], number[], number[]] = [[], [], []];
  for (let at = start, char; at < digits.length; at += widthOf(char)) {
    characters.push((char = digits.codePointAt(at)!));
    const index = distinct.indexOf(char);
    if (index >= 0) counts[index]!++;
    else counts[distinct.push(char) - 1] = 1;
  }
  const innerEnd = Math.max(
    MOST_AT_EDGE,
    characters.length - (after === undefined ? 0 : MOST_AT_EDGE),
  );
  const edges = characters.slice(0, MOST_AT_EDGE).concat(characters.slice(innerEnd));
  const inner = distinct.filter((char) => {
    const index = characters.indexOf(char, MOST_AT_EDGE);
    return index >= 0 && index < innerEnd;
  });
  const nameBits = CHANCE.name[familyOf(inner[0] ?? edges[edges.length >> 1] ?? 0)];
  // A long pattern may have a cover character or two at each end, but a short one must match
  // exactly.
  const period =
    periodOf(characters) ??
    (characters.length > SHORT_PATTERN ? periodOf(characters, MOST_AT_EDGE, innerEnd) : undefined);
  return { characters, distinct, counts, nameBits, isOneRun, period, inner, edges };
}
