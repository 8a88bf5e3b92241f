// Gives values to the digits of a layout, and keeps the splits into units that could be text.
import type { SolverTask } from "../../engine/variant.ts";
import { STEPS } from "../../reader/score/budget.ts";
import { cutsOf, digitOrdersOf, type Cut, type Layout, type Pay } from "./layouts.ts";
import type { Scheme } from "./scheme.ts";
import { mayBeText, unpacked, SCORED_UNITS, type Units } from "./units.ts";

/**
 * A layout with a value for each digit and a split into units. Its message has not been checked
 * yet.
 */
export interface Trial extends Pick<Scheme, "digits" | "isLowFirst" | "isPacked"> {
  readonly layout: Layout;
  readonly cut: Cut;
  readonly units: Units;
  /** Returns the value of the digit at an index of the layout's `places`. */
  readonly digitAt: (index: number) => number;
  /** Returns the units of another split of the same digits. */
  readonly unitsOf: (cut: Cut) => Units;
  /** How unlikely this alphabet is, in bits. */
  readonly digitBits: number;
}

/** A split into units, with an order of the digits. */
interface Direction {
  readonly cut: Cut;
  readonly isLowFirst: boolean;
  /** Whether many units share their most significant digit, as they do in any real text. */
  readonly isUneven: boolean;
}

function directionsOf(
  layout: Layout,
  characters: readonly number[],
  base: number,
  { isWhole, fewestUnits }: SolverTask,
): Direction[] {
  const cuts = [...cutsOf(layout, base, isWhole)].filter(({ count }) => count >= fewestUnits);
  return cuts.flatMap((cut) =>
    (cut.width > 1 || layout.starts ? [false, true] : [false]).map((isLowFirst) => {
      const count = Math.min(cut.count, SCORED_UNITS);
      const counts = layout.symbols.map(() => 0);
      for (let unit = 0; unit < count; unit++) {
        const highest = layout.places[isLowFirst ? cut.endOf(unit) - 1 : cut.startOf(unit)]!;
        counts[layout.symbols.indexOf(characters[highest]!)]!++;
      }
      return { cut, isLowFirst, isUneven: Math.max(...counts) >= 0.3 * count + 2 };
    }),
  );
}

/** Yields the trials of a layout in which a few units look like text. */
export function* trialsOf(
  layout: Layout,
  characters: readonly number[],
  task: SolverTask,
  pay: Pay,
): Generator<Trial> {
  const { symbols, places, starts } = layout;
  const directions = new Map<number, Direction[]>();
  function directionsIn(base: number): Direction[] {
    if (directions.has(base)) return directions.get(base)!;
    const all = directionsOf(layout, characters, base, task);
    pay(2 * STEPS.layout + all.length * (STEPS.trial + Math.min(places.length >> 2, SCORED_UNITS)));
    // This test rejects random input before the expensive search through all digit orders.
    return directions
      .set(
        base,
        all.filter(({ isUneven }) => isUneven || base > 5),
      )
      .get(base)!;
  }
  for (const [digits, digitBits] of digitOrdersOf(
    symbols,
    places.length,
    (base) => directionsIn(base).length > 0,
  )) {
    const base = digits.length;
    const digitAt = (index: number): number => digits.indexOf(characters[places[index]!]!);
    pay(STEPS.trial + base);
    for (const { cut, isLowFirst } of directionsIn(base)) {
      pay(STEPS.trial + 2 * cut.width + (base >> 3));
      const unitsOf = ({ width, count, startOf, endOf }: Cut): Units => {
        // The values are cached, because every extent of this trial reads the same units.
        const known: number[] = [];
        const valueOf = (unit: number): number => {
          if (unit in known) return known[unit]!;
          let value = 0;
          for (let i = 0, start = startOf(unit), end = endOf(unit); i < end - start; i++)
            value = value * base + digitAt(isLowFirst ? end - 1 - i : start + i);
          return (known[unit] = value);
        };
        return {
          count,
          valueOf,
          room: base ** width >= 0x10000 ? "wide" : starts ? "any" : "byte",
        };
      };
      const units = unitsOf(cut);
      if (mayBeText(units))
        yield { layout, digits, digitBits, cut, units, digitAt, unitsOf, isLowFirst };
    }
    if (
      starts ||
      symbols.length < 8 ||
      ![8, 32, 64, 128].includes(base) ||
      (base > 8 && digits[0]! % base !== 0)
    )
      continue;
    pay(places.length * (2 + (base >> 5)));
    const bytes = unpacked(
      places.map((_, index) => digitAt(index)),
      base,
    );
    const cut = { width: 1, count: places.length, startOf: () => 0, endOf: () => places.length };
    const units = {
      count: bytes.length,
      valueOf: (unit: number) => bytes[unit]!,
      room: "byte",
    } as const;
    yield { layout, digits, digitBits, cut, units, digitAt, unitsOf: () => units, isPacked: true };
  }
}
