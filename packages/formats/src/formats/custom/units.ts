// Interprets the numbers of a guess as a length field, markers and message text.
import { fromUtf8, validUtf8Length, wholeUtf8Length } from "@zalgo/common/internal";
import { isPrintableAscii } from "../../language/plausible.ts";
import type { Scheme } from "./scheme.ts";

/**
 * The numbers of a guess. They are computed on demand, because most guesses fail on the first few.
 */
export interface Units {
  readonly count: number;
  readonly valueOf: (unit: number) => number;
  /** The size of a unit: one byte, 16 bits or more, or unlimited. */
  readonly room: "byte" | "wide" | "any";
}

/** The number of units that a guess is scored on. */
export const SCORED_UNITS = 128;

/** The most units in a header and in a trailer. */
const LONGEST = { header: 8, trailer: 4 };
const PROBED_UNITS = 16;

/**
 * Tests whether a few units from the middle, past any header, look like text. Nearly every wrong
 * guess fails this.
 */
export function mayBeText({ count, valueOf, room }: Units): boolean {
  const start = Math.min(Math.ceil(0.4 * count), count - 2, 2 * LONGEST.header);
  const end = Math.min(start + PROBED_UNITS, Math.max(start + 2, count - LONGEST.trailer));
  let [previous, block, oddities] = [0xc0, 0, 0];
  for (let unit = start; unit < end && oddities < 3; unit++) {
    const value = valueOf(unit);
    if (value < 0x80) {
      if (!isPrintableAscii(value)) return false;
    } else if (value < 0x100) {
      // In UTF-8 a continuation byte follows a non-ASCII byte, and in Latin-1 non-ASCII bytes are
      // rarely adjacent.
      if (value < 0xc0 ? previous < 0x80 : previous >= 0xc0) oddities++;
    } else {
      if (room === "byte" || value > 0x1faff) return false;
      const own = value >= 0x3000 && value < 0xe000 ? -1 : value >> 8;
      if (own !== (block ||= own)) oddities++;
    }
    previous = value;
  }
  return oddities < 3;
}

/** The range of units that holds the message, and the size of the length field before it. */
export interface Extent extends Pick<Scheme, "length" | "countsBits"> {
  readonly first: number;
  readonly end: number;
}

/**
 * Returns whether a unit could mark a start or an end: a control code, or a value that ends in FE
 * or FF.
 */
const isMarker = (value: number): boolean =>
  (value < 0x80 && !isPrintableAscii(value)) || (value & 0xfe) === 0xfe;

/**
 * Yields the ranges that could hold the message: all units, all except markers, or as many as a
 * length field gives.
 */
export function* extentsOf({ count, valueOf, room }: Units, isWhole: boolean): Generator<Extent> {
  let [first, end] = [0, count];
  yield { first, end, length: 0 };
  while (first < 2 && isMarker(valueOf(first))) first++;
  while (isWhole && count - end < LONGEST.trailer && end > first && isMarker(valueOf(end - 1)))
    end--;
  if (end - first < count) yield { first, end, length: 0 };

  const bits = room === "wide" ? 16 : 8;
  const header = Array.from(
    { length: isWhole ? Math.min(LONGEST.header, count - 1) : 0 },
    (_, unit) => valueOf(unit),
  );
  for (first = 1; first <= header.length; first++) {
    for (let length = 1, value = 0; length <= Math.min(first, 32 / bits); length++) {
      value += header[first - length]! * 2 ** (bits * (length - 1));
      // A one-unit length field looks like a letter, so it must come first and match exactly.
      if (length === 1 && (first > 1 || value !== count - 1)) continue;
      for (const units of [value, value / bits]) {
        const trailer = count - first - units;
        if (trailer >= 0 && trailer <= LONGEST.trailer && units % 1 === 0)
          yield { first, end: first + units, length, countsBits: units < value };
      }
    }
  }
}

/**
 * Decodes `values` to text, and returns it with the unit that fits. With `isCut`, the last
 * character may be incomplete.
 */
export function textOf(
  values: readonly number[],
  room: Units["room"],
  isCut: boolean,
): [string, Scheme["unit"]] | undefined {
  const largest = Math.max(...values);
  if (largest > (room === "byte" ? 0xff : 0x10ffff)) return undefined;
  if (largest < 0x100 && (largest > 0x7f || room === "byte")) {
    const bytes = Uint8Array.from(values);
    const whole = isCut ? bytes.subarray(0, wholeUtf8Length(bytes)) : bytes;
    // Most trials are not UTF-8, and a decoder takes long to throw for those.
    if (validUtf8Length(whole) === whole.length) return [fromUtf8(whole), "byte"];
  }
  const text = String.fromCodePoint(...values);
  const isUtf16 =
    largest <= 0xffff && (room === "wide" || values.some((value) => value >> 11 === 0xd800 >> 11));
  return [
    isCut ? text.replace(/[\ud800-\udbff]$/, "") : text,
    room === "byte" ? "latin-1" : isUtf16 ? "utf-16" : "code-point",
  ];
}

/** Concatenates the bits of digits in `base`, and splits them into bytes. */
export function unpacked(values: readonly number[], base: number): number[] {
  const bytes: number[] = [];
  let [bits, count] = [0, 0];
  for (const value of values) {
    bits = (bits & 0xff) * base + value;
    if ((count += Math.log2(base)) >= 8) bytes.push((bits >> (count -= 8)) & 0xff);
  }
  return bytes;
}
