// git's rules for which files count, for when git cannot be asked.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Ignore } from "ignore";
import { losslessBytes, losslessText, systemPath } from "../io/lossless.ts";
import { nameIn, newPatterns } from "./patterns.ts";

/** Patterns, and the folder that they count from. */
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

/** Whether `folder` is the top of a repository. */
export function isRepository(folder: string): boolean {
  return existsSync(systemPath(join(folder, ".git")));
}

/** The top of the innermost repository that `path` is in. */
export function repositoryOf(path: string): string | undefined {
  for (let folder = resolve(path); ; folder = dirname(folder)) {
    if (isRepository(folder)) return folder;
    if (folder === dirname(folder)) return undefined;
  }
}

/** Gives a test of whether the repository at `top` tracks a file, or any in a folder. */
function trackedIn(top: string): (path: string, isFolder: boolean) => boolean {
  const link = /^gitdir: (.*)/.exec(String(contentOf(join(top, ".git"))))?.[1];
  const index = contentOf(resolve(top, link ?? ".git", "index"));
  if (!index) return () => false;
  // Version 4 shortens the names, and a split index keeps them elsewhere. Then any may be tracked.
  if (index[7]! > 3 || index.includes("link\0\0")) return () => true;
  return (path, isFolder) => {
    const name = losslessBytes(nameIn(top, path) + (isFolder ? "/" : "\0"));
    for (let at = 0; (at = index.indexOf(name, at + 1)) > 0;) {
      // A name follows its length, or with further flags a zero. The end of a longer name does neither.
      const length = index.indexOf(0, at) - at;
      if (index[at - 1] === (length & 0xff) || index[at - 1] === 0) return true;
    }
    return false;
  };
}

/** The rules that hold in one folder. */
export class IgnoreRules {
  readonly #layers: readonly Layer[];
  readonly #isTracked: (path: string, isFolder: boolean) => boolean;
  /** In an ignored folder, only what is tracked counts. */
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

  /** The rules that git has in `folder`. */
  static at(folder: string): IgnoreRules {
    const top = repositoryOf(folder) ?? resolve(folder);
    const chain = [resolve(folder)];
    while (chain[0] !== top) chain.unshift(dirname(chain[0]!));
    return chain.reduce((outer, inner) => outer.inside(inner), new IgnoreRules());
  }

  /** The rules in a folder that the user has named. It is scanned even if git ignores it. */
  static of(folder: string): IgnoreRules {
    const rules = IgnoreRules.at(folder);
    return rules.#isInIgnored ? new IgnoreRules([], rules.#isTracked).inside(folder) : rules;
  }

  /**
   * Whether these rules for `folder` ignore a new file whatever its name, as `dist/*` does. At the top
   * of a repository that is a list of what to track, so it does not count.
   */
  ignoresAllIn(folder: string): boolean {
    return !isRepository(folder) && this.#matches(join(folder, "\uffff"), false);
  }

  /** The rules in `folder`, which is directly in this one. `has` says what it may have in it. */
  inside(folder: string, has: (name: string) => boolean = () => true): IgnoreRules {
    const own = has(".gitignore") ? layerFrom(folder, ".gitignore") : [];
    if (has(".git") && isRepository(folder))
      return new IgnoreRules(
        [...layerFrom(folder, ".git/info/exclude"), ...own],
        trackedIn(resolve(folder)),
      );
    // The library takes all in a folder for ignored, even where an inner rule has taken the folder back.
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

  /** Whether git would leave out `path`, which is directly in this folder. */
  ignores(path: string, isFolder: boolean): boolean {
    return (
      this.#matches(path, isFolder) &&
      !this.#isTracked(path, isFolder) &&
      !(isFolder && isRepository(path))
    );
  }

  /** As in git, the innermost rule that speaks of a path decides. */
  #matches(path: string, isFolder: boolean): boolean {
    if (this.#isInIgnored) return true;
    for (const { folder, patterns } of this.#layers.toReversed()) {
      const { ignored, unignored } = patterns.test(nameIn(folder, path) + (isFolder ? "/" : ""));
      if (ignored || unignored) return ignored;
    }
    return false;
  }
}
