import { checkString, invalidArgument } from "@zalgo/common/internal";
import { Alphabet } from "../../engine/alphabet.ts";
import type { Variant } from "../../engine/variant.ts";
import { RadixCodec, widthFor } from "../../engine/radix.ts";
import { OPTIONS, TEXT } from "../../reader/score/bits.ts";
import { ScatteredParser } from "./parser.ts";
import { separate } from "./separate.ts";

/** The settings of `330k`. Decoding guesses those that are not given. */
export interface Settings330k {
  /**
   * The digits: two or more of the ten supported characters, in any order. The default is U+200C,
   * U+200D, U+202C and U+FEFF.
   */
  readonly chars?: string | undefined;
  /** Whether each number is a UTF-16 unit (`text`, the default) or a byte (`binary`). */
  readonly mode?: "text" | "binary" | undefined;
}

/** The characters that can be chosen as digits, in the order of their values. */
export const ALL = new Alphabet([
  0x200b, 0x200c, 0x200d, 0x200e, 0x202a, 0x202c, 0x202d, 0x2062, 0x2063, 0xfeff,
]);

const USUAL = [0x200c, 0x200d, 0x202c, 0xfeff];
const MODES = ["text", "binary"] as const;

/** Parses `chars`, which lists the digits as literal characters or as hexadecimal code points. */
function digitsIn(chars: string): number[] {
  checkString(chars);
  const named = Array.from(chars.matchAll(/(?:U\+)?([\da-f]{4})|[^ ,]/giu), ([char, hex]) =>
    hex === undefined ? char.codePointAt(0)! : parseInt(hex, 16),
  );
  const digits = ALL.digits.filter((digit) => named.includes(digit));
  if (digits.length >= 2 && digits.length === named.length) return digits;
  const remedy =
    "Give two or more of 200B, 200C, 200D, 200E, 202A, 202C, 202D, 2062, 2063 and FEFF.";
  throw invalidArgument("330k cannot write with these characters", remedy);
}

const MOST_KEPT = 256;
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

/** Returns the codec for `settings`, with defaults for the missing ones. */
export function codecFor({ chars, mode = "text" }: Settings330k = {}): RadixCodec {
  if (!MODES.includes(mode))
    throw invalidArgument("330k cannot write the data in that way", "Use text or binary.");
  return codecOf(chars === undefined ? USUAL : digitsIn(chars), mode);
}

/**
 * Returns the alphabets that could have produced the characters `seen`, each with its rarity in
 * bits.
 */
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
      digits.length > own.length ? OPTIONS.unseenDigits : OPTIONS.ownDigits,
    ]),
  ];
}

/** Guessing the digits is pointless if more than two of the characters `seen` cannot be digits at all. */
export function hasFewForeign(seen: readonly number[]): boolean {
  return seen.filter((char) => !ALL.has(char)).length <= 2;
}

/**
 * Returns the variants to try on the characters `seen`, limited to the digits and mode that the
 * user chose.
 */
export function variantsFor(
  seen: readonly number[],
  chosenDigits?: readonly number[],
  chosenMode?: Settings330k["mode"],
): Variant[] {
  const sets =
    !chosenDigits && hasFewForeign(seen)
      ? digitSetsFor(seen)
      : [[chosenDigits ?? USUAL, 0] as const];
  return sets.flatMap(([digits, rarity]) =>
    (chosenMode ? [chosenMode] : MODES).map((mode): Variant => {
      const codec = codecOf(digits, mode);
      const createParser: Variant["createParser"] = (result) => new ScatteredParser(codec, result);
      return {
        alphabet: codec.alphabet,
        createParser,
        rarity: rarity + OPTIONS.mode,
        handicap: OPTIONS.defaultsLead * (Number(rarity > 0) + Number(mode === "binary")),
        isScattered: true,
        separate: (text, spans) => separate(text, spans, codec.notation.width),
        // With a free choice of digits, almost any input decodes to a few rare characters.
        textShare: rarity > 0 ? TEXT.shareOfCapacity : undefined,
      };
    }),
  );
}
