// Paths such as /dev/fd/7. Node opens descriptors for its own use as it starts, so one that the
// user's shell never opened may still exist, and would swallow whatever is written to it.
import { fstatSync, readdirSync, writeSync, type Stats } from "node:fs";
import { EMPTY } from "../bytes/buffers.ts";
import { FileError } from "./file-error.ts";

/** The number of the descriptor of this process that `path` names, if it names one. */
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

/** Whether this process holds both ends of the pipe, as it does only for Node's own pipes. */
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

/** Refuses the descriptor `fd`, which `path` names, unless the caller opened it for `action`. */
export function checkDescriptor(action: "read" | "write", path: string, fd: number): void {
  if (!isInherited(fd) || (action === "write" && !isWritable(fd)))
    throw new FileError(action, path, { code: "EBADF" });
}
