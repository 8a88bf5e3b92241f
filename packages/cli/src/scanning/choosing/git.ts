// Runs git, and lists files with it.
import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import { resolve } from "node:path";
import { collect } from "@zalgo/common/files/internal";
import { losslessText } from "@zalgo/common/internal";
import { gitFolderOf, repositoryOf } from "./ignore-rules.ts";
import { realPath } from "./paths.ts";

/**
 * These settings stop a repository's own config from making git run a program, or print different
 * paths.
 */
const SAFELY = ["-c", "core.fsmonitor=false", "-c", "diff.relative=false", "--literal-pathspecs"];

/**
 * A hook sets these variables for its own repository, so they are cleared when git runs in another.
 */
const ELSEWHERE = { GIT_DIR: undefined, GIT_INDEX_FILE: undefined, GIT_WORK_TREE: undefined };

/**
 * In a linked worktree, git gives a hook `GIT_DIR` alone, which makes the current folder count as the
 * root. So the real root is named, in case the hook has changed to a subfolder.
 */
function workTreeOfHook(): NodeJS.ProcessEnv {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  const top = GIT_DIR && !GIT_WORK_TREE && repositoryOf(".");
  const isOwn = top && realPath(resolve(top, GIT_DIR)) === realPath(gitFolderOf(top));
  return isOwn ? { GIT_DIR: gitFolderOf(top), GIT_WORK_TREE: top } : {};
}

/**
 * Starts git in `folder`. Without one, it runs in the current repository and keeps a hook's
 * environment.
 */
export function startGit(args: readonly string[], folder?: string): ChildProcessWithoutNullStreams {
  // Some warnings are parsed, so they must be in English.
  const env = {
    ...process.env,
    ...(folder === undefined ? workTreeOfHook() : ELSEWHERE),
    LC_ALL: "C",
  };
  return spawn("git", [...SAFELY, "-C", folder ?? ".", ...args], { env });
}

/** The output of a git command. */
export interface Reply {
  /** The standard output, or `undefined` if git failed or is not installed. */
  readonly output: string | undefined;
  /** The standard error. */
  readonly complaint: string;
}

/** Runs git and collects its output. See {@link startGit} for `folder`. */
export async function git(args: readonly string[], folder?: string): Promise<Reply> {
  try {
    const child = startGit(args, folder);
    const [output, errors, [status]] = await Promise.all([
      collect(child.stdout),
      collect(child.stderr),
      once(child, "close") as Promise<[number]>,
    ]);
    return {
      output: status === 0 ? losslessText(output) : undefined,
      complaint: losslessText(errors),
    };
  } catch {
    return { output: undefined, complaint: "" };
  }
}

/** Splits the output of a git command that was run with `-z`. */
export function fieldsOf(output: string): string[] {
  return output.split("\0").slice(0, -1);
}

/** Extracts the reason for a failure from git's standard error. */
export function reasonIn(complaint: string): string {
  return /^(?:fatal|error): (.*)/m.exec(complaint)?.[1] ?? complaint.split("\n", 1)[0]!;
}

/**
 * Extracts the folders that git could not list from its warnings. They are relative to the
 * repository root.
 */
export function unreadableIn(complaint: string): string[] {
  return Array.from(
    complaint.matchAll(/could not open directory '([^]*?)\/?': /g),
    ([, name]) => name!,
  );
}

/** Returns the name in a line of `git ls-files --stage`. A submodule gets a trailing slash. */
export function trackedName(line: string): string {
  return line.slice(line.indexOf("\t") + 1) + (line.startsWith("160000") ? "/" : "");
}

/** The names under a folder of a repository. Folder names end in a slash. */
export interface GitListing {
  /** What git tracks. Any folders among them are submodules. */
  readonly tracked: string[];
  readonly ignored: string[];
}

/**
 * Asks git about `folder`. If it cannot answer, `refusal` holds any reason worth showing.
 */
export async function askGit(folder: string): Promise<GitListing | { refusal?: string }> {
  const list = (...flags: string[]): Promise<Reply> => git(["ls-files", "-z", ...flags], folder);
  const replies = await Promise.all([
    list("--stage"),
    list("--others", "--exclude-standard", "--ignored", "--directory"),
    git(["rev-parse", "--is-inside-work-tree"], folder),
  ]);
  const [staged, ignored] = replies.map(({ output }) =>
    output === undefined ? undefined : fieldsOf(output),
  );
  if (!staged) {
    const refusal = reasonIn(replies[0].complaint);
    return refusal === "" || refusal.startsWith("not a git repository") ? {} : { refusal };
  }
  // With `core.worktree`, the lists can be those of another folder.
  if (!ignored || replies[2].output?.trim() !== "true") return {};
  const tracked = staged.map(trackedName);
  // git lists the folder itself if it is ignored, or is a submodule that is not checked out.
  if ([...ignored, ...tracked].some((name) => /^\.\.?\//.test(name))) return {};
  // A file with a merge conflict is listed once for each side.
  return { tracked: [...new Set(tracked)], ignored };
}
