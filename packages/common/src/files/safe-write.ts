import { rmSync, type Stats } from "node:fs";
import { link, lstat, open, realpath, rename, stat, type FileHandle } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Chunks } from "./chunks.ts";
import { attempt, FileError } from "./file-error.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const drafts = new Set<string>();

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
export function* draftIn(folder: string): Generator<string> {
  const draft = join(folder, `.zalgo-${crypto.randomUUID()}.tmp`);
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

async function writeAll(file: FileHandle, path: string, chunks: Chunks): Promise<void> {
  try {
    for await (const chunk of chunks) {
      for (let at = 0; at < chunk.length;) {
        at += (await attempt("write", path, file.write(chunk, at))).bytesWritten;
      }
    }
  } finally {
    await attempt("write", path, file.close());
  }
}

/** Fills a draft that only its owner can read. */
export async function writeDraft(draft: string, chunks: Chunks): Promise<void> {
  await writeAll(await attempt("write", draft, open(draft, "wx", 0o600)), draft, chunks);
}

/** Gives the draft the target's name, unless something has taken that name meanwhile. */
async function claim(draft: string, target: string): Promise<void> {
  try {
    await link(draft, target);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") throw error;
    // Not every file system has hard links.
    await rename(draft, target);
  }
}

async function inherit(file: FileHandle, { uid, gid, mode }: Stats): Promise<void> {
  // Only root may give a file away, and some file systems have no modes.
  await file.chown(uid, gid).catch(() => undefined);
  await file.chmod(mode).catch(() => undefined);
}

/**
 * Writes a file beside `path` and renames it, so that a failure or Ctrl-C leaves the old one whole
 * and nothing else behind. A replaced file keeps its mode, and a symbolic link stays one.
 */
export async function writeSafely(path: string, chunks: Chunks, force: boolean): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (existing && !existing.isFile()) {
    // A device or a pipe has no content to lose, and must not be renamed over.
    await writeAll(await attempt("write", path, open(path, "w")), path, chunks);
    return;
  }
  if (!force && (await lstat(path).catch(() => undefined))) {
    throw new FileError("write", path, { code: "EEXIST" });
  }
  const target = existing ? await attempt("write", path, realpath(path)) : path;
  for (const draft of draftIn(dirname(target))) {
    const file = await attempt("write", path, open(draft, "wx", existing ? 0o600 : 0o666));
    if (existing) await inherit(file, existing);
    await writeAll(file, path, chunks);
    await attempt("write", path, force ? rename(draft, target) : claim(draft, target));
  }
}
