// Turns the paths and flags of a command line into a list of files.
import { existsSync, lstatSync, readdirSync, realpathSync, statSync, type Dirent } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import type { ByteSource } from "@zalgo/carriers/files";
import { FileError } from "@zalgo/common/files/internal";
import { losslessText, systemPath } from "../../io/lossless.ts";
import { changedSince, isKnownToGit, scopesOf, stagedFiles, type Scope } from "./git-changes.ts";
import { askGit } from "./git.ts";
import { IgnoreRules, isRepository } from "./ignore-rules.ts";
import { UnusualNames } from "../reading/names.ts";
import { isWithin, matcher, nameIn } from "./patterns.ts";
import { configFolder, obeysGit, type Settings } from "../settings/settings.ts";

/** A file to scan. */
export interface Target {
  readonly path: string;
  /**
   * Whether the user named this file. Otherwise it is skipped if it turns out to be a link, a pipe
   * or missing.
   */
  readonly isNamed: boolean;
}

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

/** Sorts names in the order of a depth-first walk. */
function inWalkOrder(names: readonly string[]): string[] {
  return names
    .map((name) => name.replaceAll("/", "\0"))
    .sort()
    .map((key) => key.replaceAll("\0", "/"));
}

/**
 * Returns whether `path` is a folder, and not a link to one. An inaccessible path gives true, so
 * that listing it reports the error.
 */
function isRealFolder(path: string): boolean {
  try {
    return lstatSync(systemPath(path), { throwIfNoEntry: false })?.isDirectory() ?? false;
  } catch {
    return true;
  }
}

/**
 * Keeps the `names` whose parent folders are real folders. A tracked folder may have been replaced
 * by a link or a file.
 */
function withRealParents(top: string, names: readonly string[]): string[] {
  const known = new Map([[".", true]]);
  function isReal(folder: string): boolean {
    if (!known.has(folder))
      known.set(folder, isReal(dirname(folder)) && isRealFolder(join(top, folder)));
    return known.get(folder)!;
  }
  return names.filter((name) => isReal(dirname(name)));
}

/**
 * Returns the absolute path with links resolved, which is how git reports it. The path need not
 * exist.
 */
function realPath(path: string): string {
  const absolute = resolve(path);
  return existsSync(absolute)
    ? realpathSync(absolute)
    : join(realPath(dirname(absolute)), basename(absolute));
}

/** The files under a set of paths, in order. */
export class Listing {
  readonly targets: Target[] = [];
  readonly names = new UnusualNames();
  /** An error for each path that could not be listed. */
  readonly failures: FileError[] = [];
  /** Notes for the user. Each is the rest of a sentence that starts with its path. */
  readonly notes: [path: string, note: string][] = [];
  /** The number of paths that git ignores, and that the settings exclude. */
  ignored = 0;
  excluded = 0;
  readonly #settings: Settings;
  readonly #onFound: () => void;
  readonly #exclusions: readonly ReturnType<typeof matcher>[];
  /**
   * The parent folder of the argument being listed. For a path outside their own folder, patterns
   * are relative to this.
   */
  #base = resolve();

