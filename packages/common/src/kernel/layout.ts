/** The most characters per call of a loop: few enough that they stay in the processor's cache. */
export const STEP = 1 << 14;

/** Where the room for output begins. The input's is before it, with a gap for a last overshoot. */
export const OUTPUT = 2 * STEP + 64;

/** How many characters of output there is room for. */
export const OUTPUT_ROOM = 1 << 20;

/** The size of a kernel's memory, in WebAssembly's pages of 64 KiB. */
export const PAGES = Math.ceil((OUTPUT + 2 * OUTPUT_ROOM + 64) / 65536);

/**
 * The inner loops. Each converts `count` characters from offset 0 to offset `to`, and returns
 * the index of the first invalid one, or at least `count` if there is none.
 */
export interface Loops {
  readonly encodeUtf16: (count: number, to: number) => number;
  readonly encodeUtf8: (count: number, to: number) => number;
  readonly decodeUtf16: (count: number, to: number) => number;
  readonly decodeUtf8: (count: number, to: number) => number;
  /** Converts nothing: counts the line feeds among the first `count` bytes. */
  readonly countLines: (count: number) => number;
}
