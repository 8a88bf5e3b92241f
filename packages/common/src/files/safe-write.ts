import { constants, write, type Stats } from "node:fs";
import {
  link,
  lstat,
  open,
  readlink,
  realpath,
  rename,
  stat,
  type FileHandle,
} from "node:fs/promises";
import { basename, dirname, isAbsolute, join } from "node:path";
import { promisify } from "node:util";
import { ZalgoError } from "../errors.ts";
import { printable } from "../text/printable.ts";
import type { Chunks } from "./chunks.ts";
import { checkDescriptor, descriptorAt } from "./descriptors.ts";
import { draftIn } from "./drafts.ts";
import { attempt, FileError } from "./file-error.ts";

/** A path as its bytes, a character to a byte, so that `node:path` can work on one that is not UTF-8. */
type RawPath = string;

const bytesOf = (path: RawPath): Buffer => Buffer.from(path, "latin1");
const absent = (): undefined => undefined;

/** As in Linux, more links in a row than this are a loop. */
const MOST_LINKS = 40;

/**
 * Where the links from `path` lead: to a file, which need not exist, or to a descriptor of this
 * process.
 */
async function destinationOf(path: RawPath): Promise<RawPath | number> {
  for (let count = 0; count < MOST_LINKS; count++) {
    // A link's text counts from the folder that it is really in.
    const folder = await realpath(bytesOf(dirname(path)), "latin1");
    const real = join(folder, basename(path));
    const fd = descriptorAt(real);
    if (fd !== undefined) return fd;
    const next = await readlink(bytesOf(real), "latin1").catch(absent);
    if (next === undefined) return /[\\/]$/.test(path) ? path : real;
    path = isAbsolute(next) ? next : `${folder}/${next}`;
  }
  throw Object.assign(new Error("Too many links"), { code: "ELOOP" });
}

type Write = (chunk: Uint8Array, offset: number) => Promise<{ bytesWritten: number }>;

async function writeAll(writePart: Write, path: string, chunks: Chunks): Promise<void> {
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length;)
      at += (await attempt("write", path, writePart(chunk, at))).bytesWritten;
  }
}

async function fill(
  file: FileHandle,
  path: string,
  chunks: Chunks,
  finish?: () => Promise<void>,
): Promise<void> {
  try {
    await writeAll((chunk, at) => file.write(chunk, at), path, chunks);
    await finish?.();
  } finally {
    await attempt("write", path, file.close());
  }
}

/** Fills a draft that only its owner can read. */
export async function writeDraft(draft: string, chunks: Chunks): Promise<void> {
  await fill(await attempt("write", draft, open(draft, "wx", 0o600)), draft, chunks);
}

/** Gives the draft the target's name, unless something has taken that name meanwhile. */
async function claim(draft: Buffer, target: Buffer): Promise<void> {
  try {
    await link(draft, target);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") throw error;
    // Not every file system has hard links.
    await rename(draft, target);
  }
}

/** Gives a draft the owner, the group and the mode of the file that it replaces, as far as it may. */
async function inherit(file: FileHandle, path: string, { uid, gid, mode }: Stats): Promise<void> {
  // Only root may give a file away, but any member of a group may give it that group.
  await file
    .chown(uid, gid)
    .catch(() => file.chown(-1, gid))
    .catch(absent);
  const now = await file.stat();
  if ((mode & 0o4000 && now.uid !== uid) || (mode & 0o2000 && now.gid !== gid)) {
    const reason = `${printable(path)} runs as its owner or its group, which a new file would not have`;
    throw new ZalgoError({ code: "setuid", reason, remedy: "Do this as its owner." });
  }
  // Last, since both writing and chown clear the setuid bit. Some file systems have no modes.
  await file.chmod(mode).catch(absent);
}

/**
 * Writes a file beside `given` and renames it, so that a failure or Ctrl-C leaves the old one whole
 * and nothing else behind. A replaced file keeps its mode and its group, and a symbolic link stays one.
 */
export async function writeSafely(
  given: string | Buffer,
  chunks: Chunks,
  force: boolean,
): Promise<void> {
  const path = String(given);
  const destination = await attempt(
    "write",
    path,
    destinationOf(Buffer.from(given).toString("latin1")),
  );
  if (typeof destination === "number") checkDescriptor("write", path, destination);
  const existing = await stat(given).catch(absent);
  if (typeof destination === "number" && !existing?.isFIFO() && !existing?.isCharacterDevice()) {
    // Opening /dev/stdout again would lose the place that the shell gave it in a file.
    return writeAll((chunk, at) => promisify(write)(destination, chunk, at), path, chunks);
  }
  if (typeof destination === "number" || (existing && !existing.isFile())) {
    // A device or a pipe has no content to lose, and must not be renamed over.
    return fill(await attempt("write", path, open(given, constants.O_WRONLY)), path, chunks);
  }
  if (!force && (await lstat(given).catch(absent)))
    throw new FileError("write", path, { code: "EEXIST" });
  for (const draft of draftIn(bytesOf(dirname(destination)))) {
    const file = await attempt("write", path, open(draft, "wx", existing ? 0o600 : 0o666));
    await fill(file, path, chunks, existing && (() => inherit(file, path, existing)));
    await attempt("write", path, (force ? rename : claim)(draft, bytesOf(destination)));
  }
}
