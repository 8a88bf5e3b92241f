// Decodes long runs of fixed-width numbers with SIMD. `RadixParser` handles every unusual case.
import { kernel } from "@zalgo/common/internal";
import { NONE } from "../alphabet.ts";
import type { ParseResult } from "../parse-result.ts";
import type { RadixCodec } from "../radix.ts";
import { digitLoops } from "./loops.ts";
import { planFor, type DigitPlan } from "./plan.ts";

/** A shorter run is decoded faster by the portable loop. */
const FEWEST_UNITS = 192;
/** The most units per step. It is small enough that they stay in the CPU cache. */
const MOST_UNITS = 1 << 14;

const TABLES = 2 * MOST_UNITS + 64;
const VALUES = TABLES + 64;
const PADDED = VALUES + MOST_UNITS + 128;

/** A parser's codec, and the digits that it has read so far of the current number. */
interface ParserState {
  readonly codec: RadixCodec;
  count: number;
  value: number;
}

const plans = new WeakMap<RadixCodec, DigitPlan | undefined>();
let input: Uint16Array | undefined;

/**
 * Samples two positions to guess whether a long run starts at `from`. This avoids copying most
 * short runs.
 */
function seemsLong({ alphabet: { table } }: RadixCodec, units: Uint16Array, from: number): boolean {
  const isDigit = (at: number): boolean =>
    table[units[at]!] !== NONE || table[units[at - 1]!]! < NONE;
  return isDigit(from + FEWEST_UNITS / 2) && isDigit(from + FEWEST_UNITS - 1);
}

/**
 * Decodes as much of a run as it can, and returns the index that it reached. It handles only numbers
 * below `limit`, each of which is one output byte.
 */
export function readWithSimd(
  parser: ParserState,
  result: ParseResult,
  units: Uint16Array,
  from: number,
  until: number,
  limit: number,
): number {
  const { codec } = parser;
  if (until - from < FEWEST_UNITS || !seemsLong(codec, units, from)) return from;
  if (!plans.has(codec)) plans.set(codec, planFor(codec.notation));
  const plan = plans.get(codec);
  const loops = plan && digitLoops();
  if (!loops) return from;
  const { bytes } = kernel();
  const { width, digits } = codec.notation;
  const base = digits.length;
  input ??= new Uint16Array(bytes.buffer, 0, MOST_UNITS + 2);
  bytes.set(plan.tables, TABLES);

  // The first step is small, so that a short run does not pay for copying the text after it.
  for (let size = 1024; until - from >= FEWEST_UNITS; size = MOST_UNITS) {
    const count = Math.min(size, until - from);
    input.set(units.subarray(from, from + count));
    // Two high surrogates in a row are never a digit, so they stop the loop.
    input.fill(0xd800, count, count + 2);
    for (let i = parser.count, { value } = parser; i > 0; value = Math.floor(value / base))
      bytes[VALUES + --i] = value % base;
    const [stop, valuesEnd] = loops.toValues(
      0,
      VALUES + parser.count,
      TABLES,
      plan.multiplier,
      ...plan.pairs,
    );

    const numbers = Math.floor((valuesEnd - VALUES) / width);
    const wholeEnd = VALUES + numbers * width;
    let rest = 0;
    for (let at = wholeEnd; at < valuesEnd; at++) rest = rest * base + bytes[at]!;
    // With one digit per number, and no value that can exceed the limit, nothing needs merging.
    const padded = width === 1 && base <= limit ? 1 : plan.paddedWidth;
    const start = padded === width ? VALUES : PADDED;
    if (start === PADDED) loops.spread(VALUES, wholeEnd, PADDED, TABLES + 48, plan.step);
    for (
      let left = padded, weight = base;
      left > 1;
      left /= 2, weight = Math.min(0x100, weight * weight)
    )
      if (!loops.joinPairs(start, start + numbers * left, weight, limit)) return from;

    result.bytes.set(bytes.subarray(start, start + numbers), result.length);
    result.length += numbers;
    parser.count = valuesEnd - wholeEnd;
    parser.value = rest;
    from += stop / 2;
    // The loop stops one unit early if the step splits a surrogate pair. That is not the end of the
    // run.
    if (stop / 2 < count - 1) break;
  }
  return from;
}
