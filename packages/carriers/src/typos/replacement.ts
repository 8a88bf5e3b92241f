import { describe, encodeErrorAt } from "@zalgo/common/internal";
import { neighboursOn } from "./keymaps.ts";
import type { Settings } from "./options.ts";

/** Adds `by` to the code point of `char`. Returns `undefined` if the result is not a character. */
export function shift(char: string, by: number): string | undefined {
  const codePoint = char.codePointAt(0)! + by;
  const exists =
    codePoint >= 0 && codePoint <= 0x10ffff && (codePoint < 0xd800 || codePoint > 0xdfff);
  return exists ? String.fromCodePoint(codePoint) : undefined;
}

/**
 * A random number generator: a counter mixed by MurmurHash3's finaliser. Users reproduce texts from
 * their seeds, so the algorithm must never change.
 */
function generator(seed: number): () => number {
  return () => {
    let value = (seed = (seed + 0x9e3779b9) | 0);
    value = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    value = Math.imul(value ^ (value >>> 13), 0xc2b2ae35);
    return (value ^ (value >>> 16)) >>> 0;
  };
}

/** Returns the replacement character for each character of `message`. */
export function typosFor(
  message: string,
  { replacementStrategy, codepointShift, keymap, seed }: Settings,
): string[] {
  const neighbours = neighboursOn(keymap);
  const random = generator(seed);
  const isShifted = replacementStrategy === "n-shifter";
  return Array.from(message.matchAll(/./gsu), ({ 0: char, index }) => {
    const around = neighbours.get(char);
    const typo = isShifted ? shift(char, codepointShift) : around?.[random() % around.length];
    if (typo !== undefined) return typo;
    const name = describe(char.codePointAt(0)!);
    const [reason, remedy] = isShifted
      ? [`There is no character ${codepointShift} places from ${name}`, "Use another shift."]
      : [`${name} is not on this keyboard`, "Use another keyboard, or shifted letters."];
    throw encodeErrorAt({ code: "no-typo", reason, remedy }, message, index);
  });
}
