// Evidence is in bits: with 12, a reading is 2 ** 12 times as likely to be written as to be chance.
// It is what a group would cost to write down as noise, less what it costs as that reading.
import type { Fault } from "../engine/problems.ts";
import type { Payload } from "../format.ts";
import { FIRST_RELEASE } from "../names.ts";

/** The amounts of evidence at which the reader's callers act. */
export const EVIDENCE = {
  /** Enough for someone who knows that there is a payload. */
  plausible: 4,
  /** Enough to report one: noise reaches it less than once in 4,000 times. */
  certain: 12,
  /** Enough to ask no further. */
  overwhelming: 40,
} as const;

/** What a reading pays, besides the cost of its payload. */
export const PRICE = {
  /** For being one of the several formats that were tried. */
  format: 3,
  /** For having a fault. */
  damage: 10,
  /** For being dealt out, in a format whose writers keep their digits together. */
  dealt: 8,
  /** For each unneeded character that it leaves to the cover, besides naming that character. */
  leftOut: 6,
} as const;

/** One way to explain a group. */
export interface GroupReading {
  /** The format's name. */
  readonly format: string;
  readonly evidence: number;
  /** With their places in the whole text. None if there is a fault. */
  readonly payloads: readonly Payload[];
  readonly isText: boolean;
  readonly fault?: Fault | undefined;
  /** Whether the payload has so many different bytes that it cannot have fitted by being mostly zeros. */
  readonly isVaried?: boolean;
  /** Whether the format's own frame is there. */
  readonly isFramed?: boolean;
  /** Whether its format's writer always deals a payload out in pieces. */
  readonly isScattered?: boolean;
  /** Whether being valid is enough for it to be detected, as it was in the first release. */
  readonly needsNoEvidence?: boolean;
}

/** Noise is taken to be made of a few characters: at least and at most so many. */
const NOISE_VARIETY = { least: 3, most: 6 };

/**
 * What `count` characters, of which `variety` differ, cost as noise. Naming one costs `nameBits`.
 * Noise names its few characters once, and then picks among them.
 */
export function noiseBits(count: number, variety: number, nameBits: number): number {
  const picking = variety * nameBits + count * Math.log2(Math.max(variety, NOISE_VARIETY.least));
  // The zero-width characters are so few that noise may well have them all.
  if (nameBits < 4) return variety > 1 ? picking : 0;
  return Math.min(count * nameBits, variety > NOISE_VARIETY.most ? Infinity : picking);
}

/** A newer format wins over a valid reading in a released one only by this many bits. */
const HEAD_START = 16;

/** Two readings that are closer than this are a tie. */
const TIE = 1;

/** A damaged reading in a released format does so by this many. */
const BENEFIT_OF_DOUBT = 6;

/** The readings, best first. */
export function ranked<Reading extends GroupReading>(readings: Reading[]): Reading[] {
  const [best] = readings.sort((a, b) => b.evidence - a.evidence);
  const older = readings.find(({ format, fault }) => isFirstRelease(format) && !fault);
  if (!best || !older || older === best) return readings;
  const lead = best.evidence - older.evidence;
  // Bytes that are mostly zeros are cheap in any notation, and prove nothing.
  const isTelling = best.isText || best.isFramed === true || best.isVaried === true;
  if (isFirstRelease(best.format) ? lead > BENEFIT_OF_DOUBT : lead > HEAD_START && isTelling)
    return readings;
  // The released format stays first, so that `detect` keeps its answer. If the rival is telling,
  // `scan` must not be certain of it.
  const doubted = {
    ...older,
    evidence: isTelling ? Math.min(older.evidence, EVIDENCE.plausible) : older.evidence,
  };
  return [doubted, ...readings.filter((reading) => reading !== older)];
}

/** The valid readings that are as good as the first, and say something else. */
export function rivalsOf([best, ...others]: readonly GroupReading[]): GroupReading[] {
  const says = ({ payloads }: GroupReading): string =>
    payloads.map(({ data }) => data.subarray(0, 256)).join();
  return others.filter(
    (other) =>
      !other.fault &&
      isFirstRelease(other.format) === isFirstRelease(best!.format) &&
      best!.evidence - other.evidence < TIE &&
      says(other) !== says(best!),
  );
}

/** Whether the first release wrote and detected the format `name`, which must then stay detected. */
export function isFirstRelease(name: string): boolean {
  return FIRST_RELEASE.includes(name);
}
