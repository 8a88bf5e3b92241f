// Applies .gitignore rules when git itself is unavailable.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Ignore } from "ignore";
import { losslessBytes, losslessText } from "@zalgo/common/internal";
import { systemPath } from "../../io/lossless.ts";
import { nameIn, newPatterns } from "./patterns.ts";

/** A set of patterns, and the folder that they are relative to. */
interface Layer {
  readonly folder: string;
  readonly patterns: Ignore;
}

function contentOf(path: string): Buffer | undefined {
  try {
    return readFileSync(systemPath(path));
  } catch {
    return undefined;
  }
}

function layerFrom(folder: string, name: string): Layer[] {
  const bytes = contentOf(join(folder, name));
  return bytes
    ? [{ folder: resolve(folder), patterns: newPatterns().add(losslessText(bytes)) }]
    : [];
}

/** Returns whether `folder` is the root of a repository. */
export function isRepository(folder: string): boolean {
  return existsSync(systemPath(join(folder, ".git")));
}

/** Returns the root of the innermost repository that contains `path`. */
export function repositoryOf(path: string): string | undefined {
  for (let folder = resolve(path); ; folder = dirname(folder)) {
    if (isRepository(folder)) return folder;
    if (folder === dirname(folder)) return undefined;
  }
}

/** Returns the folder with git's data for the repository at `top`. A linked worktree points to it. */
export function gitFolderOf(top: string): string {
  const link = /^gitdir: (.*)/.exec(String(contentOf(join(top, ".git"))))?.[1];
  return resolve(top, link ?? ".git");
}

/** Returns whether `folder` is where git keeps the data of a repository or of a linked worktree. */
export function isGitFolder(folder: string): boolean {
  const has = (name: string): boolean => existsSync(systemPath(join(folder, name)));
  return has("HEAD") && (has("commondir") || (has("objects") && has("refs")));
}

/** Returns whether an entry named `.git` is git's own: a folder, or the line that points to one. */
export function isGitsOwn(path: string, isFolder: boolean): boolean {
  return isFolder || /^gitdir: [ -~]+\r?\n?$/.test(String(contentOf(path)));
}

/**
 * Returns a test for whether the repository at `top` tracks a file, or any file in a folder. It
 * searches the raw index file.
 */
function trackedIn(top: string): (path: string, isFolder: boolean) => boolean {
  const index = contentOf(join(gitFolderOf(top), "index"));
  if (!index) return () => false;
  // Index version 4 compresses names, and a split index stores them elsewhere, so assume that
  // everything is tracked.
  if (index[7]! > 3 || index.includes("link\0\0")) return () => true;
  return (path, isFolder) => {
    const name = losslessBytes(nameIn(top, path) + (isFolder ? "/" : "\0"));
    for (let at = 0; (at = index.indexOf(name, at + 1)) > 0;) {
      // In the index, a name follows its length byte or a zero. This rejects a match at the end of
      // a longer name.
      const length = index.indexOf(0, at) - at;
      if (index[at - 1] === (length & 0xff) || index[at - 1] === 0) return true;
    }
    return false;
  };
}

/** The ignore rules that apply in one folder. */
export class IgnoreRules {
  readonly #layers: readonly Layer[];
  readonly #isTracked: (path: string, isFolder: boolean) => boolean;
  /** In an ignored folder, only tracked files count. */
  readonly #isInIgnored: boolean;

  constructor(
    layers: readonly Layer[] = [],
    isTracked: (path: string, isFolder: boolean) => boolean = () => false,
    isInIgnored = false,
  ) {
    this.#layers = layers;
    this.#isTracked = isTracked;
    this.#isInIgnored = isInIgnored;
  }

  /** Returns the rules that git applies in `folder`. */
  static at(folder: string): IgnoreRules {
    const top = repositoryOf(folder) ?? resolve(folder);
    const chain = [resolve(folder)];
    while (chain[0] !== top) chain.unshift(dirname(chain[0]!));
    return chain.reduce((outer, inner) => outer.inside(inner), new IgnoreRules());
  }

  /**
   * Returns the rules for a folder that the user named. Such a folder is scanned even if git
   * ignores it.
   */
  static of(folder: string): IgnoreRules {
    const rules = IgnoreRules.at(folder);
    return rules.#isInIgnored ? new IgnoreRules([], rules.#isTracked).inside(folder) : rules;
  }

  /**
   * Returns whether the rules ignore every new file in `folder`, as `dist/*` does. A repository
   * root is exempt, because `*` there starts an allow-list.
   */
  ignoresAllIn(folder: string): boolean {
    return !isRepository(folder) && this.#matches(join(folder, "\uffff"), false);
  }

  /**
   * Returns the rules for the direct subfolder `folder`. `has` tells whether it may contain a given
   * name.
   */
  inside(folder: string, has: (name: string) => boolean = () => true): IgnoreRules {
    const own = has(".gitignore") ? layerFrom(folder, ".gitignore") : [];
    if (has(".git") && isRepository(folder))
      return new IgnoreRules(
        [...layerFrom(folder, ".git/info/exclude"), ...own],
        trackedIn(resolve(folder)),
      );
    // The library ignores everything in an ignored folder, even if an inner rule has re-included
    // it, so that is undone here.
    const outer = this.#layers.map((layer) => {
      const name = `${nameIn(layer.folder, folder)}/`;
      if (!layer.patterns.ignores(name)) return layer;
      return {
        ...layer,
        patterns: newPatterns()
          .add(layer.patterns)
          .add(`!/${name.replace(/[\\*?[]/g, "\\$&")}`),
      };
    });
    return new IgnoreRules([...outer, ...own], this.#isTracked, this.#matches(folder, true));
  }

  /** Returns whether git would ignore `path`, which is directly in this folder. */
  ignores(path: string, isFolder: boolean): boolean {
    return (
      this.#matches(path, isFolder) &&
      !this.#isTracked(path, isFolder) &&
      !(isFolder && isRepository(path))
    );
  }

  /** As in git, the innermost matching rule decides. */
  #matches(path: string, isFolder: boolean): boolean {
    if (this.#isInIgnored) return true;
    for (const { folder, patterns } of this.#layers.toReversed()) {
      const { ignored, unignored } = patterns.test(nameIn(folder, path) + (isFolder ? "/" : ""));
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}
