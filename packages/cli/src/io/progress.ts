import type { Chunks } from "@zalgo/common/files/internal";
import type { Output } from "./streams.ts";

/** Work that ends sooner than this gets no bar. */
const FIRST_DRAW_MS = 500;
const REDRAW_MS = 100;
const BAR_WIDTH = 24;

function bar(done: number, total: number | undefined): string {
  const amount = `${(done / 2 ** 20).toFixed(1)} MiB`;
  if (!total) return `${amount} read`;
  const share = Math.min(1, done / total);
  const filled = "#".repeat(share * BAR_WIDTH).padEnd(BAR_WIDTH, "-");
  return `[${filled}] ${Math.floor(100 * share)}% ${amount}`;
}

/** Passes `chunks` on, and shows on `terminal` how far they have come. */
export async function* withProgress(
  chunks: Chunks,
  total: number | undefined,
  terminal: Output,
): AsyncGenerator<Uint8Array> {
  let nextDraw = Date.now() + FIRST_DRAW_MS;
  let drawn = false;
  let done = 0;
  try {
    for await (const chunk of chunks) {
      done += chunk.length;
      if (Date.now() >= nextDraw) {
        terminal.write(`\r\x1b[K${bar(done, total)}`);
        nextDraw = Date.now() + REDRAW_MS;
        drawn = true;
      }
      yield chunk;
    }
  } finally {
    if (drawn) terminal.write("\r\x1b[K");
  }
}
