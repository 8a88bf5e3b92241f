// Finds where a fixed-width message has lost or gained digits. The units before that place line up
// with the start of the digits, and those after it with their end.
import type { Damage } from "../../engine/variant.ts";
import { unitBits } from "../../language/cost.ts";
import { isPlausibleText } from "../../language/plausible.ts";
import { PRICE } from "../../reader/score/bits.ts";
import { STEPS } from "../../reader/score/budget.ts";
import { evenCut, type Pay } from "./layouts.ts";
import type { Trial } from "./trials.ts";
import { textOf, type Units } from "./units.ts";

/** A message with one broken unit. */
export interface Break extends Omit<Damage, "index"> {
  /** The number of units before the broken one. */
  readonly position: number;
}

/** One explanation of the odd digits. */
interface Accident {
  /** The units before the break, and the index at which those from the end resume. */
  readonly position: number;
  readonly resumes: number;
  /** The broken unit's original value, unless too many of its digits are lost. */
  readonly mended: readonly number[];
  /** The cost of the accident, and of the whole message with it. */
  readonly price: number;
  readonly total: number;
}

function valuesOf({ valueOf }: Units, start: number, length: number): number[] {
  const values: number[] = [];
  for (let unit = start; unit < start + length; unit++) values.push(valueOf(unit));
  return values;
}

/** Decodes a part of a message, without the incomplete characters at its ends. */
function partOf(values: readonly number[], room: Units["room"]): string | undefined {
  const continues = (value = 0): boolean =>
    room === "byte" ? value >> 6 === 2 : value >> 10 === 0xdc00 >> 10;
  let start = 0;
  while (start < 3 && continues(values[start])) start++;
  return textOf(values.slice(start), room, true)?.[0];
}

const PROBED_UNITS = 12;

/** Returns whether some units beside the middle are text. A break leaves one side of it intact. */
function hasIntactHalf(units: Units): boolean {
  const half = units.count >> 1;
  // The outermost units may be markers or a length.
  const length = Math.min(PROBED_UNITS, Math.max(2, half - 2));
  return [half - length, units.count - half].some((start) =>
    isPlausibleText(partOf(valuesOf(units, start, length), units.room) || "\0"),
  );
}

/** Yields the values that `digits` have with one digit added or removed, to make `width` of them. */
function* mendedValues(
  digits: number[],
  { digits: { length: base }, cut, isLowFirst }: Trial,
): Generator<number> {
  const valueOf = (whole: number[]): number =>
    (isLowFirst ? whole.reverse() : whole).reduce((value, digit) => value * base + digit);
  for (let at = 0; at <= digits.length; at++) {
    if (digits.length > cut.width && at < digits.length) yield valueOf(digits.toSpliced(at, 1));
    for (let digit = 0; digits.length < cut.width && digit < base; digit++)
      yield valueOf(digits.toSpliced(at, 0, digit));
  }
}

/** Returns the cost of the likeliest byte that starts with the `odd` last digits, which a cut left. */
function lostEndBits(
  { cut, digits, digitAt, units, isLowFirst }: Trial,
  heads: number[],
  odd: number,
): number {
  if (units.room !== "byte" || isLowFirst) return 0;
  let start = 0;
  for (let i = 0; i < odd; i++)
    start = start * digits.length + digitAt(heads.length * cut.width + i);
  const count = digits.length ** (cut.width - odd);
  let least = Infinity;
  for (let rest = 0; rest < Math.min(count, 0x100); rest++)
    least = Math.min(least, unitBits(heads.at(-1)!, start * count + rest, true));
  return least;
}

/** The units on each side of the cheapest rough position that are also tried as the broken one. */
const NEARBY_UNITS = 2;

/** Returns the cheapest explanation of a trial's `odd` digits. */
function likeliestAccident(trial: Trial, heads: number[], tails: number[], odd: number): Accident {
  const { cut, digits, digitAt, units } = trial;
  const [{ width }, count, digitBits] = [cut, heads.length, Math.log2(digits.length)];
  const bitsOf = (previous = 0x20, value?: number): number =>
    value === undefined ? 0 : unitBits(previous, value, units.room === "byte");
  const [headBits, tailBits] = [heads, tails].map((values) => {
    const sums = [0];
    values.forEach((value, i) => sums.push(sums[i]! + bitsOf(values[i - 1], value)));
    return sums;
  }) as [number[], number[]];

  function accident(
    position: number,
    resumes: number,
    price: number,
    mended: number[] = [],
  ): Accident {
    const last = heads[position - 1];
    const seam = bitsOf(last, mended[0]) + bitsOf(mended[0] ?? last, tails[resumes]);
    const rest = tailBits[count]! - tailBits[Math.min(count, resumes + 1)]!;
    return { position, resumes, mended, price, total: headBits[position]! + price + seam + rest };
  }
  const cheaper = (a: Accident, b: Accident): Accident => (b.total < a.total ? b : a);

  // A lost end is one accident. Any other loss of several digits counts as two.
  let rough = accident(0, 0, PRICE.damage + odd * digitBits);
  for (let position = 1; position <= count; position++)
    rough = cheaper(rough, accident(position, position, rough.price));
  let best = cheaper(
    rough,
    accident(count, count, Math.max(odd * digitBits, lostEndBits(trial, heads, odd))),
  );

  const last = Math.min(count, rough.position + NEARBY_UNITS);
  for (let position = Math.max(0, rough.position - NEARBY_UNITS); position <= last; position++) {
    for (const length of [width - 1, width + 1]) {
      const resumes = position + Number(length > width);
      if (length % width !== odd || resumes > count) continue;
      const broken = Array.from({ length }, (_, i) => digitAt(position * width + i));
      for (const value of mendedValues(broken, trial))
        best = cheaper(best, accident(position, resumes, length > width ? digitBits : 0, [value]));
    }
  }
  return best;
}

/** Returns the cheapest break in a trial whose digits are not a whole number of units. */
export function breakIn(trial: Trial, pay: Pay): Break | undefined {
  const { length } = trial.layout.places;
  const { width } = trial.cut;
  const [count, odd] = [Math.floor(length / width), length % width];
  const fromStart = trial.unitsOf(evenCut(0, width, count));
  const fromEnd = trial.unitsOf(evenCut(odd, width, count));
  pay(2 * STEPS.guess);
  if (count < 4 || ![fromStart, fromEnd].some(hasIntactHalf)) return undefined;

  pay(2 * length + 30 * count + 50 * width * Math.min(16, trial.digits.length));
  const [heads, tails] = [valuesOf(fromStart, 0, count), valuesOf(fromEnd, 0, count)];
  const { position, resumes, mended, price } = likeliestAccident(trial, heads, tails, odd);
  const [head, tail] = [heads.slice(0, position), tails.slice(resumes)];
  const [before, after] = [head, tail].map((values) => partOf(values, fromStart.room));
  if (before === undefined || after === undefined) return undefined;
  const unmended = {
    position,
    before,
    after,
    text: before + after,
    bits: price + Math.log2(length),
  };
  if (mended.length === 0) return unmended;
  // A mended byte was chosen by its neighbours alone, and may not fit its UTF-8 sequence.
  const [text, unit] = textOf([...head, ...mended, ...tail], fromStart.room, false) ?? [];
  const fits = text !== undefined && (unit !== "latin-1" || mended[0]! < 0x80);
  return fits ? { ...unmended, text } : { ...unmended, bits: unmended.bits + PRICE.lostCharacter };
}
