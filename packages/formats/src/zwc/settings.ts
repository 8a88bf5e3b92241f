import { ZalgoError } from "@zalgo/common";
import { checkWellFormed, invalidArgument } from "@zalgo/common/internal";
import { Alphabet, range } from "../engine/alphabet.ts";
import { damaged } from "../engine/problems.ts";
import { Radix } from "../engine/radix.ts";

/** What a file's header says. */
export interface ZwcSettings {
  readonly version: 1;
  /** Bits per digit. The default is 3. */
  readonly bits: 2 | 3 | 4;
  /** The width of the CRC, or 0 for none. The default is 16. */
  readonly checksum: 0 | 8 | 16 | 32;
}

/** The characters that a file is written in. */
export interface ZwcAlphabet {
  /** Sixteen characters, of which 2 bits use the first four and 3 bits the first eight. */
  readonly digits: string | readonly string[];
  readonly delimiter: string;
}

/** The values of `bits`, and those of `checksum`, each in the order of its code in the header. */
export const CHOICES = { bits: [2, 3, 4], checksum: [0, 8, 16, 32] } as const;

/** Settings as a caller gives them. */
export type GivenSettings = {
  readonly [Name in keyof ZwcSettings]?: ZwcSettings[Name] | undefined;
};

/** Checks the settings that are given, and fills in the rest. */
export function settingsOf({ version = 1, bits = 3, checksum = 16 }: GivenSettings): ZwcSettings {
  const check = (code: string, name: string, value: number, choices: readonly number[]): void => {
    if (choices.includes(value)) return;
    throw new ZalgoError({
      code,
      reason: `zwc has no such ${name}`,
      remedy: `Use ${choices.join(", ")}.`,
    });
  };
  check("invalid-version", "version", version, [1]);
  check("invalid-bits", "number of bits", bits, CHOICES.bits);
  check("invalid-checksum-type", "checksum", checksum, CHOICES.checksum);
  return { version, bits, checksum };
}

/** The remainder of a byte divided by x^2 + x + 1. */
function crc2(byte: number): number {
  for (let bit = 7; bit >= 2; bit--) if (byte >> bit) byte ^= 0b111 << (bit - 2);
  return byte;
}

/** The header byte for `settings`. */
export function headerOf({ bits, checksum }: ZwcSettings): number {
  const byte = ((bits - 2) << 4) | (CHOICES.checksum.indexOf(checksum) << 2);
  return byte | crc2(byte);
}

/** The settings in a header byte, which ends at `index`. */
export function parseHeader(byte: number, index: number): ZwcSettings {
  if (crc2(byte) !== 0) throw damaged("header-checksum", "The header's checksum is wrong", index);
  if (byte >> 6 !== 0)
    throw damaged("invalid-version", "The header names an unknown version", index);
  const bits = CHOICES.bits[(byte >> 4) & 3];
  if (!bits) throw damaged("invalid-bits", "The header names an unknown number of bits", index);
  return { version: 1, bits, checksum: CHOICES.checksum[(byte >> 2) & 3]! };
}

/** An alphabet, ready for use. */
export class Spelling {
  readonly delimiter: string;
  /** The sixteen digits, and then the delimiter. */
  readonly all: Alphabet;
  readonly #radixes: readonly Radix[];

  constructor(digits: readonly number[], delimiter: number) {
    this.delimiter = String.fromCodePoint(delimiter);
    this.all = new Alphabet([...digits, delimiter]);
    this.#radixes = CHOICES.bits.map(
      (bits) => new Radix(new Alphabet(digits.slice(0, 1 << bits)), bits),
    );
  }

  /** The digits of `bits` bits. */
  radix(bits: ZwcSettings["bits"]): Radix {
    return this.#radixes[bits - 2]!;
  }
}

/** The index of the delimiter in {@link Spelling.all}. */
export const DELIMITER = 16;

const usual = new Spelling(
  [0x202c, 0x200c, 0x200d, ...range(0x2060, 0x2064), ...range(0x206a, 0x206f), 0x1d173, 0x1d174],
  0x34f,
);

/** The spelling for a custom alphabet, or the usual one. */
export function spellingOf(alphabet?: ZwcAlphabet): Spelling {
  if (!alphabet) return usual;
  const chars = [...Array.from(alphabet.digits), alphabet.delimiter];
  if (
    chars.length !== 17 ||
    new Set(chars).size !== 17 ||
    !chars.every((char) => /^.$/su.test(char))
  ) {
    throw invalidArgument(
      "The alphabet could not be read back",
      "Give sixteen digits and a delimiter, each a different code point.",
    );
  }
  chars.forEach(checkWellFormed);
  const codePoints = chars.map((char) => char.codePointAt(0)!);
  return new Spelling(codePoints.slice(0, DELIMITER), codePoints[DELIMITER]!);
}
