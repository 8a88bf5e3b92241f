// The way from the root of a value to one of its parts.
import { DecodeError } from "@zalgo/common";
import type { Problem } from "@zalgo/common/internal";

/** A key or an index. */
export type Key = string | number;

/** A linked list, so that the paths of many strings share their start. The root's is `undefined`. */
export type Path =
  { readonly parent: Path; readonly key: Key; readonly length: number } | undefined;

/** Returns the path of the part at `key`. */
export function pathInto(parent: Path, key: Key): Path {
  return { parent, key, length: (parent?.length ?? 0) + 1 };
}

/** Returns the keys of a path, from the root. */
export function keysOf(path: Path): Key[] {
  const keys: Key[] = [];
  for (let step = path; step; step = step.parent) keys.push(step.key);
  return keys.reverse();
}

/** Runs `work` on the part at `path`, and adds that path to its error. */
export function at<T>(path: Path, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof DecodeError ? errorAt(error, path, error.index) : error;
  }
}

/** Creates an error for the part at `path`. */
export function errorAt(problem: Problem, path: Path, index = 0): DecodeError {
  return new DecodeError(problem, index, keysOf(path));
}
