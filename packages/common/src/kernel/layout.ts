/** The most characters per call of a loop. It is small enough that they stay in the CPU cache. */
export const STEP = 1 << 14;

/**
 * The offset of the output area. The input area comes first, with a gap because loops overshoot.
 */
export const OUTPUT = 2 * STEP + 64;

/** The size of the output area in characters. It holds the cluster for 1 MiB, even a sealed one. */
export const OUTPUT_ROOM = 7 << 18;

/** The offset of the page after the output area. Data stored there survives calls of the loops. */
export const SPARE = 0x390000;

/** The size of the kernel's memory, in WebAssembly pages of 64 KiB. */
export const PAGES = SPARE / 65536 + 1;

/**
 * The codec's inner loops. Each conversion reads `count` characters at offset 0 and writes at
 * offset `to`. It returns the index of the first invalid character, or at least `count` if all are
 * valid.
 */
export interface Loops {
  readonly encodeUtf16: (count: number, to: number) => number;
  readonly encodeUtf8: (count: number, to: number) => number;
  /** The two decoders read at offset `from`. Their output may overwrite their input. */
  readonly decodeUtf16: (count: number, to: number, from: 0) => number;
  readonly decodeUtf8: (count: number, to: number, from: number) => number;
  /** Counts the line feeds in the first `count` bytes. */
  readonly countLines: (count: number) => number;
  /** Returns 1 if the `count` bytes at `from` are ASCII. It zeroes the 16 bytes after them. */
  readonly isAscii: (from: number, count: number) => number;
}
