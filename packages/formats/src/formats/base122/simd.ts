// The fast way for input that fits the codec's kernel. All else is left to the writer and the parser.
import { kernel } from "@zalgo/common/internal";
import { BINARY } from "./groups.generated.ts";

/** The most bytes, or units, that the kernel's memory has room for in all three of their forms. */
const LONGEST = 1 << 18;
const GROUPS = 2 * LONGEST + 64;
const RESULT = 2 * GROUPS;

/** Both read `length` items from offset 0, keep their groups at `groups`, and write to `to`. */
interface Loops {
  /** Returns where the text ends. */
  readonly encode: (length: number, groups: number, to: number) => number;
  /** Returns how many bytes there are, or 0 for a text that is not nothing but base122. */
  readonly decode: (length: number, groups: number, to: number) => number;
}

let linked: Loops | undefined;

function loopsFor(length: number): Loops | undefined {
  return length <= LONGEST ? (linked ??= kernel().link?.(BINARY) as Loops | undefined) : undefined;
}

/** The text for `data`, unless it is too long or there is no WebAssembly. */
export function encodeFast(data: Uint8Array): string | undefined {
  const loops = loopsFor(data.length);
  if (!loops) return undefined;
  const { bytes, text } = kernel();
  bytes.set(data);
  return text.ucs2Slice(RESULT, loops.encode(data.length, GROUPS, RESULT));
}

/** The bytes in `encoded`, if it is nothing but base122, and on the same terms. */
export function decodeFast(encoded: string): Uint8Array | undefined {
  const loops = loopsFor(encoded.length);
  if (!loops) return undefined;
  const { bytes, text } = kernel();
  text.ucs2Write(encoded, 0);
  const length = loops.decode(encoded.length, GROUPS, RESULT);
  return length > 0 ? bytes.slice(RESULT, RESULT + length) : undefined;
}
