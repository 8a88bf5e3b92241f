// Paths and patterns as a .gitignore has them.
import { relative, resolve, sep } from "node:path";
import ignore, { type Ignore } from "ignore";

/** `path` as seen from `folder`, with forward slashes on every system. */
export function nameIn(folder: string, path: string): string {
  return relative(folder, resolve(path)).replaceAll(sep, "/");
}

/** An empty set of patterns. */
export function newPatterns(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

/** A test of whether `patterns`, as in a `.gitignore` in `folder`, match a path. */
export function matcher(patterns: readonly string[], folder: string): (path: string) => boolean {
  if (patterns.length === 0) return () => false;
  const rules = newPatterns().add(patterns);
  return (path) => {
    const name = nameIn(folder, path);
    return path !== "-" && name !== "" && rules.ignores(path.endsWith(sep) ? `${name}/` : name);
  };
}
