// A scheme describes a home-made encoding. Users store its text form, so that must stay compatible.
// See docs/schemes.md.
import type { Notation } from "../../engine/radix.ts";
import { codePointsOf } from "../../unicode/characters.ts";

/** How a message is written as digits. */
export interface Scheme {
  /** The characters for 0, 1, 2 and so on. */
  readonly digits: readonly number[];
  /** The digits per unit. This is a minimum if the separator contains no digit. */
  readonly width: number;
  readonly unit: Notation["unit"];
  readonly isLowFirst?: boolean;
  /**
   * Whether the message is one bit stream that is split into digits regardless of byte boundaries.
   */
  readonly isPacked?: boolean;
  /** The text between two digits of a unit (`filler`), and between two units (`separator`). */
  readonly filler: string;
  readonly separator: string;
  /** The text that replaces a space in the message, together with the separators around it. */
  readonly space: string;
  /** The text before the first unit (`prefix`), and after the last (`suffix`). */
  readonly prefix: string;
  readonly suffix: string;
  /** The number of units in the big-endian length field before the message. */
  readonly length: number;
  /** Whether the length field counts bits instead of units. */
  readonly countsBits?: boolean;
  /**
   * Whether all digits in a text form one payload. Otherwise each run is a payload, and isolated
   * digits are skipped.
   */
  readonly isScattered?: boolean;
}

/** The most common scheme. It also supplies the defaults for all others. */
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

/** The keys that take no value, each with the property that it sets. */
export const FLAGS = {
  "low-first": "isLowFirst",
  packed: "isPacked",
  "length-in-bits": "countsBits",
  scattered: "isScattered",
} as const;

/** Returns the number of bits per unit, for the length field. */
export function bitsOf({ unit }: Scheme): number {
  return unit === "utf-16" ? 16 : 8;
}

/**
 * Returns whether a separator marks the end of each unit, so that a unit may have more digits than
 * `width`.
 */
export function isDelimited({ digits, separator, filler }: Scheme): boolean {
  return (
    separator !== filler &&
    separator !== "" &&
    !codePointsOf(separator).some((char) => digits.includes(char))
  );
}

/** Formats code points in hexadecimal. Five or more consecutive ones become a range. */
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

/** Formats a scheme as the line that `parseScheme` accepts. */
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
