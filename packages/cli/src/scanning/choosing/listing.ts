// Turns the paths and flags of a command line into entries of the record. It closes those that are
// not to be read, and leaves the others open.
import { existsSync, readdirSync, type Dirent } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import type { ByteSource } from "@zalgo/carriers/files";
import { FileError } from "@zalgo/common/files/internal";
import { losslessText } from "@zalgo/common/internal";
import { systemPath } from "../../io/lossless.ts";
import { UnusualNames } from "../reading/names.ts";
import type { Entry, Outcomes } from "../reporting/outcomes.ts";
import { configFolder, obeysGit, type Settings } from "../settings/settings.ts";
import { changedSince, isKnownToGit, scopesOf, stagedFiles, type Scope } from "./git-changes.ts";
import { askGit } from "./git.ts";
import { gitFolderOf, IgnoreRules, isGitFolder, isGitsOwn, isRepository } from "./ignore-rules.ts";
import {
  inWalkOrder,
  isEmptyFolder,
  isFolder,
  isRealFolder,
  realParentsUnder,
  realPath,
  unambiguous,
} from "./paths.ts";
import { isWithin, matcher, nameIn, typedPattern } from "./patterns.ts";

const CONFLICT = "has a merge conflict, so it was read from the working tree.";

/** What a walk needs to know about ignored files. */
interface Rules {
  inside(folder: string, has: (name: string) => boolean): Rules;
  ignores(path: string, isFolder: boolean): boolean;
}

/** Returns a function that gives the path of a name under `folder`, as a report shows it. */
function pathsIn(folder: string): (name: string) => string {
  const prefix = join(folder, "x").slice(0, -1);
  return (name) => (prefix + name.replace(/\/$/, "").replaceAll("/", sep)).replace(/^-$/, "./-");
}

/** The files under a set of paths, in order. */
export class Listing {
  /** The entries whose content is to be read from the disk. */
  readonly targets: Entry[] = [];
  readonly names = new UnusualNames();
  readonly #settings: Settings;
  readonly #outcomes: Outcomes;
  readonly #onFound: () => void;
  readonly #exclusions: readonly ReturnType<typeof matcher>[];
  /**
   * The parent folder of the argument being listed. For a path outside their own folder, patterns
   * are relative to this.
   */
  #base = resolve();

