// The WebAssembly SIMD loops for digits. They work in the memory of the codec's kernel.
import { kernel } from "@zalgo/common/internal";
import { BINARY } from "./digits.generated.ts";

/** Addresses count bytes of the kernel's memory. Each loop may read and write 32 bytes past its end. */
export interface DigitLoops {
  /**
   * Turns the UTF-16 at `at` into one byte per digit at `to`, up to the first character that it does
   * not know. Returns where it stopped in each. `DigitPlan` describes the other arguments.
   */
  toValues(
    at: number,
    to: number,
    tables: number,
    multiplier: number,
    firstPair: number,
    pairCount: number,
    firstValue: number,
  ): [at: number, to: number];
  /** Copies each `step` bytes to 16 bytes at `to`, arranged as the vector at `order` says. */
  spread(at: number, end: number, to: number, order: number, step: number): void;
  /** Replaces each two digits of `base` with their number. Returns 1 if all are below `limit`. */
  joinPairs(at: number, end: number, base: number, limit: number): number;
  /**
   * Writes the table's entry for each of the `count` bytes at address 0, and returns the end. An entry
   * has 32 bytes, of which the last two hold its length. `isWide` says whether any is longer than 16.
   */
  spell(count: number, to: number, table: number, isWide: number): number;
}

let loaded: { loops: DigitLoops | undefined } | undefined;

/** The loops, set up on first use. There are none where WebAssembly SIMD is not allowed. */
export function digitLoops(): DigitLoops | undefined {
  return (loaded ??= { loops: kernel().link?.(BINARY) as DigitLoops | undefined }).loops;
}
