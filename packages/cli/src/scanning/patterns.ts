// Paths and patterns as a .gitignore has them.
import { isAbsolute, relative, resolve, sep } from "node:path";
import ignore, { type Ignore } from "ignore";

const UPWARDS = /^(?:\.\.(?:\/|$))+/;

/** `path` as seen from `folder`, with forward slashes on every system. */
export function nameIn(folder: string, path: string): string {
  return relative(folder, resolve(path)).replaceAll(sep, "/");
}

/** Whether `path` is `folder` or is inside it. */
export function isWithin(folder: string, path: string): boolean {
  const name = nameIn(folder, path);
  return !UPWARDS.test(name) && !isAbsolute(name);
}

/** An empty set of patterns. */
export function newPatterns(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

/**
 * A test of whether `patterns`, as in a `.gitignore` in `folder`, match a path. The way to a path
 * outside `folder` is not part of its name, or `.*` would match `..`. Such a path counts from
 * `outside`, unless a pattern spells the way out.
 */
export function matcher(
  patterns: readonly string[],
  folder: string,
): (path: string, outside?: string) => boolean {
  if (patterns.length === 0) return () => false;
  const rules = newPatterns().add(patterns);
  const spelledOut = newPatterns().add(patterns.filter((pattern) => /^!?\/?\.\.\//.test(pattern)));
  return (path, outside) => {
    const matches = (set: Ignore, name: string): boolean =>
      name !== "" && set.ignores(path.endsWith(sep) ? `${name}/` : name);
    const name = nameIn(folder, path);
    if (!UPWARDS.test(name)) return path !== "-" && matches(rules, name);
    const own = outside === undefined ? name : nameIn(outside, path);
    return path !== "-" && (matches(spelledOut, name) || matches(rules, own.replace(UPWARDS, "")));
  };
}
