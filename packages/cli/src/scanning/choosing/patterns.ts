// Matches paths against patterns in .gitignore syntax.
import { isAbsolute, relative, resolve, sep } from "node:path";
import ignore, { type Ignore } from "ignore";

const UPWARDS = /^(?:\.\.(?:\/|$))+/;

/** Returns `path` relative to `folder`, with forward slashes on every system. */
export function nameIn(folder: string, path: string): string {
  return relative(folder, resolve(path)).replaceAll(sep, "/");
}

/** Returns whether `path` is `folder` or is inside it. */
export function isWithin(folder: string, path: string): boolean {
  const name = nameIn(folder, path);
  return !UPWARDS.test(name) && !isAbsolute(name);
}

/**
 * Converts a pattern from the command line, which is often a path as the shell completes it. On
 * Windows, a backslash is then a separator, unless it escapes a bracket, `#` or `!`.
 */
export function typedPattern(pattern: string): string {
  const portable = process.platform === "win32" ? pattern.replace(/\\(?![[\]#!])/g, "/") : pattern;
  return portable.replace(/^(!?)\.\//, "$1/");
}

/** Creates an empty set of patterns. */
export function newPatterns(): Ignore {
  return ignore({ ignorecase: false, allowRelativePaths: true });
}

/**
 * Returns a test for whether `patterns`, read as a `.gitignore` in `folder`, match a path.
 *
 * A path outside `folder` is matched relative to `outside`, because `.*` would otherwise match its
 * leading `..`. Only patterns that start with `../` see the real relative path.
 */
export function matcher(
  patterns: readonly string[],
  folder: string,
): (path: string, outside?: string) => boolean {
  if (patterns.length === 0) return () => false;
  const rules = newPatterns().add(patterns);
  const upwardRules = newPatterns().add(patterns.filter((pattern) => /^!?\/?\.\.\//.test(pattern)));
  return (path, outside) => {
    const matches = (set: Ignore, name: string): boolean =>
      name !== "" && set.ignores(path.endsWith(sep) ? `${name}/` : name);
    const name = nameIn(folder, path);
    if (!UPWARDS.test(name)) return path !== "-" && matches(rules, name);
    const own = outside === undefined ? name : nameIn(outside, path);
    return path !== "-" && (matches(upwardRules, name) || matches(rules, own.replace(UPWARDS, "")));
  };
}
