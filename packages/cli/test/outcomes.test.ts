// Every listed path has one outcome, and the paths are those that git lists.
import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { resolve } from "node:path";
import { Readable } from "node:stream";
import { getFormat } from "@zalgo/formats";
import { describe, expect, it } from "vitest";
import { slowIt } from "../../../test/support/effort.ts";
import { installed, isPosix } from "../../../test/support/index.ts";
import { Outcomes } from "../src/scanning/reporting/outcomes.ts";
import { scanStatus } from "../src/scanning/reporting/summary.ts";
import { BIN, inScratchFolder, writeFiles, zalgo } from "./harness.ts";

inScratchFolder();

const DIRTY = `hello${getFormat("tags").encode("meet at six")}\n`;

describe("the record", () => {
  it("gives status 2 until it is finished, and for an entry that was left open", () => {
    const outcomes = new Outcomes(() => undefined);
    outcomes.open("read").markScanned();
    expect(scanStatus(outcomes)).toBe(2);
    outcomes.finish();
    expect(scanStatus(outcomes)).toBe(0);
    const forgotten = outcomes.open("forgotten");
    outcomes.finish();
    expect([scanStatus(outcomes), forgotten.outcome.is]).toEqual([2, "failed"]);
    expect(() => forgotten.markScanned()).toThrow("second outcome");
  });

  it.each([
    ["runs out of work", "new Promise(() => {})"],
    ["crashes", "new Promise(() => setTimeout(() => null.crash))"],
  ])("gives status 2 if the process %s", (_, promise) => {
    const script = `process.stdin[Symbol.asyncIterator] = () => ({ next: () => ${promise} });
      require(${JSON.stringify(BIN)})`;
    const { status, stderr } = spawnSync(process.execPath, ["-e", script, "zalgo", "scan"], {
      stdio: ["ignore", "pipe", "pipe"],
    });
    expect([status, String(stderr)]).toEqual([
      2,
      expect.stringContaining("before it had finished"),
    ]);
  });

  it("lists the skipped paths with --verbose, also in SARIF", async () => {
    writeFiles({
      ".gitignore": "a.log",
      "a.log": "",
      "b.bin": "\0",
      "c.snap": "",
      "d.gz": Buffer.from("1f8b0800", "hex"),
    });
    const line = "scan . --exclude *.snap";
    expect((await zalgo(line)).err).not.toContain("was skipped");
    const { out, err } = await zalgo(`${line} --verbose --sarif`);
    const messages = [
      "a.log was skipped. It is ignored by git.",
      "b.bin was skipped. It is binary.",
      "c.snap was skipped. It is excluded.",
      "d.gz was skipped. It is an archive. To open it, add --also archives.",
    ];
    expect(err.match(/\S+ was skipped.*/g).sort()).toEqual(messages);
    const [{ toolExecutionNotifications }] = JSON.parse(out).runs[0].invocations;
    expect(toolExecutionNotifications.map(({ message }) => message.text)).toEqual(messages);
  });

  slowIt("stops a SARIF report at 25,000 results, and says so", async () => {
    const { status, out, err } = await zalgo(
      "scan --sarif",
      Readable.from([Buffer.from(DIRTY.repeat(25_001))]),
    );
    const [{ results, invocations }] = JSON.parse(out).runs;
    expect([status, results.length]).toEqual([1, 25_000]);
    expect(invocations[0].toolExecutionNotifications[0].message.text).toContain("stops at 25,000");
    expect(err).toMatch(/stops at 25,000[^]*25001 findings/);
  });

  it("lets pre-commit pass an archive that cannot be opened, unless archives were asked for", async () => {
    writeFiles({ "a.xz": Buffer.from("fd377a585a0000", "hex") });
    const underHook = (line) => zalgo(line, "", { env: { PRE_COMMIT: "1" } });
    expect(await underHook("scan -- a.xz")).toMatchObject({
      status: 0,
      err: expect.stringMatching(/a.xz was skipped.*xz/),
    });
    expect((await underHook("scan --also archives -- a.xz")).status).toBe(2);
  });
});

const IDENTITY = "-c user.name=Test -c user.email=test@example.com -c protocol.file.allow=always";
const sh = (line) =>
  String(
    execFileSync("bash", ["-ec", `git() { command git ${IDENTITY} "$@"; }; ${line}`], {
      stdio: "pipe",
    }),
  );

