// The SIMD path, for input that fits the kernel's memory. The portable writer and parser handle the
// rest.
import { kernel } from "@zalgo/common/internal";
import { BINARY } from "./groups.generated.ts";

/** The longest input whose bytes, groups and text all fit in the kernel's memory. */
const LONGEST = 1 << 18;
const GROUPS = 2 * LONGEST + 64;
const RESULT = 2 * GROUPS;

/**
 * Both functions read `length` items at offset 0, use `groups` as scratch space, and write at `to`.
 */
interface Loops {
  /** Returns the end offset of the text. */
  readonly encode: (length: number, groups: number, to: number) => number;
  /** Returns the number of bytes, or 0 if the text contains anything but base122. */
  readonly decode: (length: number, groups: number, to: number) => number;
}

let linked: Loops | undefined;

function loopsFor(length: number): Loops | undefined {
  return length <= LONGEST ? (linked ??= kernel().link?.(BINARY) as Loops | undefined) : undefined;
}

/** Encodes `data`. Returns `undefined` if it is too long, or if WebAssembly is unavailable. */
export function encodeFast(data: Uint8Array): string | undefined {
  const loops = loopsFor(data.length);
  if (!loops) return undefined;
  const { bytes, text } = kernel();
  bytes.set(data);
  return text.ucs2Slice(RESULT, loops.encode(data.length, GROUPS, RESULT));
}

/**
 * Decodes `encoded`. Returns `undefined` in the same cases as {@link encodeFast}, and for invalid
 * input.
 */
export function decodeFast(encoded: string): Uint8Array | undefined {
  const loops = loopsFor(encoded.length);
  if (!loops) return undefined;
  const { bytes, text } = kernel();
  text.ucs2Write(encoded, 0);
  const length = loops.decode(encoded.length, GROUPS, RESULT);
  return length > 0 ? bytes.slice(RESULT, RESULT + length) : undefined;
}