  /** `onFound` is called for each file that is found in a folder or by git. */
  constructor(settings: Settings, onFound: () => void) {
    this.#onFound = onFound;
    this.#settings = settings;
    this.#exclusions = [
      matcher(settings.flags.exclude ?? [], resolve()),
      matcher(settings.config.exclude ?? [], configFolder(settings)),
    ];
  }

  /** Adds the files under the path arguments. */
  async add(paths: readonly string[]): Promise<void> {
    const { since } = this.#settings.flags;
    if (since !== undefined) return this.#addChanges(since, paths);
    for (const path of paths.length > 0 ? paths : ["-"]) {
      this.#base = resolve(path, basename(path) === ".." ? "" : "..");
      // A mistyped path must fail, even if it would be excluded. Git's own files, such as a commit
      // message, are never excluded.
      const mayBeExcluded = existsSync(path) && basename(dirname(path)) !== ".git";
      if (mayBeExcluded && !this.#admits(isFolder(path) ? path + sep : path))
        this.#noteExcluded(path);
      else if (!isFolder(path)) this.#addTarget({ path, isNamed: true });
      else if (obeysGit(this.#settings) && IgnoreRules.of(path).ignoresAllIn(path))
        await this.#walk(path, undefined);
      else await this.#addFolder(path);
    }
  }

  /** Yields the staged files under `paths`, each with its staged content. */
  async *staged(paths: readonly string[]): AsyncGenerator<[Target, ByteSource]> {
    for (const scope of await this.#scopes(paths, false)) {
      const met = new Set<string>();
      for await (const [absolute, content] of stagedFiles(scope)) {
        met.add(absolute);
        const target = this.#changedTarget(scope, absolute);
        if (target && content) yield [target, content];
      }
      await this.#accountFor(scope, met, "It has no staged changes");
    }
  }

  /**
   * Returns whether `path` is scanned rather than excluded, and records it. A folder's path ends in
   * a separator.
   */
  #admits(path: string): boolean {
    const isExcluded = this.#exclusions.some((matches) => matches(path, this.#base));
    if (isExcluded) this.excluded++;
    else this.names.add(path);
    return !isExcluded;
  }

  #noteExcluded(path: string): void {
    this.notes.push([path, "was skipped. It is excluded."]);
  }

  #scopes(paths: readonly string[], keepsNested: boolean): Promise<Scope[]> {
    return scopesOf((paths.length > 0 ? paths : ["."]).map(realPath), keepsNested);
  }

  #changedTarget({ paths }: Scope, absolute: string, suffix = ""): Target | undefined {
    // A hook may name thousands of files, and comparing prefixes is far cheaper than resolving paths.
    const holds = (each: string): boolean => absolute.startsWith(each) && isWithin(each, absolute);
    const argument = paths.find(holds) ?? absolute;
    this.#base = isWithin(argument, ".") ? argument : dirname(argument);
    const path = (relative("", absolute) || ".").replace(/^-$/, "./-");
    const isNamed = paths.includes(absolute);
    if (this.#admits(path + suffix)) return { path, isNamed };
    if (isNamed) this.#noteExcluded(path);
    return undefined;
  }

  /**
   * Reports each named path that git did not list. It is either mistyped, or skipped for the reason
   * `why`.
   */
  async #accountFor(scope: Scope, met: ReadonlySet<string>, why: string): Promise<void> {
    for (const absolute of scope.paths.filter((path) => !met.has(path) && !isFolder(path))) {
      const path = relative("", absolute);
      if (existsSync(absolute)) this.notes.push([path, `was skipped. ${why}.`]);
      else if (!(await isKnownToGit(scope, absolute, this.#settings.flags.since)))
        this.failures.push(new FileError("read", path, { code: "ENOENT" }));
    }
  }

  async #addChanges(ref: string, paths: readonly string[]): Promise<void> {
    const takesIgnored = (path: string): boolean =>
      !obeysGit(this.#settings) || !isFolder(path) || IgnoreRules.at(path).ignoresAllIn(path);
    for (const scope of await this.#scopes(paths, true)) {
      const changes = await changedSince(ref, scope, takesIgnored);
      // Unreadable folders are included, so that listing them reports the error.
      const changed = new Set([...changes.paths, ...changes.unreadable]);
      const names = Array.from(changed, (path) => nameIn(scope.top, path));
      for (const name of inWalkOrder(withRealParents(scope.top, names))) {
        const absolute = join(scope.top, name);
        const isNewFolder = isRealFolder(absolute);
        const target = this.#changedTarget(scope, absolute, isNewFolder ? sep : "");
        if (!target) continue;
        if (!isNewFolder) this.#addTarget(target);
        else if (isRepository(absolute) || scope.paths.includes(absolute))
          await this.#addFolder(target.path);
        else if (changes.unreadable.includes(absolute)) await this.#walk(target.path, undefined);
      }
      await this.#accountFor(scope, changed, "It has not changed");
    }
  }

  async #addFolder(folder: string): Promise<void> {
    if (!obeysGit(this.#settings)) return this.#walk(folder, undefined);
    const listed = await askGit(folder);
    if (!("wanted" in listed)) {
      if (listed.refusal)
        this.notes.push([folder, `was listed without git, which says: ${listed.refusal}.`]);
      // A hook that scans a copy of the staged files must scan all of them, whatever .gitignore
      // says.
      return this.#walk(folder, process.env.GIT_INDEX_FILE ? undefined : IgnoreRules.of(folder));
    }
    const repositories = listed.ignored.filter(
      (name) => name.endsWith("/") && isRepository(join(folder, name)),
    );
    this.ignored += listed.ignored.length - repositories.length;
    const prefix = join(folder, "x").slice(0, -1);
    for (const name of inWalkOrder(
      withRealParents(folder, [...new Set([...listed.wanted, ...repositories])]),
    )) {
      const path = prefix + name.replaceAll("/", sep);
      if (!name.endsWith("/")) this.#addFile(path);
      else if (isRealFolder(path.slice(0, -1)) && this.#admits(path))
        await this.#addFolder(path.slice(0, -1));
    }
  }

  #addTarget(target: Target): void {
    this.targets.push(target);
    if (!target.isNamed) this.#onFound();
  }

  #addFile(path: string): void {
    const own = path === "-" ? "./-" : path;
    if (this.#admits(own)) this.#addTarget({ path: own, isNamed: false });
  }

  async #walk(folder: string, given: IgnoreRules | undefined, isTop = true): Promise<void> {
    let entries: Dirent<Buffer>[];
    try {
      entries = readdirSync(systemPath(folder), { withFileTypes: true, encoding: "buffer" });
    } catch (cause) {
      this.failures.push(new FileError("read", folder, cause));
      return;
    }
    const prefix = join(folder, "x").slice(0, -1);
    const named = entries.map((entry) => ({ entry, name: losslessText(entry.name) }));
    const has = (wanted: string): boolean => named.some(({ name }) => name === wanted);
    if (given && !isTop && has(".git")) return this.#addFolder(folder);
    const rules = isTop ? given : given?.inside(folder, has);
    for (const { entry, name } of named.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const path = prefix + name;
      if (name === ".git") continue;
      if (rules?.ignores(path, entry.isDirectory())) this.ignored++;
      else if (entry.isFile()) this.#addFile(path);
      // Only the name of a link or a pipe is scanned. A link could lead out of the tree, and a pipe
      // could block.
      else if (!entry.isDirectory()) this.#admits(path);
      else if (this.#admits(path + sep)) await this.#walk(path, rules, false);
    }
  }
}
