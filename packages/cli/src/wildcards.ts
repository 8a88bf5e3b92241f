// Windows shells leave wildcards to the program. A file name there cannot contain one.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { escapePath, globSync } from "tinyglobby";

/** The folders before the first wildcard, and the rest. The `?` of the prefix `\\?\` is not one. */
const PARTS = /^((?:\\\\\?\\)?(?:[^*?]*[\\/])?)([^*?\\/]*[*?].*)$/;

/** Only `*` and `?` are special, since brackets are common in the names of source files. */
function toGlob(pattern: string): string {
  const names = pattern.split(/[\\/]+/).map((name) => (name === "*.*" ? "*" : name));
  return names.map((name) => name.replace(/[^*?]+/g, (text) => escapePath(text))).join("/");
}

/**
 * Returns the paths that match `path`, in order and in any case. If none does, it returns `path`
 * itself, so that reading it reports the error.
 */
export function expandWildcards(path: string): string[] {
  const [, folder, pattern] = (existsSync(path) ? null : PARTS.exec(path)) ?? [];
  if (folder === undefined || pattern === undefined) return [path];
  const matches = globSync(toGlob(pattern), {
    cwd: folder || ".",
    caseSensitiveMatch: false,
    dot: true,
    expandDirectories: false,
    onlyFiles: false,
    // Windows hides this folder, and `clean --write *` must not rewrite a repository's own files.
    ignore: ["**/.git/**"],
  });
  const paths = matches.sort().map((name) => join(folder, name.replace(/\/$/, "")));
  return paths.length > 0 ? paths.map((each) => each.replace(/^-$/, "./-")) : [path];
}
