// The WebAssembly SIMD loops for digits. They share the memory of the zalgo kernel.
import { kernel } from "@zalgo/common/internal";
import { BINARY } from "./digits.generated.ts";

/**
 * Addresses are byte offsets in the kernel's memory. Each loop may read and write 32 bytes past its
 * end.
 */
export interface DigitLoops {
  /**
   * Converts the UTF-16 at `at` to one value byte per digit at `to`, up to the first unknown
   * character. Returns both final offsets. `DigitPlan` documents the other arguments.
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
  /** Expands each `step` bytes to 16 bytes at `to`, using the shuffle vector at `order`. */
  spread(at: number, end: number, to: number, order: number, step: number): void;
  /**
   * Merges each two adjacent digits of `base` into one number, in place. Returns 1 if all are below
   * `limit`.
   */
  joinPairs(at: number, end: number, base: number, limit: number): number;
  /**
   * Writes the table entry for each of the `count` bytes at address 0, and returns the end offset.
   * An entry has 32 bytes, and the last two hold its length. Set `isWide` if any entry is longer
   * than 16 bytes.
   */
  writeEntries(count: number, to: number, table: number, isWide: number): number;
}

let loaded: { loops: DigitLoops | undefined } | undefined;

/**
 * Returns the loops, which are created on first use, or `undefined` if WebAssembly SIMD is
 * unavailable.
 */
export function digitLoops(): DigitLoops | undefined {
  return (loaded ??= { loops: kernel().link?.(BINARY) as DigitLoops | undefined }).loops;
}
