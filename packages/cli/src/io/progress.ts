import type { Chunks } from "@zalgo/common/files/internal";
import type { Output } from "./streams.ts";

/** Work that finishes sooner than this shows no progress bar. */
const FIRST_DRAW_MS = 500;
const REDRAW_MS = 100;
const BAR_WIDTH = 24;

/** A progress bar. It is drawn only on a terminal. */
export class Progress {
  readonly #output: Output;
  #nextDraw = Date.now() + FIRST_DRAW_MS;
  #isDrawn = false;

  constructor(output: Output) {
    this.#output = output;
  }

  /** Draws the bar, unless it was drawn recently. Without a total, only the label is shown. */
  show(done: number, total: number | undefined, label: () => string): void {
    if (!this.#output.isTTY || Date.now() < this.#nextDraw) return;
    const share = Math.min(1, done / (total || 1));
    const bar = `[${"#".repeat(share * BAR_WIDTH).padEnd(BAR_WIDTH, "-")}] ${Math.floor(100 * share)}%`;
    this.#output.write(`\r\x1b[K${total ? `${bar} ${label()}` : `${label()} read`}`);
    this.#nextDraw = Date.now() + REDRAW_MS;
    this.#isDrawn = true;
  }

  /** Erases the bar, so that something else can be printed. */
  clear(): void {
    if (this.#isDrawn) this.#output.write("\r\x1b[K");
    this.#isDrawn = false;
  }
}

/** Passes `chunks` through, and shows their progress on `terminal`. */
export async function* withProgress(
  chunks: Chunks,
  total: number | undefined,
  terminal: Output,
): AsyncGenerator<Uint8Array> {
  const progress = new Progress(terminal);
  let done = 0;
  try {
    for await (const chunk of chunks) {
      progress.show((done += chunk.length), total, () => `${(done / 2 ** 20).toFixed(1)} MiB`);
      yield chunk;
    }
  } finally {
    progress.clear();
  }
}
