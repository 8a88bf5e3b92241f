// Questions about paths on the disk.
import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  readdirSync,
  realpathSync,
  statSync,
} from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { systemPath } from "../../io/lossless.ts";

/**
 * Returns whether `path` is a folder. An inaccessible path gives false, and reading it then reports
 * the error.
 */
export function isFolder(path: string): boolean {
  try {
    return path !== "-" && statSync(systemPath(path)).isDirectory();
  } catch {
    return false;
  }
}

/** Returns whether `path` is a folder with nothing in it, such as a submodule that is not checked out. */
export function isEmptyFolder(path: string): boolean {
  try {
    return readdirSync(systemPath(path)).length === 0;
  } catch {
    return false;
  }
}

/** Sorts names in the order of a depth-first walk. */
export function inWalkOrder(names: readonly string[]): string[] {
  return names
    .map((name) => name.replaceAll("/", "\0"))
    .sort()
    .map((key) => key.replaceAll("\0", "/"));
}

/**
 * Returns whether `path` is a folder, and not a link to one. An inaccessible path gives true, so
 * that listing it reports the error.
 */
export function isRealFolder(path: string): boolean {
  try {
    return lstatSync(systemPath(path), { throwIfNoEntry: false })?.isDirectory() ?? false;
  } catch {
    return true;
  }
}

/**
 * Returns a test for whether the parents of a name under `top` are real folders. A tracked folder
 * may be outside a sparse checkout, or have been replaced by a link or a file.
 */
export function realParentsUnder(top: string): (name: string) => boolean {
  const known = new Map([[".", true]]);
  function isReal(folder: string): boolean {
    if (!known.has(folder))
      known.set(folder, isReal(dirname(folder)) && isRealFolder(join(top, folder)));
    return known.get(folder)!;
  }
  return (name) => isReal(dirname(name));
}

/**
 * Returns the absolute path with links resolved, which is how git reports it. The path need not
 * exist.
 */
export function realPath(path: string): string {
  // Only the native function leaves `..` to the file system.
  if (existsSync(path)) return realpathSync.native(path);
  const parent = dirname(path);
  return parent === path ? resolve(path) : join(realPath(parent), basename(path));
}

const UP_TO_LAST_STEP_UP =
  sep === "/" ? /^(?:.*\/)?\.\.(?=\/|$)/s : /^(?:.*[\\/])?\.\.(?=[\\/]|$)/s;

/**
 * Returns a path to the same file that the functions of `node:path` cannot get wrong. They drop
 * `link/..`, whereas the file system goes to the parent of the link's target.
 */
export function unambiguous(path: string): string {
  const [folder] = UP_TO_LAST_STEP_UP.exec(path) ?? [];
  if (folder === undefined || !existsSync(folder)) return path;
  const real = realPath(folder);
  if (real === realPath(resolve(folder))) return path;
  return (isAbsolute(path) ? real : relative("", real) || ".") + path.slice(folder.length);
}

/** Returns whether the entries of `folder` can be opened. One that does not exist has none to miss. */
export function isSearchable(folder: string): boolean {
  try {
    accessSync(systemPath(folder), constants.X_OK);
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "EACCES";
  }
}
