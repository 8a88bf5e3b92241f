import { charOf } from "../kernel/marks.ts";

/**
 * The marks for the digits 0 to 31. Normalisation never reorders or replaces them, because all have
 * combining class 230 and none has a decomposition.
 */
// prettier-ignore
export const DIGITS: readonly number[] = [
  0x300, 0x301, 0x302, 0x303, 0x304, 0x305, 0x306, 0x308, 0x309, 0x30b, 0x30c, 0x30d, 0x30e, 0x30f,
  0x310, 0x311, 0x312, 0x313, 0x314, 0x33d, 0x33e, 0x342, 0x346, 0x34a, 0x34b, 0x34c, 0x350, 0x351,
  0x352, 0x357, 0x35b, 0x36f,
];

/**
 * Returns the ASCII character that plain zalgo maps to each digit's mark. Sealing writes base 32 in
 * these characters, and then encodes them as plain zalgo.
 */
export function digitCharacters(): number[] {
  return DIGITS.map(charOf);
}

/** The mark that ends a sealed cluster. */
export const SEAL_CLOSE = 0x364;

/** The mark that stream-safe normalisers insert into long runs of marks. Decoding skips it. */
export const SKIPPED = 0x34f;

/** The length in bytes of the CRC-32 that follows the payload. */
export const CRC_LENGTH = 4;
