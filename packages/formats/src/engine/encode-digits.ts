// Writing numerals. These are functions and not methods, so that a bundle that only reads has none.
import { buildString, toBytes } from "@zalgo/common/internal";
import type { Numerals } from "./radix.ts";
import { Spellings } from "./encode-table.ts";

const BEYOND_ASCII = /[^\0-\x7f]/;

/**
 * The digits for `bytes`, between two texts. Each number has its separator after it.
 * `position` is the count of bytes that came before.
 */
export function spellBytes(
  numerals: Numerals,
  bytes: Uint8Array,
  before = "",
  after = "",
  position = 0,
): string {
  const { digits } = numerals.notation;
  const spellings = (numerals.spellings ??= new Spellings(
    // base256 has 512 digits: two alphabets, which take turns.
    Array.from({ length: Math.max(256, digits.length) }, (_, byte) => spell(numerals, byte)),
  ));
  const capacity = before.length + spellings.roomFor(bytes) + after.length;
  return buildString(capacity, ({ units, view }) => {
    for (let i = 0; i < before.length; i++) units[i] = before.charCodeAt(i);
    const end = spellings.write(bytes, position, view, 2 * before.length) / 2;
    for (let i = 0; i < after.length; i++) units[end + i] = after.charCodeAt(i);
    return end + after.length;
  });
}

/** The digits for `text`, which must be well formed and have only units that fit. */
export function spellText(numerals: Numerals, text: string): string {
  const { unit } = numerals.notation;
  if (unit === "byte" || !BEYOND_ASCII.test(text)) return spellBytes(numerals, toBytes(text));
  const spelled = new Map<number, string>();
  const forEachNumber = (take: (digits: string) => void): void => {
    for (let at = 0; at < text.length; at++) {
      const value = unit === "code-point" ? text.codePointAt(at)! : text.charCodeAt(at);
      if (value > 0xffff) at++;
      if (!spelled.has(value)) spelled.set(value, spell(numerals, value));
      take(spelled.get(value)!);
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

function spell(numerals: Numerals, number: number): string {
  const { digits, separator, width } = numerals.notation;
  // A byte that one digit cannot spell is never written. Its entry must not make the table uneven.
  const fitting = width === 1 && separator === undefined ? number % digits.length : number;
  const spelled = numerals.digitsOf(fitting).map((place) => digits[place]!);
  return String.fromCodePoint(...spelled, ...(separator === undefined ? [] : [separator]));
}