describe.runIf(isPosix() && installed("bash", "git", "git-lfs"))("in a repository", () => {
  function commitFiles(names = ["a", "web/b", "web/deep/c", "docs/d"]) {
    writeFiles(Object.fromEntries(names.map((name) => [`repo/${name}`, DIRTY + name])));
    process.chdir("repo");
    sh(
      "git init -qb main; git commit -qm none --allow-empty; git tag empty; git add .; git commit -qm files",
    );
  }

  /** Every file has a payload, so a path is either reported or named as skipped. */
  async function recorded(line) {
    const { out, err } = await zalgo(`scan --verbose ${line}`);
    return [...(out.match(/^[^:\n]+/gm) ?? []), ...(err.match(/\S+(?= was skipped)/g) ?? [])];
  }

  const CONFLICT = `git checkout -qb other; echo 1 >> a; git commit -qam one; git checkout -q main
    echo 2 >> a; git commit -qam two; git merge other || true`;
  const STATES = {
    "a clean checkout": "true",
    "new and staged files": "cp a new; cp a web/staged; git add web/staged",
    "a file that will be added": "cp a new; git add -N new",
    "a deleted file and folder": "rm -r a web",
    "a renamed file": "git mv a renamed",
    "a link": "ln -s a link; git add link",
    "a folder that is now a link": "mv web ../elsewhere; ln -s ../elsewhere web",
    "a file that is now a folder": "mv a b; mkdir a; mv b a/b",
    "a sparse checkout": "git sparse-checkout set docs",
    "a sparse index": "git sparse-checkout set --cone --sparse-index docs",
    "a merge conflict": CONFLICT,
    "a linked worktree": "git worktree add -q ../linked; cd ../linked; cp a new; git add new",
  };
  const UNTRACKED = "git ls-files --others --exclude-standard";
  describe.each(Object.entries(STATES))("with %s", (state, change) => {
    slowIt.each([
      [".", `git ls-files; ${UNTRACKED}`],
      ["--since empty", `git diff --name-only --no-renames --diff-filter=d empty; ${UNTRACKED}`],
      ["--staged", "git diff --cached --name-only --no-renames --diff-filter=d"],
    ])("scan %s records each path that git lists, once", async (line, list) => {
      commitFiles();
      sh(change);
      if (state.includes("worktree")) process.chdir("../linked");
      const listed = new Set(sh(list).match(/.+/g));
      expect((await recorded(line)).sort()).toEqual([...listed].sort());
    });
  });

  it.each([
    ...Object.entries(STATES).slice(0, -1),
    ["a regular file named .git", "cp a web/.git"],
    [
      "a name that differs only in case",
      "git config core.ignorecase true; cp a A; mkdir WEB; cp a WEB/b",
    ],
    [
      "a working tree that is elsewhere",
      "mkdir ../other; git config core.worktree $PWD/../other; cp a new",
    ],
    ["a file that a clone has replaced", "git clone -q . ../copy; rm a; mv ../copy a"],
  ])("gives an outcome to everything that a plain walk finds, with %s", async (_, change) => {
    commitFiles();
    sh(change);
    const walked = sh("find . -name .git -type d -prune -o ! -type d -printf '%P\\n'").match(/.+/g);
    const { out, err } = await zalgo("scan . --verbose");
    expect(await recorded(".")).toEqual(expect.arrayContaining(walked));
    if (out.includes("a/a:")) expect(err).not.toContain("not on this disk");
  });

  it.each(["--skip-worktree", "--assume-unchanged"])(
    "reads a file that is marked %s, with --since",
    async (mark) => {
      commitFiles();
      sh(`git update-index ${mark} a web/b; echo more >> a; rm web/b`);
      expect((await recorded("--since HEAD")).sort()).toEqual(["a", "web/b"]);
    },
  );

  it("counts a new submodule that is not checked out, with --since", async () => {
    commitFiles();
    sh("git submodule add -q ./ lib; git commit -qm lib; git submodule deinit -q lib");
    expect([await recorded("--since HEAD~"), await recorded("--since HEAD")]).toEqual([
      ["lib"],
      [],
    ]);
  });

  it.each([0o000, 0o444])(
    "fails on a changed file in a folder with mode %i, with --since",
    (mode) => {
      commitFiles();
      sh("echo more >> web/b; chmod 755 ..");
      fs.chmodSync("web", mode);
      // Root can read anything, so its run goes without the capabilities that allow that.
      const asUser =
        process.getuid() === 0 ? ["setpriv", "--bounding-set=-all", "--inh-caps=-all"] : [];
      const [program, ...args] = [...asUser, process.execPath, BIN, "scan", "--since", "HEAD"];
      const { status, stderr } = spawnSync(program, args, { encoding: "utf8" });
      fs.chmodSync("web", 0o755);
      expect([status, stderr]).toEqual([2, expect.stringContaining("Cannot read web")]);
    },
  );

  it("never excludes the commit message of a linked worktree", async () => {
    commitFiles();
    sh("git worktree add -q ../linked");
    const message = resolve(".git/worktrees/linked/COMMIT_EDITMSG");
    process.chdir("../linked");
    writeFiles({ [message]: DIRTY, "zalgo.config.json": '{ "exclude": ["*"] }' });
    expect((await zalgo(["scan", message])).status).toBe(1);
  });

  it.each(["baseline.json", "ci/baseline.json"])("uses a copy of %s from outside", async (path) => {
    commitFiles();
    fs.mkdirSync("ci");
    await zalgo(`scan . --write-baseline ${path}`);
    sh(`mkdir ../base; cp ${path} ../copy.json; cp ${path} ../base; rm a`);
    for (const baseline of [path, "../copy.json", "../base/baseline.json"])
      expect(await zalgo(`scan . --baseline ${baseline}`)).toMatchObject({
        status: 0,
        err: expect.stringContaining("let 3 through. 1 baseline entry matched nothing."),
      });
    process.chdir("web");
    expect((await zalgo("scan . --baseline ../../copy.json")).status).toBe(0);
  });

  it("counts the files outside a sparse checkout, and a submodule that is not checked out", async () => {
    commitFiles();
    sh("git submodule add -q ./ docs/lib; git commit -qm lib; git submodule deinit -q docs/lib");
    sh(STATES["a sparse checkout"]);
    expect((await zalgo("scan .")).err).toContain(
      "Skipped 3 paths whose content is not on this disk.",
    );
  });

  it("reads a named file with a merge conflict from the working tree", async () => {
    commitFiles();
    sh(CONFLICT);
    expect(await zalgo("scan --staged a")).toMatchObject({
      status: 1,
      err: expect.stringContaining("a has a merge conflict"),
    });
  });

  it("scans the content behind an LFS pointer, or records a skip", async () => {
    commitFiles(["a"]);
    writeFiles({ "big.txt": DIRTY });
    sh("git rm -q a; git lfs install --local; git lfs track big.txt; git add big.txt");
    expect((await zalgo("scan --staged")).out).toContain("big.txt:1:6");
    sh("git show :big.txt > pointer; mv pointer big.txt");
    expect((await zalgo("scan .")).out).toContain("big.txt:1:6");
    expect((await zalgo("clean --write .")).err).toContain("Changed 0 files.");
    fs.rmSync(".git/lfs", { recursive: true });
    for (const line of ["scan big.txt", "scan --staged big.txt", "scan . --verbose --exclude .*"])
      expect((await zalgo(line)).err).toMatch(
        /big.txt was skipped.*not on this disk[^]*in 0 files/,
      );
  });

  it.each(["repo", "linked"])(
    "applies the config in a hook that changes folder, in %s",
    (folder) => {
      commitFiles(["web/old"]);
      sh("git worktree add -q ../linked");
      const hook = `#!/bin/sh\ncd web && "${process.execPath}" "${BIN}" scan --staged 2>&1\nexit 1`;
      fs.writeFileSync(".git/hooks/pre-commit", hook, { mode: 0o755 });
      process.chdir(resolve("..", folder));
      const config = { exclude: ["/web/a.snap"], overrides: [{ files: ["/web/b"], strict: true }] };
      writeFiles({
        "zalgo.config.json": JSON.stringify(config),
        "web/a.snap": DIRTY,
        "web/b": "a\u200bb",
        outside: DIRTY,
      });
      expect(sh("git add .; git commit -m more 2>&1 || true")).toMatch(
        /^b:1:2: stray.*\nzalgo: 1 finding in 1 file. Excluded 1/,
      );
    },
  );
});
