import { SEAL_OPEN, toPair } from "../zalgo/marks.ts";

/** The marks for 0 to 31: all of combining class 230, and none with a decomposition. */
// prettier-ignore
export const DIGITS: readonly number[] = [
  0x300, 0x301, 0x302, 0x303, 0x304, 0x305, 0x306, 0x308, 0x309, 0x30b, 0x30c, 0x30d, 0x30e, 0x30f,
  0x310, 0x311, 0x312, 0x313, 0x314, 0x33d, 0x33e, 0x342, 0x346, 0x34a, 0x34b, 0x34c, 0x350, 0x351,
  0x352, 0x357, 0x35b, 0x36f,
];

/** The mark that ends a sealed cluster. */
const SEAL_CLOSE = 0x364;

/** The bytes of the CRC-32 that follows the payload. */
export const CRC_LENGTH = 4;

/** In {@link Spelling.values}: the closing mark. */
export const CLOSING = 0x40;
/** In {@link Spelling.values}: U+034F, which stream-safe normalisers insert. */
export const SKIPPED = 0x41;
const FOREIGN = 0xff;

/** A mark is one 16-bit cell in UTF-16 and in UTF-8 alike, so one loop serves both, with these. */
export interface Spelling {
  readonly open: number;
  readonly close: number;
  /** Each digit's cell. */
  readonly cells: Uint16Array;
  /** The two cells for each ten bits. */
  readonly cellPairs: Uint32Array;
  /** Each cell's digit, or a value above 31. */
  readonly values: Uint8Array;
}

function lazySpelling(cellOf: (mark: number) => number): () => Spelling {
  let spelling: Spelling | undefined;
  return () => {
    if (spelling) return spelling;
    const cells = Uint16Array.from(DIGITS, cellOf);
    const cellPairs = new Uint32Array(1024).map((_, i) => cells[i >> 5]! | (cells[i & 31]! << 16));
    const values = new Uint8Array(0x10000).fill(FOREIGN);
    cells.forEach((cell, digit) => (values[cell] = digit));
    values[cellOf(SEAL_CLOSE)] = CLOSING;
    values[cellOf(0x34f)] = SKIPPED;
    spelling = { open: cellOf(SEAL_OPEN), close: cellOf(SEAL_CLOSE), cells, cellPairs, values };
    return spelling;
  };
}

/** The spelling in a string. */
export const utf16Spelling = /* @__PURE__ */ lazySpelling((mark) => mark);

/** The spelling in bytes. */
export const utf8Spelling = /* @__PURE__ */ lazySpelling(toPair);
