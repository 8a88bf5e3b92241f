// Asks git what is staged, and what has changed since a commit. All paths here are absolute, with
// links resolved.
import { dirname, join } from "node:path";
import type { ByteSource } from "@zalgo/carriers/files";
import { losslessText, printable } from "@zalgo/common/internal";
import { usageError } from "../../errors.ts";
import { rangeOf, spooled } from "../../io/seekable.ts";
import { fieldsOf, git, reasonIn, startGit, trackedName, unreadableIn } from "./git.ts";
import { isRepository, repositoryOf } from "./ignore-rules.ts";
import { isSearchable } from "./paths.ts";
import { isWithin, nameIn } from "./patterns.ts";

/** A repository, and the requested paths inside it. */
export interface Scope {
  readonly top: string;
  /**
   * The folder to run git in. Undefined for the current repository, where a hook's environment
   * variables must apply.
   */
  readonly folder: string | undefined;
  readonly paths: readonly string[];
}

const DIFF = ["diff", "-z", "--no-renames", "--no-ext-diff", "--ignore-submodules=all"];

/**
 * Groups `paths` by repository, because git only answers for its own. With `keepsNested`, a path in
 * a submodule stays with the current repository.
 */
export async function scopesOf(paths: readonly string[], keepsNested: boolean): Promise<Scope[]> {
  const { output } = await git(["rev-parse", "--show-toplevel"]);
  const own = output === undefined ? process.cwd() : join(output.slice(0, -1));
  const byTop = new Map<string, string[]>();
  for (const path of paths) {
    const nearest = repositoryOf(path) ?? own;
    const top =
      output !== undefined && isWithin(own, path) && (keepsNested || !isWithin(own, nearest))
        ? own
        : nearest;
    if (!byTop.get(top)?.push(path)) byTop.set(top, [path]);
  }
  return Array.from(byTop, ([top, inside]) => ({
    top,
    folder: top === own ? undefined : top,
    paths: inside,
  }));
}

/** Runs git on the paths of a scope. `failure` describes the action, for the error message. */
async function ask(
  scope: Scope,
  args: readonly string[],
  failure: string,
): Promise<{ fields: string[]; complaint: string }> {
  if (scope.paths.length === 0) return { fields: [], complaint: "" };
  const { output, complaint } = await git([...args, "--", ...scope.paths], scope.folder);
  if (output !== undefined) return { fields: fieldsOf(output), complaint };
  const reason = reasonIn(complaint);
  throw usageError(
    `git cannot ${failure}${reason && `: ${reason}`}`,
    "Check that git is installed, that it trusts this repository, and that the commit has been fetched.",
  );
}

/** Returns whether a path that is not on disk exists in the index or in `ref`. */
export async function isKnownToGit(
  { folder }: Scope,
  path: string,
  ref = "HEAD",
): Promise<boolean> {
  const replies = await Promise.all([
    git(["ls-files", "--", path], folder),
    git(["ls-tree", "--end-of-options", ref, "--", path], folder),
  ]);
  return replies.some(({ output }) => output);
}

/** What has changed in a scope. */
export interface Changes {
  /** The changed files, and the folders in which everything is new. */
  readonly paths: string[];
  /** Folders that git did not list: those it cannot read, and submodules that are not checked out. */
  readonly unlisted: string[];
}

/** Returns the outermost repository below `top` that contains `path`. */
function nestedRepository(top: string, path: string): string | undefined {
  const inner = repositoryOf(path);
  if (inner === undefined || inner === top || !isWithin(top, inner)) return undefined;
  return nestedRepository(top, join(inner, "..")) ?? inner;
}

/**
 * Returns the tracked files that git calls unchanged without having looked: those that are marked
 * skip-worktree or assume-unchanged, and those in a folder that it cannot enter.
 */
function uncompared(
  files: readonly { tag: string; path: string }[],
  known: readonly Changes[],
): string[] {
  const unlisted = known.flatMap((each) => each.unlisted);
  const folders = [...new Set(files.map(({ path }) => dirname(path)))];
  const closed = new Set(folders.filter((folder) => !isSearchable(folder)));
  return files
    .filter(({ tag, path }) => /[a-zS]/.test(tag) || closed.has(dirname(path)))
    .map(({ path }) => path)
    .filter((path) => !unlisted.some((folder) => isWithin(folder, path)));
}

/**
 * Returns what is new or differs from `ref`, including in submodules. Ignored files count where
 * `takesIgnored` is true.
 */
