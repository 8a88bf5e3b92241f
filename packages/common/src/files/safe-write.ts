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
import { deviceAt } from "./devices.ts";
import { draftIn } from "./drafts.ts";
import { attempt, FileError } from "./file-error.ts";

/** A path with one character per byte, so that `node:path` can handle names that are not UTF-8. */
type RawPath = string;

const bytesOf = (path: RawPath): Buffer => Buffer.from(path, "latin1");
const absent = (): undefined => undefined;

/** The limit that Linux uses to detect a loop of symbolic links. */
const MOST_LINKS = 40;

/** Follows symbolic links. Returns the final path, which need not exist, or a descriptor number. */
async function destinationOf(path: RawPath): Promise<RawPath | number> {
  for (let count = 0; count < MOST_LINKS; count++) {
    // A relative link is resolved from the real path of its folder.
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

/** Writes `chunks` to a new temporary file that only its owner can read. */
export async function writeDraft(draft: string, chunks: Chunks): Promise<void> {
  await fill(await attempt("write", draft, open(draft, "wx", 0o600)), draft, chunks);
}

/** Moves the temporary file to `target`. Unlike `rename`, `link` fails if the target now exists. */
async function claim(draft: Buffer, target: Buffer): Promise<void> {
  try {
    await link(draft, target);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") throw error;
    // Not every file system has hard links.
    await rename(draft, target);
  }
}

/** Copies the owner, group and mode of the replaced file, as far as permissions allow. */
async function inherit(file: FileHandle, path: string, { uid, gid, mode }: Stats): Promise<void> {
  // Only root can change the owner, but any member of a group can set that group.
  await file
    .chown(uid, gid)
    .catch(() => file.chown(-1, gid))
    .catch(absent);
  const now = await file.stat();
  if ((mode & 0o4000 && now.uid !== uid) || (mode & 0o2000 && now.gid !== gid)) {
    const reason = `${printable(path)} is setuid or setgid, and replacing it would change its owner or group`;
    throw new ZalgoError({
      code: "setuid",
      reason,
      remedy: "Run the command as the file's owner.",
    });
  }
  // The mode is set last, because writing and chown clear the setuid bit. Some file systems have no
  // modes.
  await file.chmod(mode).catch(absent);
}

/** Returns whether `path` is a file that its owner can run. */
export async function isExecutable(path: string): Promise<boolean> {
  const stats = await stat(path).catch(absent);
  return stats !== undefined && stats.isFile() && (stats.mode & 0o100) !== 0;
}

/** The mode of a new file for each kind of access, before the umask applies. */
const MODES = { usual: 0o666, executable: 0o777, private: 0o600 } as const;

/** Flushes the names in a folder to the disk. Windows and some file systems cannot do that. */
async function flushFolder(folder: Buffer): Promise<void> {
  try {
    const handle = await open(folder);
    await handle.sync().finally(() => handle.close());
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (!["EACCES", "EINVAL", "EISDIR", "ENOTSUP", "EPERM"].includes(code)) throw error;
  }
}

/** How {@link writeSafely} writes a file. */
export interface WriteOptions {
  /** Replace the file if it exists. */
  readonly force?: boolean | undefined;
  /** An `executable` file can also be run, and only its owner can read a `private` one. */
  readonly access?: keyof typeof MODES;
  /** Return only when the file and its name are on the disk, so that they survive a power cut. */
  readonly durable?: boolean;
}

/**
 * Writes a file atomically, by writing a temporary file next to it and renaming that. After an
 * error or Ctrl-C, the old file is intact. A replaced file keeps its mode and group, and symbolic
 * links are followed.
 */
export async function writeSafely(
  given: string | Buffer,
  chunks: Chunks,
  { force = false, access = "usual", durable = false }: WriteOptions,
): Promise<void> {
  const path = String(given);
  const writeDirectly = async (device: string | Buffer): Promise<void> =>
    fill(await attempt("write", path, open(device, constants.O_WRONLY)), path, chunks);
  const device = deviceAt(path);
  if (device) return writeDirectly(device);
  const destination = await attempt(
    "write",
    path,
    destinationOf(Buffer.from(given).toString("latin1")),
  );
  if (typeof destination === "number") checkDescriptor("write", path, destination);
  const existing = await stat(given).catch(absent);
  if (typeof destination === "number" && !existing?.isFIFO() && !existing?.isCharacterDevice()) {
    // Reopening /dev/stdout would lose the file position that the shell's redirection set.
    return writeAll((chunk, at) => promisify(write)(destination, chunk, at), path, chunks);
  }
  if (typeof destination === "number" || (existing && !existing.isFile())) {
    // A device or a pipe is written directly, because renaming would replace it with a regular
    // file.
    return writeDirectly(given);
  }
  if (!force && (await lstat(given).catch(absent)))
    throw new FileError("write", path, { code: "EEXIST" });
  // Whoever may read the replaced file may then run it.
  if (existing && access === "executable") existing.mode |= (existing.mode & 0o444) >> 2;
  if (existing && access === "private") existing.mode = MODES.private;
  const folder = bytesOf(dirname(destination));
  for (const draft of draftIn(folder)) {
    const file = await attempt(
      "write",
      path,
      open(draft, "wx", MODES[existing ? "private" : access]),
    );
    await fill(file, path, chunks, async () => {
      if (existing) await inherit(file, path, existing);
      if (durable) await attempt("write", path, file.sync());
    });
    await attempt("write", path, (force ? rename : claim)(draft, bytesOf(destination)));
  }
  if (durable) await attempt("write", path, flushFolder(folder));
}
