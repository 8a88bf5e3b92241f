// The inner loops for sealed clusters. They work in the spare page of the kernel's memory.
import { crc32, crcTables } from "../bytes/crc32.ts";
import { kernel } from "../kernel/kernel.ts";
import { SPARE, STEP } from "../kernel/layout.ts";
import { digitCharacters } from "./alphabet.ts";
import { BINARY } from "./base32.generated.ts";

/** The most bytes in a block. With a CRC appended, their digits still fit in one kernel call. */
export const BLOCK = (STEP / 16) * 10 - 10;

/** base32.wat has this address hard-coded. */
const CRC_TABLES = SPARE;
const ALPHABET = CRC_TABLES + 16 * 1024;
const VALUES = ALPHABET + 32;

/** The offset of the current block of payload bytes. */
export const BYTES = VALUES + 128;
/** The offset of the current block's digits, as ASCII, when decoding. 16 more fit before it. */
export const CHARACTERS = BYTES + STEP;

/**
 * `from` and `to` are offsets in the kernel's memory. `toDigits` and `fromDigits` can read and
 * write up to one SIMD iteration past the end.
 */
export interface SealLoops {
  /** Encodes `count` bytes in base 32. The last digit can include bits of the following byte. */
  readonly toDigits: (from: number, count: number, to: number) => void;
  /**
   * Decodes base 32 digits to bytes. Returns the index of the first invalid digit, or at least
   * `count`.
   */
  readonly fromDigits: (from: number, count: number, to: number) => number;
  /** Continues the CRC-32 `previous` over `count` bytes. */
  readonly crc: (from: number, count: number, previous: number) => number;
}

type Linked = Record<keyof SealLoops, (...args: number[]) => number>;

function portableLoops(bytes: Uint8Array): SealLoops {
  return {
    toDigits(from, count, to) {
      for (let at = from; at < from + count; at += 5) {
        const high = (bytes[at]! << 12) | (bytes[at + 1]! << 4) | (bytes[at + 2]! >> 4);
        const low = (bytes[at + 2]! << 16) | (bytes[at + 3]! << 8) | bytes[at + 4]!;
        for (let shift = 15; shift >= 0; shift -= 5, to++) {
          bytes[to] = bytes[ALPHABET + ((high >> shift) & 31)]!;
          bytes[to + 4] = bytes[ALPHABET + ((low >> shift) & 31)]!;
        }
        to += 4;
      }
    },
    fromDigits(from, count, to) {
      let [bits, bitCount, at] = [0, 0, 0];
      for (let digit; at < count && (digit = bytes[VALUES + bytes[from + at]!]! - 1) >= 0; at++) {
        bits = (bits << 5) | digit;
        if ((bitCount += 5) >= 8) bytes[to++] = bits >> (bitCount -= 8);
      }
      bytes[to] = bits << (8 - bitCount);
      return at;
    },
    crc: (from, count, previous) => crc32(bytes.subarray(from, from + count), previous) | 0,
  };
}

function load(): SealLoops {
  const { bytes, link } = kernel();
  digitCharacters().forEach((char, digit) => {
    bytes[ALPHABET + digit] = char;
    bytes[VALUES + char] = digit + 1;
  });
  if (!link) return portableLoops(bytes);
  bytes.set(new Uint8Array(crcTables(16).buffer), CRC_TABLES);
  const { toDigits, fromDigits, crc } = link(BINARY) as Linked;
  return {
    toDigits: (from, count, to) => void toDigits(from, count, to, ALPHABET),
    fromDigits: (from, count, to) => fromDigits(from, count, to, VALUES),
    crc,
  };
}

let loaded: SealLoops | undefined;

/**
 * Returns the loops, which are created on first use. They use WebAssembly SIMD if the kernel does.
 */
export function sealLoops(): SealLoops {
  return (loaded ??= load());
}
