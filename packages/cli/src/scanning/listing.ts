// Which files a command line stands for.
import { readdirSync, statSync, type Dirent } from "node:fs";
import { join, resolve, sep } from "node:path";
import { FileError } from "@zalgo/common/files/internal";
import { losslessText, systemPath } from "../io/lossless.ts";
import { askGit, changedSince } from "./git.ts";
import { IgnoreRules, isRepository } from "./ignore-rules.ts";
import { matcher } from "./patterns.ts";
import { configFolder, type Settings } from "./settings.ts";

/** A file to scan. */
export interface Target {
  readonly path: string;
  /**
   * Whether the user has named it. Any other is passed over if it turns out to be a link, a pipe or
   * gone.
   */
  readonly isNamed: boolean;
}

/** Whether `path` is a folder. Reading it will report one that cannot be reached. */
export function isFolder(path: string): boolean {
  try {
    return path !== "-" && statSync(systemPath(path)).isDirectory();
  } catch {
    return false;
  }
}

/** Sorts names as a walk meets them: a folder's content comes where the folder's name does. */
function inWalkOrder(names: readonly string[]): string[] {
  return names
    .map((name) => name.replaceAll("/", "\0"))
    .sort()
    .map((key) => key.replaceAll("\0", "/"));
}

/** The files that some paths name or hold, in order. */
export class Listing {
  readonly targets: Target[] = [];
  /** An error for each folder that could not be listed. */
  readonly failures: FileError[] = [];
  /** How many files and folders git ignores, and how many the settings exclude. */
  ignored = 0;
  excluded = 0;
  readonly #settings: Settings;
  readonly #exclusions: readonly ((path: string) => boolean)[];

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#exclusions = [
      matcher(settings.flags.exclude ?? [], resolve()),
      matcher(settings.config.exclude ?? [], configFolder(settings)),
    ];
  }

  /** Whether the settings leave out `path`, which is then counted. That of a folder ends in a separator. */
  excludes(path: string): boolean {
    const isExcluded = this.#exclusions.some((matches) => matches(path));
    if (isExcluded) this.excluded++;
    return isExcluded;
  }

  /** Adds what the arguments stand for. */
  async add(paths: readonly string[]): Promise<void> {
    const { since } = this.#settings.flags;
    if (since !== undefined) {
      const changed = await changedSince(since, paths);
      await this.#addNames(
        ".",
        changed.map((name) =>
          name.replace(/\/?$/, isFolder(name) && isRepository(name) ? "/" : ""),
        ),
      );
      return;
    }
    for (const path of paths.length > 0 ? paths : ["-"]) {
      if (isFolder(path)) await this.#addFolder(path);
      else if (!this.excludes(path)) this.targets.push({ path, isNamed: true });
    }
  }

  async #addFolder(folder: string): Promise<void> {
    if (this.excludes(folder + sep)) return;
    const { flags, config } = this.#settings;
    if (flags.ignore === false || config.ignore === false) return this.#walk(folder, undefined);
    const listed = await askGit(folder);
    // A hook that scans a copy of what is staged must scan all of it, whatever .gitignore says.
    if (!listed)
      return this.#walk(folder, process.env.GIT_INDEX_FILE ? undefined : IgnoreRules.of(folder));
    const repositories = listed.ignored.filter(
      (name) => name.endsWith("/") && isRepository(join(folder, name)),
    );
    this.ignored += listed.ignored.length - repositories.length;
    await this.#addNames(folder, [...listed.wanted, ...repositories]);
  }

  async #addNames(folder: string, names: readonly string[]): Promise<void> {
    const prefix = join(folder, "x").slice(0, -1);
    for (const name of inWalkOrder(names)) {
      const path = prefix + name.replaceAll("/", sep);
      if (!name.endsWith("/")) this.#addFile(path);
      else if (isFolder(path)) await this.#addFolder(path.slice(0, -1));
    }
  }

  #addFile(path: string): void {
    if (!this.excludes(path))
      this.targets.push({ path: path === "-" ? "./-" : path, isNamed: false });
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
      // Links could lead out of the tree or round in circles, and pipes could block.
      if (name === ".git" || !(entry.isFile() || entry.isDirectory())) continue;
      if (rules?.ignores(path, entry.isDirectory())) this.ignored++;
      else if (entry.isFile()) this.#addFile(path);
      else if (!this.excludes(path + sep)) await this.#walk(path, rules, false);
    }
  }
}
