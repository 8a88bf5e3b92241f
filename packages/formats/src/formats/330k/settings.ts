import { invalidArgument } from "@zalgo/common/internal";
import { Alphabet } from "../../engine/alphabet.ts";
import type { Dialect } from "../../engine/variant.ts";
import { Numerals } from "../../engine/radix.ts";
import { DealtParser } from "./parser.ts";

/** The settings. In decoding, those that are absent are worked out. */
export interface Settings330k {
  /** The digits: two or more of the ten, in any order. The default is U+200C, 200D, 202C and FEFF. */
  readonly chars?: string | undefined;
  /** Whether a number is a UTF-16 unit, the default, or a byte. */
  readonly mode?: "text" | "binary" | undefined;
}

/** The characters that a user may choose from, in the order of their values. */
export const ALL = new Alphabet([
  0x200b, 0x200c, 0x200d, 0x200e, 0x202a, 0x202c, 0x202d, 0x2062, 0x2063, 0xfeff,
]);

const USUAL = [0x200c, 0x200d, 0x202c, 0xfeff];
const MODES = ["text", "binary"] as const;

/** The digits that `chars` names, as the characters themselves or as their numbers in hexadecimal. */
function digitsIn(chars: string): number[] {
  const named = Array.from(chars.matchAll(/(?:U\+)?([\da-f]{4})|[^ ,]/giu), ([char, hex]) =>
    hex === undefined ? char.codePointAt(0)! : parseInt(hex, 16),
  );
  const digits = ALL.digits.filter((digit) => named.includes(digit));
  if (digits.length >= 2 && digits.length === named.length) return digits;
  const remedy =
    "Give two or more of 200B, 200C, 200D, 200E, 202A, 202C, 202D, 2062, 2063 and FEFF.";
  throw invalidArgument("330k has no such digits", remedy);
}

const MOST_KEPT = 64;
const kept = new Map<string, Numerals>();

function numeralsOf(digits: readonly number[], mode: (typeof MODES)[number]): Numerals {
  const key = `${mode} ${digits.join()}`;
  let numerals = kept.get(key);
  if (numerals) return numerals;
  let width = 1;
  while (digits.length ** width < (mode === "text" ? 0x10000 : 0x100)) width++;
  if (kept.size === MOST_KEPT) kept.clear();
  kept.set(
    key,
    (numerals = new Numerals({ digits, unit: mode === "text" ? "utf-16" : "byte", width })),
  );
  return numerals;
}

/** The numerals that `settings` ask for, with the defaults for the rest. */
export function numeralsFor({ chars, mode = "text" }: Settings330k = {}): Numerals {
  if (!MODES.includes(mode)) throw invalidArgument("330k has no such mode", "Use text or binary.");
  return numeralsOf(chars === undefined ? USUAL : digitsIn(chars), mode);
}

/** The sets of digits that could have given `seen`, each with how unlikely it is, in bits. */
function digitSetsFor(seen: readonly number[]): [digits: readonly number[], rarity: number][] {
  const own = ALL.digits.filter((digit) => seen.includes(digit));
  // A short message need not use every digit.
  const withOneMore = ALL.digits
    .filter((digit) => !own.includes(digit))
    .map((extra) => ALL.digits.filter((digit) => digit === extra || own.includes(digit)));
  const others = [own, ALL.digits, ...withOneMore].filter(
    (digits) => digits.length > 1 && digits.join() !== USUAL.join(),
  );
  return [
    [USUAL, 0],
    ...others.map((digits): [readonly number[], number] => [
      digits,
      digits.length > own.length ? 10 : 7,
    ]),
  ];
}

/** The dialects that have `settings`, and are worth trying on the characters `seen`. */
export function dialectsFor(seen: readonly number[], settings: Settings330k = {}): Dialect[] {
  const given = numeralsFor(settings).notation.digits;
  // The reader asks about every group, and most have characters that are none of the ten.
  const isOurs = seen.filter((char) => !ALL.has(char)).length <= 2;
  const sets = settings.chars === undefined && isOurs ? digitSetsFor(seen) : [[given, 0] as const];
  return sets.flatMap(([digits, rarity]) =>
    (settings.mode ? [settings.mode] : MODES).map((mode): Dialect => {
      const numerals = numeralsOf(digits, mode);
      const createParser: Dialect["createParser"] = (sink) => new DealtParser(numerals, sink);
      return {
        alphabet: numerals.alphabet,
        createParser,
        rarity: rarity + 1,
        isDealt: true,
        needsText: rarity > 0,
      };
    }),
  );
}
