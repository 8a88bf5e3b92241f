import type { ByteSource } from "@zalgo/carriers/files";
import type { Chunks } from "@zalgo/common/files/internal";
import type { Output, Streams } from "./streams.ts";

/** Work that finishes sooner than this shows no progress bar. */
const FIRST_DRAW_MS = 500;
const REDRAW_MS = 100;
const BAR_WIDTH = 24;
/** A smaller file is read too quickly to need a bar of its own. */
const LARGE_FILE = 2 ** 22;

/** A progress bar. It is drawn only on a terminal. */
export class Progress {
  readonly #output: Output;
  readonly #isWanted: boolean;
  #nextDraw = Date.now() + FIRST_DRAW_MS;
  #isDrawn = false;

  constructor({ stderr, isQuiet }: Pick<Streams, "stderr" | "isQuiet">) {
    this.#output = stderr;
    this.#isWanted = stderr.isTTY === true && !isQuiet;
  }

  /** Draws the bar, unless it was drawn recently. Without a total, only the label is shown. */
  show(done: number, total: number | undefined, label: () => string): void {
    if (!this.#isWanted || Date.now() < this.#nextDraw) return;
    const share = Math.min(1, done / (total || 1));
    const bar = `[${"#".repeat(share * BAR_WIDTH).padEnd(BAR_WIDTH, "-")}] ${Math.floor(100 * share)}%`;
    const line = total ? `${bar} ${label()}` : `${label()} read`;
    // A line that wraps could not be erased.
    this.#output.write(`\r\x1b[K${line.slice(0, (this.#output.columns || 80) - 1)}`);
    this.#nextDraw = Date.now() + REDRAW_MS;
    this.#isDrawn = true;
  }

  /** Returns `file`, and shows where in it each read is, if it is large. */
  reading<File extends ByteSource>(file: File, label: () => string): File {
    if (!this.#isWanted || file.length < LARGE_FILE) return file;
    const read = (start: number, end: number): Uint8Array => {
      this.show(start, file.length, label);
      return file.read(start, end);
    };
    return { ...file, read };
  }

  /** Erases the bar, so that something else can be printed. */
  clear(): void {
    if (this.#isDrawn) this.#output.write("\r\x1b[K");
    this.#isDrawn = false;
  }
}

/** Passes `chunks` through, and shows their progress. */
export async function* withProgress(
  chunks: Chunks,
  total: number | undefined,
  io: Pick<Streams, "stderr" | "isQuiet">,
): AsyncGenerator<Uint8Array> {
  const progress = new Progress(io);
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
