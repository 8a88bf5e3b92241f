// A scheme describes a home-made encoding. Its text form is a stored format: see docs/schemes.md.
import type { Notation } from "../../engine/radix.ts";

/** How a message is written as digits. */
export interface Scheme {
  /** The characters for 0, 1, 2 and so on. */
  readonly digits: readonly number[];
  /** How many digits a unit has. With a separator that has no digit in it: the fewest. */
  readonly width: number;
  readonly unit: Notation["unit"];
  readonly isLowFirst?: boolean;
  /** Whether the message's bits are cut into digits with no regard for where its bytes end. */
  readonly isPacked?: boolean;
  /** What stands between two digits of a unit, and between two units. */
  readonly filler: string;
  readonly separator: string;
  /** What stands between two units in place of a space and its separators. */
  readonly space: string;
  /** What stands before the first unit, and after the last. */
  readonly prefix: string;
  readonly suffix: string;
  /** How many units before the message hold its length, high unit first. */
  readonly length: number;
  /** Whether that length counts bits, and not units. */
  readonly countsBits?: boolean;
  /** Whether all digits in a text are one payload. Otherwise each run is one, and strays are skipped. */
  readonly isScattered?: boolean;
}

/** The commonest scheme of all, and the values that every other starts from. */
export const DEFAULT_SCHEME: Scheme = {
  digits: [0x200b, 0x200c],
  width: 8,
  unit: "byte",
  filler: "",
  separator: "",
  space: "",
  prefix: "",
  suffix: "",
  length: 0,
};

/** The keys whose values are sequences of characters. */
export const MARK_KEYS = ["filler", "separator", "space", "prefix", "suffix"] as const;

/** The keys that stand alone, with the property that each turns on. */
export const FLAGS = {
  "low-first": "isLowFirst",
  packed: "isPacked",
  "length-in-bits": "countsBits",
  scattered: "isScattered",
} as const;

/** The code points of `text`. */
export function codePointsOf(text: string): number[] {
  return Array.from(text, (char) => char.codePointAt(0)!);
}

/** How many bits a unit counts for in a length. */
export function bitsOf({ unit }: Scheme): number {
  return unit === "utf-16" ? 16 : 8;
}

/** Whether a unit may have more digits than `width`, because a separator shows where it ends. */
export function isDelimited({ digits, separator, filler }: Scheme): boolean {
  return (
    separator !== filler &&
    separator !== "" &&
    !codePointsOf(separator).some((char) => digits.includes(char))
  );
}

/** Code points in hexadecimal, with five or more in a row as a range. */
function listOf(codePoints: readonly number[]): string {
  const parts: string[] = [];
  const hex = (at: number): string => codePoints[at]!.toString(16).toUpperCase().padStart(4, "0");
  for (let at = 0; at < codePoints.length; at++) {
    let last = at;
    while (codePoints[last + 1] === codePoints[last]! + 1) last++;
    parts.push(last - at < 4 ? hex(at) : `${hex(at)}-${hex((at = last))}`);
  }
  return parts.join();
}

/** A scheme as one line of text. */
export function printScheme(scheme: Scheme): string {
  return [
    `digits=${listOf(scheme.digits)}`,
    !scheme.isPacked && `width=${scheme.width}`,
    scheme.unit !== "byte" && `unit=${scheme.unit}`,
    ...MARK_KEYS.map((key) => scheme[key] && `${key}=${listOf(codePointsOf(scheme[key]))}`),
    scheme.length > 0 && `length=${scheme.length}`,
    ...Object.entries(FLAGS).map(([name, key]) => scheme[key] && name),
  ]
    .filter(Boolean)
    .join(" ");
}
