// Temporary files that are deleted after an error or Ctrl-C.
import { rmSync } from "node:fs";
import { sep } from "node:path";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const drafts = new Set<Buffer>();

function removeDrafts(): void {
  for (const draft of drafts) rmSync(draft, { force: true });
}

function onSignal(signal: NodeJS.Signals): void {
  // If the program has its own handler, that decides whether to exit. The "exit" listener cleans
  // up.
  if (process.listenerCount(signal) > 1) return;
  removeDrafts();
  listen("off");
  process.kill(process.pid, signal);
}

function listen(method: "on" | "off"): void {
  process[method]("exit", removeDrafts);
  for (const signal of SIGNALS) process[method](signal, onSignal);
}

/**
 * Yields one temporary file name in `folder`. Use it in a `for...of` loop: the file is deleted when
 * the loop body ends, even by an exception.
 */
export function draftIn(folder: string | Buffer): Generator<Buffer> {
  const name = Buffer.from(`${sep}.zalgo-${crypto.randomUUID()}.tmp`);
  return deletedAfterUse(Buffer.concat([Buffer.from(folder), name]));
}

/** Like {@link draftIn}, for a file whose name is given. */
export function* deletedAfterUse(draft: Buffer): Generator<Buffer> {
  if (drafts.size === 0) listen("on");
  drafts.add(draft);
  try {
    yield draft;
  } finally {
    try {
      rmSync(draft, { force: true });
    } catch {
      // The file could not be created either, and that error is more useful than this one.
    }
    drafts.delete(draft);
    if (drafts.size === 0) listen("off");
  }
}
