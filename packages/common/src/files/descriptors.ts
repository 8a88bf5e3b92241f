// Validates paths such as /dev/fd/7. Node opens descriptors for itself at startup, so a descriptor
// can exist although the user's shell never opened it. Data written to it would be lost.
import { fstatSync, readdirSync, writeSync, type Stats } from "node:fs";
import { EMPTY } from "../bytes/buffers.ts";
import { FileError } from "./file-error.ts";

/** Returns the descriptor number if `path` names a file descriptor of this process. */
export function descriptorAt(path: string): number | undefined {
  const [, owner, fd] = /^\/(dev|proc\/\w+)\/fd\/(\d+)$/.exec(path) ?? [];
  return ["dev", "proc/self", `proc/${process.pid}`].includes(owner ?? "") ? Number(fd) : undefined;
}

function statsOf(fd: number): Stats | undefined {
  try {
    return fstatSync(fd);
  } catch {
    return undefined;
  }
}

function isWritable(fd: number): boolean {
  try {
    return writeSync(fd, EMPTY) === 0;
  } catch (error) {
    return !["EBADF", "EINVAL"].includes((error as NodeJS.ErrnoException).code ?? "");
  }
}

/**
 * Returns whether this process has both ends of a pipe open, which marks it as one of Node's own.
 */
function holdsBothEnds(fd: number, { dev, ino }: Stats): boolean {
  return readdirSync("/dev/fd").some((name) => {
    const other = statsOf(Number(name));
    return other?.dev === dev && other.ino === ino && isWritable(Number(name)) !== isWritable(fd);
  });
}

function isInherited(fd: number): boolean {
  const stats = statsOf(fd);
  if (stats?.isFIFO()) return !holdsBothEnds(fd, stats);
  // Event queues and counters, which Node also opens, have no file type.
  return stats !== undefined && (stats.mode & 0o170000) !== 0;
}

/** Throws unless descriptor `fd` was inherited from the parent process and allows `action`. */
export function checkDescriptor(action: "read" | "write", path: string, fd: number): void {
  if (!isInherited(fd) || (action === "write" && !isWritable(fd)))
    throw new FileError(action, path, { code: "EBADF" });
}
