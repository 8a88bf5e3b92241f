// Encodes data as digits. These are functions, not methods, so that a bundle that only decodes can
// drop them.
import { checkWellFormed, toBytes, writeUtf8 } from "@zalgo/common/internal";
import { buildString } from "./units.ts";
import type { RadixCodec } from "./radix.ts";
import { EncodeTable } from "./encode-table.ts";
import { writeWithSimd } from "./simd/write.ts";

const BEYOND_ASCII = /[^\0-\x7f]/;

const LONGEST_SHORT = 1 << 12;
let scratch: Uint8Array | undefined;

/**
 * Like `toBytes`, but the UTF-8 of a short string is valid only until the next call. Allocating an array
 * for it would take longer than encoding it as digits.
 */
export function transientBytes(data: string | Uint8Array): Uint8Array {
  if (typeof data !== "string" || data.length > LONGEST_SHORT) return toBytes(data);
  checkWellFormed(data);
  scratch ??= new Uint8Array(3 * LONGEST_SHORT);
  return scratch.subarray(0, writeUtf8(data, scratch));
}

/**
 * Encodes `bytes` as digits, between the strings `before` and `after`. Any separator follows every
 * number, including the last. `position` is the number of bytes that were encoded earlier.
 */
export function encodeBytes(
  codec: RadixCodec,
  bytes: Uint8Array,
  before = "",
  after = "",
  position = 0,
): string {
  const { digits } = codec.notation;
  const table = (codec.table ??= new EncodeTable(
    // base256 has 512 digits, because it alternates between two alphabets.
    Array.from({ length: Math.max(256, digits.length) }, (_, byte) => encodeDigits(codec, byte)),
  ));
  const fast = writeWithSimd(table, bytes, before, after);
  if (fast !== undefined) return fast;
  const capacity = before.length + table.roomFor(bytes) + after.length;
  return buildString(capacity, ({ units, view }) => {
    for (let i = 0; i < before.length; i++) units[i] = before.charCodeAt(i);
    const end = table.write(bytes, position, view, 2 * before.length) / 2;
    for (let i = 0; i < after.length; i++) units[end + i] = after.charCodeAt(i);
    return end + after.length;
  });
}

/**
 * Encodes `text` as digits. The caller must check that it is well formed, and that each unit fits
 * the notation.
 */
export function encodeText(codec: RadixCodec, text: string): string {
  const { unit } = codec.notation;
  if (unit === "byte" || !BEYOND_ASCII.test(text)) return encodeBytes(codec, transientBytes(text));
  const encoded = new Map<number, string>();
  const forEachNumber = (take: (digits: string) => void): void => {
    for (let at = 0; at < text.length; at++) {
      const value = unit === "code-point" ? text.codePointAt(at)! : text.charCodeAt(at);
      if (value > 0xffff) at++;
      if (!encoded.has(value)) encoded.set(value, encodeDigits(codec, value));
      take(encoded.get(value)!);
    }
  };
  let length = 0;
  forEachNumber((digits) => (length += digits.length));
  return buildString(length, ({ units }) => {
    let to = 0;
    forEachNumber((digits) => {
      for (let i = 0; i < digits.length; i++) units[to++] = digits.charCodeAt(i);
    });
    return to;
  });
}

function encodeDigits(codec: RadixCodec, number: number): string {
  const { digits, separator, width } = codec.notation;
  // A byte that is too large for one digit is never encoded. Wrapping it keeps all table entries
  // the same length.
  const fitting = width === 1 && separator === undefined ? number % digits.length : number;
  const encoded = codec.digitsOf(fitting).map((place) => digits[place]!);
  return String.fromCodePoint(...encoded, ...(separator === undefined ? [] : [separator]));
}
