// Running git, and asking it which files there are.
import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import { collect } from "@zalgo/common/files/internal";
import { losslessText } from "../io/lossless.ts";

/** A repository's own config could name a program for git to run, or change the paths that it prints. */
const SAFELY = ["-c", "core.fsmonitor=false", "-c", "diff.relative=false", "--literal-pathspecs"];

/** A hook has these set for its own repository, and they would mislead git in any other. */
const ELSEWHERE = { GIT_DIR: undefined, GIT_INDEX_FILE: undefined, GIT_WORK_TREE: undefined };

/** Starts git in `folder`, or else in the current folder's repository, which may be a hook's. */
export function startGit(args: readonly string[], folder?: string): ChildProcessWithoutNullStreams {
  // Some of its warnings are read, so they must be in English.
  const env = { ...process.env, ...(folder !== undefined && ELSEWHERE), LC_ALL: "C" };
  return spawn("git", [...SAFELY, "-C", folder ?? ".", ...args], { env });
}

/** What git has printed. */
export interface Reply {
  /** Its standard output, or `undefined` if it failed or is not installed. */
  readonly output: string | undefined;
  /** Its standard error. */
  readonly complaint: string;
}

/** Runs git to its end. `folder` is as for {@link startGit}. */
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

/** The fields of output that git has printed with `-z`. */
export function fieldsOf(output: string): string[] {
  return output.split("\0").slice(0, -1);
}

/** The first line of a complaint, which is git's reason for failing. */
export function reasonIn(complaint: string): string {
  return /^(?:fatal|error): (.*)/m.exec(complaint)?.[1] ?? complaint.split("\n", 1)[0]!;
}

/** The folders that git could not list, from the top of the repository. It only warns of them. */
export function unreadableIn(complaint: string): string[] {
  return Array.from(
    complaint.matchAll(/could not open directory '([^]*?)\/?': /g),
    ([, name]) => name!,
  );
}

/** The name in a line of `git ls-files --stage`. That of a submodule gets a slash at its end. */
export function trackedName(line: string): string {
  return line.slice(line.indexOf("\t") + 1) + (line.startsWith("160000") ? "/" : "");
}

/** The names in a folder of a repository. That of a folder ends in a slash. */
export interface GitListing {
  /** What git tracks or would add. The folders among them are repositories of their own. */
  readonly wanted: string[];
  readonly ignored: string[];
}

/**
 * What git says of `folder`. If it has no whole answer, the folder must be walked, and `refusal` has
 * any reason that the user should know.
 */
export async function askGit(folder: string): Promise<GitListing | { refusal?: string }> {
  const list = (...flags: string[]): Promise<Reply> => git(["ls-files", "-z", ...flags], folder);
  const replies = await Promise.all([
    list("--stage"),
    list("--others", "--exclude-standard"),
    list("--others", "--exclude-standard", "--ignored", "--directory"),
  ]);
  const [staged, untracked, ignored] = replies.map(({ output }) =>
    output === undefined ? undefined : fieldsOf(output),
  );
  if (!staged) {
    const refusal = reasonIn(replies[0].complaint);
    return refusal === "" || refusal.startsWith("not a git repository") ? {} : { refusal };
  }
  if (!untracked || !ignored || unreadableIn(replies[1].complaint).length > 0) return {};
  const tracked = staged.map(trackedName);
  // git lists the folder itself if it is ignored, or is a submodule that is not checked out.
  if ([...ignored, ...tracked].some((name) => /^\.\.?\//.test(name))) return {};
  // A file with a conflict is listed once for each side.
  return { wanted: [...new Set(tracked), ...untracked], ignored };
}
