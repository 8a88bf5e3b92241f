// Asking git which files there are.
import { spawn } from "node:child_process";
import { once } from "node:events";
import type { ByteSource } from "@zalgo/carriers/files";
import { collect } from "@zalgo/common/files/internal";
import { printable } from "@zalgo/common/internal";
import { usageError } from "../errors.ts";
import { losslessText } from "../io/lossless.ts";
import { spooled } from "../io/seekable.ts";

/** A repository's own config could name a program for git to run. */
const SAFELY = ["-c", "core.fsmonitor=false", "--literal-pathspecs"];

/** A hook has these set for its own repository, and they would mislead git in any other. */
const ELSEWHERE = { GIT_DIR: undefined, GIT_INDEX_FILE: undefined, GIT_WORK_TREE: undefined };

/** The fields that git prints with `-z`, or `undefined` if it fails or is not there. */
async function fieldsOf(args: readonly string[], folder?: string): Promise<string[] | undefined> {
  const env = folder === undefined ? process.env : { ...process.env, ...ELSEWHERE };
  try {
    const git = spawn("git", [...SAFELY, "-C", folder ?? ".", ...args], {
      env,
      stdio: ["ignore", "pipe", "ignore"],
    });
    const [output, [status]] = await Promise.all([
      collect(git.stdout),
      once(git, "close") as Promise<[number]>,
    ]);
    return status === 0 ? losslessText(output).split("\0").slice(0, -1) : undefined;
  } catch {
    return undefined;
  }
}

/** The names in a folder of a repository. That of a folder ends in a slash. */
export interface GitListing {
  /** What git tracks or would add. The folders among them are repositories of their own. */
  readonly wanted: string[];
  readonly ignored: string[];
}

const SUBMODULE = "160000";

/** What git says of `folder`, unless it is in no repository or is ignored itself. */
export async function askGit(folder: string): Promise<GitListing | undefined> {
  const list = (...flags: string[]): Promise<string[] | undefined> =>
    fieldsOf(["ls-files", "-z", ...flags], folder);
  const [staged, untracked, ignored] = await Promise.all([
    list("--stage"),
    list("--others", "--exclude-standard"),
    list("--others", "--exclude-standard", "--ignored", "--directory"),
  ]);
  if (!staged || !untracked || !ignored || ignored.some((name) => /^\.\.?\//.test(name)))
    return undefined;
  const tracked = staged.map(
    (line) => line.slice(line.indexOf("\t") + 1) + (line.startsWith(SUBMODULE) ? "/" : ""),
  );
  // In a submodule that is not checked out, git lists the submodule itself.
  if (tracked.some((name) => /^\.\.?\//.test(name))) return undefined;
  // A file with a conflict is listed once for each side.
  return { wanted: [...new Set(tracked), ...untracked], ignored };
}

const DIFF = ["diff", "-z", "--relative", "--no-renames", "--diff-filter=d", "--no-ext-diff"];

/** The files among `paths` that differ from what they are at `ref`, or are new. */
export async function changedSince(ref: string, paths: readonly string[]): Promise<string[]> {
  const [changed, untracked] = await Promise.all([
    fieldsOf([...DIFF, "--name-only", "--end-of-options", ref, "--", ...paths]),
    fieldsOf(["ls-files", "-z", "--others", "--exclude-standard", "--", ...paths]),
  ]);
  if (changed && untracked) return [...changed, ...untracked];
  throw usageError(
    `git cannot compare with "${printable(ref)}"`,
    "It takes git, a repository, and a commit that has been fetched.",
  );
}

/** The staged files among `paths`, each with the content that is staged. */
export async function* stagedFiles(
  paths: readonly string[],
): AsyncGenerator<[path: string, content: ByteSource]> {
  const fields = await fieldsOf([...DIFF, "--cached", "--raw", "--no-abbrev", "--", ...paths]);
  if (!fields)
    throw usageError("git cannot list what is staged", "It takes git, and a repository.");
  // Each file has two fields: ":MODE MODE HASH HASH STATUS", and its path.
  const files = fields.flatMap((field, i) => {
    const [, mode, , hash] = field.split(" ");
    return i % 2 === 0 && mode!.startsWith("100") ? [{ hash: hash!, path: fields[i + 1]! }] : [];
  });
  const git = spawn("git", ["cat-file", "--batch"], { stdio: ["pipe", "pipe", "ignore"] });
  git.stdin.on("error", () => undefined).end(files.map(({ hash }) => `${hash}\n`).join(""));
  for await (const all of spooled(git.stdout)) {
    let at = 0;
    for (const { path } of files) {
      const header = /^\w+ blob (\d+)\n/.exec(losslessText(all.read(at, at + 128)));
      if (!header)
        throw usageError(`git cannot read the staged ${printable(path)}`, "Check the repository.");
      const [start, length] = [at + header[0].length, Number(header[1])];
      yield [
        path,
        {
          length,
          read: (from, end) =>
            all.read(start + Math.min(from, length), start + Math.min(end, length)),
        },
      ];
      at = start + length + 1;
    }
  }
}
