import { existsSync, readdirSync, readFileSync, statSync, type Dirent } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { FileError } from "@zalgo/common/files/internal";
import { readSavedText } from "@zalgo/common/internal";
import ignore, { type Ignore } from "ignore";

/** Patterns, and the folder that they are relative to. */
interface Rules {
  readonly folder: string;
  readonly patterns: Ignore;
}

function rulesOf(folder: string, patterns: string | readonly string[]): Rules {
  return {
    folder,
    patterns: ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns),
  };
}

function gitignoreIn(folder: string): Rules[] {
  try {
    return [rulesOf(folder, readSavedText(readFileSync(join(folder, ".gitignore"))))];
  } catch {
    // Without its rules more is scanned, never less.
    return [];
  }
}

/** The rules of the folders above `folder`, up to the top of its repository. */
function rulesAbove(folder: string): Rules[] {
  const rules: Rules[] = [];
  for (let at = folder; !existsSync(join(at, ".git")); at = dirname(at)) {
    if (at === dirname(at)) return [];
    rules.unshift(...gitignoreIn(dirname(at)));
  }
  return rules;
}

/** As in git, the innermost rule that speaks of a path decides. */
function isIgnored(path: string, isFolder: boolean, rules: readonly Rules[]): boolean {
  for (const { folder, patterns } of rules.toReversed()) {
    const name = relative(folder, resolve(path)).replaceAll(sep, "/");
    if (name === "") continue;
    const { ignored, unignored } = patterns.test(isFolder ? `${name}/` : name);
    if (ignored || unignored) return ignored;
  }
  return false;
}

function* walkFolder(
  folder: string,
  outer: readonly Rules[],
  excluded: readonly Rules[],
): Generator<string | FileError> {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (cause) {
    yield new FileError("read", folder, cause);
    return;
  }
  const rules = [...outer, ...gitignoreIn(resolve(folder))];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    const isFolder = entry.isDirectory();
    if (
      entry.name === ".git" ||
      isIgnored(path, isFolder, rules) ||
      isIgnored(path, isFolder, excluded)
    )
      continue;
    // Links could lead out of the tree or round in circles, and pipes could block.
    if (isFolder) yield* walkFolder(path, rules, excluded);
    else if (entry.isFile()) yield path === "-" ? "./-" : path;
  }
}

/** Whether `path` is a folder. Reading it will report one that cannot be reached. */
export function isFolder(path: string): boolean {
  try {
    return path !== "-" && statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The files that `paths` name or hold, and an error for each folder that cannot be listed. */
export function* walk(
  paths: readonly string[],
  exclude: readonly string[] = [],
): Generator<string | FileError> {
  const excluded = [rulesOf(resolve(), exclude)];
  for (const path of paths.length > 0 ? paths : ["-"]) {
    const folder = isFolder(path);
    if (path !== "-" && isIgnored(path, folder, excluded)) continue;
    if (!folder) {
      yield path;
      continue;
    }
    // What the user names is scanned, even if git ignores it.
    const above = rulesAbove(resolve(path));
    yield* walkFolder(path, isIgnored(path, true, above) ? [] : above, excluded);
  }
}
