import { invalidArgument } from "@zalgo/common/internal";
import { Alphabet } from "../../engine/alphabet.ts";
import type { Variant } from "../../engine/variant.ts";
import { RadixCodec, widthFor } from "../../engine/radix.ts";
import { ScatteredParser } from "./parser.ts";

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
const kept = new Map<string, RadixCodec>();

function codecOf(digits: readonly number[], mode: (typeof MODES)[number]): RadixCodec {
  const key = `${mode} ${digits.join()}`;
  let codec = kept.get(key);
  if (codec) return codec;
  const width = widthFor(digits.length, mode === "text" ? 0x10000 : 0x100);
  if (kept.size === MOST_KEPT) kept.clear();
  kept.set(
    key,
    (codec = new RadixCodec({ digits, unit: mode === "text" ? "utf-16" : "byte", width })),
  );
  return codec;
}

/** The codec that `settings` ask for, with the defaults for the rest. */
export function codecFor({ chars, mode = "text" }: Settings330k = {}): RadixCodec {
  if (!MODES.includes(mode)) throw invalidArgument("330k has no such mode", "Use text or binary.");
  return codecOf(chars === undefined ? USUAL : digitsIn(chars), mode);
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

/** The variants that are worth trying on the characters `seen`, within what the user has chosen. */
export function variantsFor(
  seen: readonly number[],
  chosenDigits?: readonly number[],
  chosenMode?: Settings330k["mode"],
): Variant[] {
  // The reader asks about every group, and most have characters that are none of the ten.
  const isOurs = seen.filter((char) => !ALL.has(char)).length <= 2;
  const sets = !chosenDigits && isOurs ? digitSetsFor(seen) : [[chosenDigits ?? USUAL, 0] as const];
  return sets.flatMap(([digits, rarity]) =>
    (chosenMode ? [chosenMode] : MODES).map((mode): Variant => {
      const codec = codecOf(digits, mode);
      const createParser: Variant["createParser"] = (result) => new ScatteredParser(codec, result);
      return {
        alphabet: codec.alphabet,
        createParser,
        rarity: rarity + 1,
        isScattered: true,
        // Some choice of digits turns almost anything into a few rare characters.
        textShare: rarity > 0 ? 0.7 : undefined,
      };
    }),
  );
}