export async function changedSince(
  ref: string,
  scope: Scope,
  takesIgnored: (path: string) => boolean,
): Promise<Changes> {
  const { top, folder, paths } = scope;
  const failure = `compare with "${printable(ref)}"`;
  const list = (flags: string[], among = paths): ReturnType<typeof ask> =>
    ask({ ...scope, paths: among }, ["ls-files", "-z", "--full-name", ...flags], failure);
  // This runs first and alone, because it gives the clearest error message.
  const tracked = await list(["--stage", "-v"]);
  const replies = await Promise.all([
    ask(scope, [...DIFF, "--diff-filter=d", "--name-only", "--end-of-options", ref], failure),
    list(
      ["--others", "--exclude-standard"],
      paths.filter((path) => !takesIgnored(path)),
    ),
    list(["--others"], paths.filter(takesIgnored)),
  ]);
  const inTop = (name: string): string => join(top, name.replace(/\/$/, ""));
  // Each line starts with a letter and a space, and goes on with the mode, the object and the name.
  const entries = tracked.fields.map((line) => {
    const name = trackedName(line.slice(2));
    return {
      tag: line[0]!,
      object: line.split(" ", 3)[2],
      path: inTop(name),
      isSubmodule: name.endsWith("/"),
    };
  });
  const submodules = entries.filter(({ isSubmodule }) => isSubmodule);
  const nested = new Set([
    ...submodules.map(({ path }) => path).filter(isRepository),
    ...paths.flatMap((path) => nestedRepository(top, path) ?? []),
  ]);
  const all: Changes[] = replies.map(({ fields, complaint }) => ({
    paths: fields.map(inTop).filter((path) => !nested.has(path)),
    unlisted: unreadableIn(complaint).map(inTop),
  }));
  async function commitAtRef(submodule: string): Promise<string | undefined> {
    const name = `${ref}:${nameIn(top, submodule)}`;
    return (await git(["rev-parse", "--verify", "--end-of-options", name], folder)).output?.trim();
  }
  for (const { path, object } of submodules)
    if (!nested.has(path) && object !== (await commitAtRef(path)))
      all.push({ paths: [], unlisted: [path] });
  all.push({
    paths: uncompared(
      entries.filter(({ isSubmodule }) => !isSubmodule),
      all,
    ),
    unlisted: [],
  });
  for (const inner of nested) {
    const inside = paths.flatMap((path) =>
      isWithin(inner, path) ? path : isWithin(path, inner) ? inner : [],
    );
    const commit = await commitAtRef(inner);
    // If the folder was not a submodule at `ref`, or its commit has not been fetched, all of it
    // counts as new.
    const canCompare =
      commit && (await git(["cat-file", "-e", `${commit}^{commit}`], inner)).output !== undefined;
    all.push(
      canCompare
        ? await changedSince(commit, { top: inner, folder: inner, paths: inside }, takesIgnored)
        : { paths: inside, unlisted: [] },
    );
  }
  return {
    paths: all.flatMap((each) => each.paths),
    unlisted: all.flatMap((each) => each.unlisted),
  };
}

/**
 * Yields the staged files of a scope, each with its staged content, or with the reason why it has
 * none. A submodule counts as a link.
 */
export async function* stagedFiles(
  scope: Scope,
): AsyncGenerator<[path: string, content: ByteSource | "link" | "conflict"]> {
  const failure = "list what is staged";
  // Outside a repository, `git diff` complains about its flags. This command reports the real
  // cause.
  await ask(scope, ["ls-files", "-z", "--unmerged"], failure);
  const { fields } = await ask(
    scope,
    [...DIFF, "--diff-filter=d", "--cached", "--raw", "--no-abbrev"],
    failure,
  );
  const files: { hash: string; path: string }[] = [];
  // Each file has two fields: ":MODE MODE HASH HASH STATUS", and its path.
  for (let i = 0; i < fields.length; i += 2) {
    const [[, mode, , hash, status], path] = [
      fields[i]!.split(" "),
      join(scope.top, fields[i + 1]!),
    ];
    if (status === "U") yield [path, "conflict"];
    else if (mode!.startsWith("100")) files.push({ hash: hash!, path });
    else yield [path, "link"];
  }
  const child = startGit(["cat-file", "--batch"], scope.folder);
  child.stderr.resume();
  child.stdin.on("error", () => undefined).end(files.map(({ hash }) => `${hash}\n`).join(""));
  for await (const all of spooled(child.stdout)) {
    let at = 0;
    for (const { path } of files) {
      const header = /^\w+ blob (\d+)\n/.exec(losslessText(all.read(at, at + 128)));
      if (!header)
        throw usageError(`git cannot read the staged ${printable(path)}`, "Check the repository.");
      const [start, length] = [at + header[0].length, Number(header[1])];
      yield [path, rangeOf(all, start, length)];
      at = start + length + 1;
    }
  }
}
