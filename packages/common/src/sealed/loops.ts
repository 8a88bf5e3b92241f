// The inner loops of sealed clusters, which work in the spare part of the kernel's memory.
import { crc32, crcTables } from "../bytes/crc32.ts";
import { kernel } from "../kernel/kernel.ts";
import { SPARE, STEP } from "../kernel/layout.ts";
import { digitCharacters } from "./alphabet.ts";
import { BINARY } from "./base32.generated.ts";

/** The most bytes in a block: with a CRC after them, their digits are one step of the kernel. */
export const BLOCK = (STEP / 16) * 10 - 10;

/** base32.wat has this address built in. */
const CRC_TABLES = SPARE;
const ALPHABET = CRC_TABLES + 16 * 1024;
const VALUES = ALPHABET + 32;

/** Where a block of bytes stands. */
export const BYTES = VALUES + 128;
/** Where a block's digits stand in reading, as ASCII. There is room for 16 more before them. */
export const CHARACTERS = BYTES + STEP;

/**
 * Addresses are those of the kernel's memory. The first two functions may read and write up to one
 * step past their end.
 */
export interface SealLoops {
  /** Spells `count` bytes, and the bytes after them up to a whole digit, in base 32. */
  readonly toDigits: (from: number, count: number, to: number) => void;
  /**
   * Turns base 32 digits back into bytes. Returns the index of the first character that is no
   * digit, or at least `count`.
   */
  readonly fromDigits: (from: number, count: number, to: number) => number;
  /** Continues the CRC-32 `previous`. */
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

/** The loops, set up on first use: in WebAssembly SIMD if the kernel is. */
export function sealLoops(): SealLoops {
  return (loaded ??= load());
}
