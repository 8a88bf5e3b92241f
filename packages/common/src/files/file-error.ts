import { ZalgoError } from "../errors.ts";
import { printable } from "../text/printable.ts";

const CAUSES: Partial<Record<string, [cause: string, remedy: string]>> = {
  ENOENT: ["there is no such file or folder", "Check the path."],
  ENOTDIR: ["a part of the path is not a folder", "Check the path."],
  EISDIR: ["it is a folder", "Name a file."],
  EACCES: ["permission is denied", "Check its permissions, and those of its folder."],
  EBADF: ["that descriptor is not open", "Open it with a redirection in the shell."],
  ENOSPC: ["the disk is full", "Free some space."],
  EEXIST: ["it already exists", "Pass { force: true } to replace it."],
};

/**
 * Thrown if a file cannot be read or written. `code` is the system's error code, such as `ENOENT`.
 */
export class FileError extends ZalgoError {
  override readonly name: string = "FileError";
  /** The path as the caller gave it. */
  readonly path: string;

  constructor(action: "read" | "write", path: string, cause: unknown) {
    const code = (cause as { code?: string } | undefined)?.code ?? "EIO";
    const [why, remedy] = CAUSES[code] ?? [
      `the system reports ${code}`,
      "Check the path and the disk.",
    ];
    super({ code, reason: `Cannot ${action} ${printable(path)}: ${why}`, remedy }, undefined, {
      cause,
    });
    this.path = path;
  }
}

/** Awaits a file system call, and converts its failure to a {@link FileError}. */
export async function attempt<T>(
  action: "read" | "write",
  path: string,
  call: Promise<T>,
): Promise<T> {
  try {
    return await call;
  } catch (cause) {
    throw new FileError(action, path, cause);
  }
}