  /** `onFound` is called for each file that is found in a folder or by git. */
  constructor(settings: Settings, outcomes: Outcomes, onFound: () => void) {
    this.#settings = settings;
    this.#outcomes = outcomes;
    this.#onFound = onFound;
    this.#exclusions = [
      matcher(settings.flags.exclude?.map(typedPattern) ?? [], resolve()),
      matcher(settings.config.exclude ?? [], configFolder(settings)),
    ];
  }

  /** Adds the files under the path arguments. */
  async add(paths: readonly string[]): Promise<void> {
    const { since } = this.#settings.flags;
    if (since !== undefined) return this.#addChanges(since, paths);
    for (const path of paths.length > 0 ? paths.map(unambiguous) : ["-"]) {
      this.#base = resolve(path, basename(path) === ".." ? "" : "..");
      // A mistyped path must fail, even if it would be excluded. Git's own files, such as a commit
      // message, are never excluded.
      const isGits = basename(dirname(path)) === ".git" || isGitFolder(dirname(path));
      const mayBeExcluded = existsSync(path) && !isGits;
      if (mayBeExcluded && !this.#admits(path, isFolder(path), true)) continue;
      if (!isFolder(path)) this.#addTarget(path, true);
      else if (obeysGit(this.#settings) && IgnoreRules.of(path).ignoresAllIn(path))
        await this.#walk(path, undefined);
      else await this.#addFolder(path);
    }
  }

  /** Yields the staged files under `paths`, each with its staged content. */
  async *staged(paths: readonly string[]): AsyncGenerator<[Entry, ByteSource]> {
    for (const scope of await this.#scopes(paths, false)) {
      const met = new Set<string>();
      for await (const [absolute, content] of stagedFiles(scope)) {
        met.add(absolute);
        const [path, isNamed] = this.#asGiven(scope, absolute);
        if (!this.#admits(path, false, isNamed)) continue;
        if (content === "conflict")
          this.#addTarget(path, isNamed && existsSync(path)).note = CONFLICT;
        else if (content === "link") this.#outcomes.open(path, isNamed).skip("link");
        else yield [this.#outcomes.open(path, isNamed), content];
      }
      await this.#accountFor(scope, met, "It has no staged changes.");
    }
  }

  /** Returns whether `path` is wanted. Its name is then scanned, and otherwise it is recorded. */
  #admits(path: string, isAFolder: boolean, isNamed = false): boolean {
    const toMatch = isAFolder ? path + sep : path;
    const isExcluded = this.#exclusions.some((matches) => matches(toMatch, this.#base));
    if (isExcluded) this.#outcomes.open(path, isNamed).skip("excluded");
    else this.names.add(path);
    return !isExcluded;
  }

  #scopes(paths: readonly string[], keepsNested: boolean): Promise<Scope[]> {
    return scopesOf((paths.length > 0 ? paths : ["."]).map(realPath), keepsNested);
  }

  /** Relates a path from git to the arguments, and sets the base for matching it. */
  #asGiven({ paths }: Scope, absolute: string): [path: string, isNamed: boolean] {
    // A hook may name thousands of files, and comparing prefixes is far cheaper than resolving paths.
    const holds = (each: string): boolean => absolute.startsWith(each) && isWithin(each, absolute);
    const argument = paths.find(holds) ?? absolute;
    this.#base = isWithin(argument, ".") ? argument : dirname(argument);
    return [(relative("", absolute) || ".").replace(/^-$/, "./-"), paths.includes(absolute)];
  }

  /** Records each named file that git did not list. `why` says why an existing one was left out. */
  async #accountFor(scope: Scope, met: ReadonlySet<string>, why?: string): Promise<void> {
    for (const absolute of scope.paths.filter((path) => !met.has(path) && !isFolder(path))) {
      const entry = this.#outcomes.open(relative("", absolute), true);
      if (existsSync(absolute)) entry.skip("unchanged", why);
      else if (await isKnownToGit(scope, absolute, this.#settings.flags.since))
        entry.skip("absent");
      else entry.fail(new FileError("read", entry.path, { code: "ENOENT" }));
    }
  }

  async #addChanges(ref: string, paths: readonly string[]): Promise<void> {
    const takesIgnored = (path: string): boolean =>
      !obeysGit(this.#settings) || !isFolder(path) || IgnoreRules.at(path).ignoresAllIn(path);
    for (const scope of await this.#scopes(paths, true)) {
      const changes = await changedSince(ref, scope, takesIgnored);
      const changed = new Set([...changes.paths, ...changes.unlisted]);
      const hasRealParents = realParentsUnder(scope.top);
      for (const name of inWalkOrder(Array.from(changed, (path) => nameIn(scope.top, path)))) {
        const absolute = join(scope.top, name);
        const [path, isNamed] = this.#asGiven(scope, absolute);
        const isNewFolder = isRealFolder(absolute);
        if (!this.#admits(path, isNewFolder, isNamed)) continue;
        if (!hasRealParents(name)) this.#outcomes.open(path, isNamed).skip("absent");
        else if (!isNewFolder) this.#addTarget(path, isNamed);
        else if (isRepository(absolute) || isNamed) await this.#addFolder(path);
        else if (changes.unlisted.includes(absolute) && !isEmptyFolder(absolute))
          await this.#walk(path, undefined);
        // A submodule is not checked out, or a file has become a folder whose files git lists too.
        else this.#outcomes.open(path).skip("absent");
      }
      await this.#accountFor(scope, changed);
    }
  }

  async #addFolder(folder: string): Promise<void> {
    if (!obeysGit(this.#settings)) return this.#walk(folder, undefined);
    const listed = await askGit(folder);
    if (!("tracked" in listed)) {
      const note = listed.refusal && `was listed without git, which says: ${listed.refusal}.`;
      if (note) Object.assign(this.#outcomes.openOther(folder), { note }).markScanned();
      // A hook that scans a copy of the staged files must scan all of them, whatever .gitignore
      // says.
      return this.#walk(folder, process.env.GIT_INDEX_FILE ? undefined : IgnoreRules.of(folder));
    }
    // The disk says what is there, because git passes over some names. Git says only what it
    // ignores, and what is missing.
    const ignored = new Set(listed.ignored.map(pathsIn(folder)));
    const rules: Rules = {
      inside: () => rules,
      ignores: (path, isAFolder) => ignored.has(path) && !(isAFolder && isRepository(path)),
    };
    const first = this.#outcomes.entries.length;
    await this.#walk(folder, rules);
    this.#addMissing(folder, listed.tracked, this.#outcomes.entries.slice(first));
  }

  /** Records the `tracked` names in `folder` that are not among the entries that a walk has `met`. */
  #addMissing(folder: string, tracked: readonly string[], met: readonly Entry[]): void {
    const pathOf = pathsIn(folder);
    const outcomes = new Map(met.map(({ path, outcome }) => [path, outcome]));
    function isInUnreadFolder(name: string): boolean {
      const parent = dirname(name);
      const outcome = outcomes.get(parent === "." ? folder : pathOf(parent));
      const isUnread =
        outcome?.is === "failed" || (outcome?.is === "skipped" && outcome.reason === "excluded");
      return isUnread || (parent !== "." && isInUnreadFolder(parent));
    }
    for (const name of tracked) {
      const [path, isSubmodule] = [pathOf(name), name.endsWith("/")];
      if (outcomes.has(path) || isInUnreadFolder(name)) continue;
      const wasWalked =
        isRealFolder(path) && (isSubmodule ? !isEmptyFolder(path) : isRepository(path));
      if (!wasWalked && this.#admits(path, isSubmodule)) this.#outcomes.open(path).skip("absent");
    }
  }

  #addTarget(path: string, isNamed: boolean): Entry {
    const entry = this.#outcomes.open(path, isNamed);
    this.targets.push(entry);
    if (!isNamed) this.#onFound();
    return entry;
  }

  async #walk(folder: string, given: Rules | undefined, isTop = true): Promise<void> {
    let entries: Dirent<Buffer>[];
    try {
      entries = readdirSync(systemPath(folder), { withFileTypes: true, encoding: "buffer" });
    } catch (cause) {
      this.#outcomes.openOther(folder).fail(new FileError("read", folder, cause));
      return;
    }
    const pathOf = pathsIn(folder);
    const named = entries.map((entry) => ({ entry, name: losslessText(entry.name) }));
    const has = (wanted: string): boolean => named.some(({ name }) => name === wanted);
    if (given && !isTop && has(".git") && isGitFolder(gitFolderOf(folder)))
      return this.#addFolder(folder);
    const rules = isTop ? given : given?.inside(folder, has);
    for (const { entry, name } of named.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const [path, isAFolder] = [pathOf(name), entry.isDirectory()];
      if (name === ".git" && isGitsOwn(path, isAFolder)) continue;
      if (rules?.ignores(path, isAFolder)) this.#outcomes.open(path).skip("ignored");
      else if (!this.#admits(path, isAFolder)) continue;
      else if (isAFolder) await this.#walk(path, rules, false);
      else if (entry.isFile()) this.#addTarget(path, false);
      // A link could lead out of the tree, and a pipe could block.
      else this.#outcomes.open(path).skip("link");
    }
  }
}
