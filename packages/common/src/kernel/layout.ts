/** The most characters per call of a loop: few enough that they stay in the processor's cache. */
export const STEP = 1 << 14;

/** Where the room for output begins. The input's is before it, with a gap for a last overshoot. */
export const OUTPUT = 2 * STEP + 64;

/** How many characters of output there is room for: those of 1 MiB, also if it is sealed. */
export const OUTPUT_ROOM = 7 << 18;

/** Where the room for output has ended, and a page begins that keeps what is put in it. */
export const SPARE = 0x390000;

/** The size of a kernel's memory, in WebAssembly's pages of 64 KiB. */
export const PAGES = SPARE / 65536 + 1;

/**
 * The inner loops. Each converts `count` characters from offset 0 to offset `to`, and returns
 * the index of the first invalid one, or at least `count` if there is none.
 */
export interface Loops {
  readonly encodeUtf16: (count: number, to: number) => number;
  readonly encodeUtf8: (count: number, to: number) => number;
  /** These two read from offset `from`. They may write over what they have read. */
  readonly decodeUtf16: (count: number, to: number, from: 0) => number;
  readonly decodeUtf8: (count: number, to: number, from: number) => number;
  /** Converts nothing: counts the line feeds among the first `count` bytes. */
  readonly countLines: (count: number) => number;
  /** Converts nothing: gives 1 if the `count` bytes at `from` are ASCII. It blanks the 16 after them. */
  readonly isAscii: (from: number, count: number) => number;
}
