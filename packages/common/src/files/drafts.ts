// Temporary files that neither a failure nor Ctrl-C leaves behind.
import { rmSync } from "node:fs";
import { sep } from "node:path";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const drafts = new Set<Buffer>();

function removeDrafts(): void {
  for (const draft of drafts) rmSync(draft, { force: true });
}

function onSignal(signal: NodeJS.Signals): void {
  // A program with a handler of its own decides for itself. If it exits, "exit" cleans up.
  if (process.listenerCount(signal) > 1) return;
  removeDrafts();
  listen("off");
  process.kill(process.pid, signal);
}

function listen(method: "on" | "off"): void {
  process[method]("exit", removeDrafts);
  for (const signal of SIGNALS) process[method](signal, onSignal);
}

/** The name for a new file in `folder`, for one turn of a loop. However that ends, it is removed. */
export function* draftIn(folder: string | Buffer): Generator<Buffer> {
  const draft = Buffer.concat([
    Buffer.from(folder),
    Buffer.from(`${sep}.zalgo-${crypto.randomUUID()}.tmp`),
  ]);
  if (drafts.size === 0) listen("on");
  drafts.add(draft);
  try {
    yield draft;
  } finally {
    try {
      rmSync(draft, { force: true });
    } catch {
      // It could not be created either, and that error says more.
    }
    drafts.delete(draft);
    if (drafts.size === 0) listen("off");
  }
}
