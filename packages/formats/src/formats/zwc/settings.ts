import { ZalgoError } from "@zalgo/common";
import {
  checkNotNull,
  checkWellFormed,
  invalidArgument,
  type Problem,
} from "@zalgo/common/internal";
import { Alphabet, range } from "../../engine/alphabet.ts";
import { RadixCodec } from "../../engine/radix.ts";
import { damage } from "../../engine/problems.ts";

/** The settings that a zwc header records. */
export interface ZwcSettings {
  readonly version: 1;
  /** The bits per digit. The default is 3. */
  readonly bits: 2 | 3 | 4;
  /** The width of the CRC in bits, or 0 for none. The default is 16. */
  readonly checksum: 0 | 8 | 16 | 32;
}

/** A custom alphabet for zwc. */
export interface ZwcAlphabet {
  /**
   * Sixteen characters. With 2 bits only the first four are used, and with 3 bits the first eight.
   */
  readonly digits: string | readonly string[];
  readonly delimiter: string;
}

/** The allowed values of `bits` and `checksum`. The header stores the index in each list. */
export const CHOICES = { bits: [2, 3, 4], checksum: [0, 8, 16, 32] } as const;

/** The settings as options, which are all optional. */
export type GivenSettings = {
  readonly [Name in keyof ZwcSettings]?: ZwcSettings[Name] | undefined;
};

/** Validates the settings, and fills in the defaults. */
export function settingsOf({ version = 1, bits = 3, checksum = 16 }: GivenSettings): ZwcSettings {
  const check = (code: string, name: string, value: number, choices: readonly number[]): void => {
    if (choices.includes(value)) return;
    throw new ZalgoError({
      code,
      reason: `This ${name} is not valid for zwc`,
      remedy: `Use ${choices.join(", ")}.`,
    });
  };
  check("invalid-version", "version", version, [1]);
  check("invalid-bits", "number of bits", bits, CHOICES.bits);
  check("invalid-checksum-type", "checksum", checksum, CHOICES.checksum);
  return { version, bits, checksum };
}

/** The header's CRC-2: the remainder of a byte divided by x^2 + x + 1. */
function crc2(byte: number): number {
  for (let bit = 7; bit >= 2; bit--) if (byte >> bit) byte ^= 0b111 << (bit - 2);
  return byte;
}

/** Returns the header byte for `settings`. */
export function headerOf({ bits, checksum }: ZwcSettings): number {
  const byte = ((bits - 2) << 4) | (CHOICES.checksum.indexOf(checksum) << 2);
  return byte | crc2(byte);
}

/** Parses a header byte. Returns the settings, or the error details if it is invalid. */
export function parseHeader(byte: number): ZwcSettings | Problem {
  if (crc2(byte) !== 0) return damage("header-checksum", "The header's checksum is wrong");
  if (byte >> 6 !== 0) return damage("invalid-version", "The header names an unknown version");
  const bits = CHOICES.bits[(byte >> 4) & 3];
  if (!bits) return damage("invalid-bits", "The header names an unknown number of bits");
  return { version: 1, bits, checksum: CHOICES.checksum[(byte >> 2) & 3]! };
}

/** Returns the number of digits per byte, if each digit has `bits` bits. */
export function widthFor(bits: number): number {
  return Math.ceil(8 / bits);
}

/** A zwc alphabet, with a codec for each number of bits. */
export class DigitSet {
  readonly delimiter: string;
  /** The sixteen digits, followed by the delimiter. */
  readonly all: Alphabet;
  readonly #codec: readonly RadixCodec[];

  constructor(digits: readonly number[], delimiter: number) {
    this.delimiter = String.fromCodePoint(delimiter);
    this.all = new Alphabet([...digits, delimiter]);
    this.#codec = CHOICES.bits.map(
      (bits) =>
        new RadixCodec({ digits: digits.slice(0, 1 << bits), unit: "byte", width: widthFor(bits) }),
    );
  }

  /** Returns the codec for digits of `bits` bits. */
  codec(bits: ZwcSettings["bits"]): RadixCodec {
    return this.#codec[bits - 2]!;
  }
}

/** The index of the delimiter in {@link DigitSet.all}. */
export const DELIMITER = 16;

/** The character of the standard alphabet that opens a file, and separates its parts. */
export const USUAL_DELIMITER = "\u034f";

/** The alphabet of the original program. */
export const USUAL_DIGITS = new DigitSet(
  [0x202c, 0x200c, 0x200d, ...range(0x2060, 0x2064), ...range(0x206a, 0x206f), 0x1d173, 0x1d174],
  USUAL_DELIMITER.charCodeAt(0),
);

/**
 * Validates a custom alphabet and builds its codecs. Without one, it returns the standard alphabet.
 */
export function digitSetOf(
  options: { readonly alphabet?: ZwcAlphabet | undefined } = {},
): DigitSet {
  checkNotNull(options);
  if (!options.alphabet) return USUAL_DIGITS;
  const { digits = [], delimiter } = options.alphabet as Partial<ZwcAlphabet>;
  const chars = [...Array.from(Object(digits) as string[]), delimiter!];
  if (
    chars.length !== 17 ||
    new Set(chars).size !== 17 ||
    !chars.every((char) => typeof char === "string" && /^.$/su.test(char))
  ) {
    throw invalidArgument(
      "The alphabet is not valid",
      "Give sixteen digits and a delimiter, each a different code point.",
    );
  }
  chars.forEach(checkWellFormed);
  const codePoints = chars.map((char) => char.codePointAt(0)!);
  return new DigitSet(codePoints.slice(0, DELIMITER), codePoints[DELIMITER]!);
}
