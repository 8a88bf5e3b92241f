// Turns the paths and flags of a command line into entries of the record. It closes those that are
// not to be read, and leaves the others open.
import { existsSync, readdirSync, type Dirent } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import type { ByteSource } from "@zalgo/carriers/files";
import { FileError } from "@zalgo/common/files/internal";
import { losslessText, systemPath } from "../../io/lossless.ts";
import { UnusualNames } from "../reading/names.ts";
import type { Entry, Outcomes } from "../reporting/outcomes.ts";
import { configFolder, obeysGit, type Settings } from "../settings/settings.ts";
import { changedSince, isKnownToGit, scopesOf, stagedFiles, type Scope } from "./git-changes.ts";
import { askGit } from "./git.ts";
import { IgnoreRules, isRepository } from "./ignore-rules.ts";
import {
  inWalkOrder,
  isEmptyFolder,
  isFolder,
  isRealFolder,
  realParentsUnder,
  realPath,
} from "./paths.ts";
import { isWithin, matcher, nameIn, typedPattern } from "./patterns.ts";

const CONFLICT = "has a merge conflict, so it was read from the working tree.";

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
    for (const path of paths.length > 0 ? paths : ["-"]) {
      this.#base = resolve(path, basename(path) === ".." ? "" : "..");
      // A mistyped path must fail, even if it would be excluded. Git's own files, such as a commit
      // message, are never excluded.
      const mayBeExcluded = existsSync(path) && basename(dirname(path)) !== ".git";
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
      // Unreadable folders are included, so that listing them reports the error.
      const changed = new Set([...changes.paths, ...changes.unreadable]);
      const hasRealParents = realParentsUnder(scope.top);
      for (const name of inWalkOrder(Array.from(changed, (path) => nameIn(scope.top, path)))) {
        const absolute = join(scope.top, name);
        const [path, isNamed] = this.#asGiven(scope, absolute);
        const isNewFolder = isRealFolder(absolute);
        if (!this.#admits(path, isNewFolder, isNamed)) continue;
        if (!hasRealParents(name)) this.#outcomes.open(path, isNamed).skip("absent");
        else if (!isNewFolder) this.#addTarget(path, isNamed);
        else if (isRepository(absolute) || isNamed) await this.#addFolder(path);
        else if (changes.unreadable.includes(absolute)) await this.#walk(path, undefined);
        // A tracked file has become a folder, and git lists the files in it separately.
        else this.#outcomes.open(path).skip("absent");
      }
      await this.#accountFor(scope, changed);
    }
  }

  async #addFolder(folder: string): Promise<void> {
    if (!obeysGit(this.#settings)) return this.#walk(folder, undefined);
    const listed = await askGit(folder);
    if (!("wanted" in listed)) {
      const note = listed.refusal && `was listed without git, which says: ${listed.refusal}.`;
      if (note) Object.assign(this.#outcomes.openOther(folder), { note }).markScanned();
      // A hook that scans a copy of the staged files must scan all of them, whatever .gitignore
      // says.
      return this.#walk(folder, process.env.GIT_INDEX_FILE ? undefined : IgnoreRules.of(folder));
    }
    const prefix = join(folder, "x").slice(0, -1);
    const pathOf = (name: string): string => prefix + name.replace(/\/$/, "").replaceAll("/", sep);
    const wanted = new Set(listed.wanted);
    for (const name of listed.ignored) {
      if (name.endsWith("/") && isRepository(pathOf(name))) wanted.add(name);
      else this.#outcomes.open(pathOf(name)).skip("ignored");
    }
    const hasRealParents = realParentsUnder(folder);
    for (const name of inWalkOrder([...wanted])) {
      const [path, isNested] = [pathOf(name).replace(/^-$/, "./-"), name.endsWith("/")];
      if (!this.#admits(path, isNested)) continue;
      if (!hasRealParents(name) || (isNested && isEmptyFolder(path)))
        this.#outcomes.open(path).skip("absent");
      else if (isNested && isRealFolder(path)) await this.#addFolder(path);
      else this.#addTarget(path, false);
    }
  }

  #addTarget(path: string, isNamed: boolean): Entry {
    const entry = this.#outcomes.open(path, isNamed);
    this.targets.push(entry);
    if (!isNamed) this.#onFound();
    return entry;
  }

  async #walk(folder: string, given: IgnoreRules | undefined, isTop = true): Promise<void> {
    let entries: Dirent<Buffer>[];
    try {
      entries = readdirSync(systemPath(folder), { withFileTypes: true, encoding: "buffer" });
    } catch (cause) {
      this.#outcomes.openOther(folder).fail(new FileError("read", folder, cause));
      return;
    }
    const prefix = join(folder, "x").slice(0, -1);
    const named = entries.map((entry) => ({ entry, name: losslessText(entry.name) }));
    const has = (wanted: string): boolean => named.some(({ name }) => name === wanted);
    if (given && !isTop && has(".git")) return this.#addFolder(folder);
    const rules = isTop ? given : given?.inside(folder, has);
    for (const { entry, name } of named.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const [path, isAFolder] = [(prefix + name).replace(/^-$/, "./-"), entry.isDirectory()];
      if (name === ".git") continue;
      if (rules?.ignores(path, isAFolder)) this.#outcomes.open(path).skip("ignored");
      else if (!this.#admits(path, isAFolder)) continue;
      else if (isAFolder) await this.#walk(path, rules, false);
      else if (entry.isFile()) this.#addTarget(path, false);
      // A link could lead out of the tree, and a pipe could block.
      else this.#outcomes.open(path).skip("link");
    }
  }
}
