// Every path that the user names is scanned or reported.
import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { resolve, sep } from "node:path";
import { deflateSync } from "node:zlib";
import { crc32 } from "@zalgo/common/internal";
import { getFormat } from "@zalgo/formats";
import { describe, expect, it, vi } from "vitest";
import { installed, isPosix, noise, vectors } from "../../../test/support/index.ts";
import { BIN, inScratchFolder, writeFiles, zalgo } from "./harness.ts";

inScratchFolder();

const TAGS = getFormat("tags").encode("meet at six");
const DIRTY = `hello${TAGS}\n`;
const found = async (line) =>
  (await zalgo(line)).out.replaceAll(sep, "/").match(/^[^:\n]+/gm) ?? [];
const carrier = (type) =>
  Buffer.from(vectors("lupin").cases.find((each) => each.type === type).carrier, "base64");
const IDENTITY = [
  "-c",
  "user.name=Test",
  "-c",
  "user.email=test@example.com",
  "-c",
  "protocol.file.allow=always",
];
const git = (line, cwd) =>
  execFileSync("git", [...IDENTITY, ...line.split(" ")], { cwd, stdio: "pipe" });

function commit(files, folder = ".") {
  writeFiles(files);
  for (const line of ["init -q", "add -A", "commit -qm files"]) git(line, folder);
}

describe.runIf(installed("git"))("in a repository", () => {
  it.each(["--staged", "--since HEAD"])("%s takes any path, from any folder", async (flag) => {
    commit({ "sub/same.txt": "a", "gone.txt": "a" });
    writeFiles({ "top.txt": DIRTY });
    fs.rmSync("gone.txt");
    git("add -A");
    process.chdir("sub");
    expect(await found(`scan ${flag} ../top.txt`)).toEqual(["../top.txt"]);
    expect(await found(`scan ${flag} ..`)).toEqual(["../top.txt"]);
    expect(await found(`scan ${flag} ${resolve("../top.txt")}`)).toEqual(["../top.txt"]);
    expect(await found(`scan ${flag}`)).toEqual([]);
    expect(await zalgo(`scan ${flag} typo.txt`)).toMatchObject({
      status: 2,
      err: expect.stringContaining("typo.txt: there is no such"),
    });
    expect((await zalgo(`scan ${flag} ../gone.txt`)).status).toBe(0);
    expect((await zalgo(`scan ${flag} same.txt`)).err).toContain("same.txt was skipped. It has no");
  });

  it.each(["--staged", "--since HEAD"])("%s takes a path in another repository", async (flag) => {
    commit({ "one/a.txt": "a" }, "one");
    commit({ "two/a.txt": "a" }, "two");
    writeFiles({ "two/a.txt": DIRTY });
    git("add -A", "two");
    process.chdir("one");
    expect(await found(`scan ${flag} ../two`)).toEqual(["../two/a.txt"]);
  });

  it("finds what has changed in a submodule, whatever git is told to ignore", async () => {
    commit({ "origin/old.txt": DIRTY, "origin/edited.txt": "a" }, "origin");
    commit({ "main/a.txt": "a" }, "main");
    process.chdir("main");
    for (const line of [
      "submodule add -q ../origin lib",
      "commit -qm lib",
      "config submodule.lib.ignore all",
    ])
      git(line);
    writeFiles({ "lib/edited.txt": DIRTY, "lib/new.txt": DIRTY });
    expect(await found("scan --since HEAD")).toEqual(["lib/edited.txt", "lib/new.txt"]);
    expect(await found("scan --since HEAD lib/new.txt")).toEqual(["lib/new.txt"]);
    expect(await found("scan --since HEAD~")).toEqual([
      "lib/edited.txt",
      "lib/new.txt",
      "lib/old.txt",
    ]);
    git("add new.txt", "lib");
    expect(await found("scan --staged lib/new.txt")).toEqual(["lib/new.txt"]);
  });

  it.each([
    [".gitignore", "dist/"],
    [".gitignore", "dist/*"],
    [".gitignore", "dist/**\n!dist/keep"],
    ["dist/.gitignore", "*"],
  ])("scans a named folder that %s ignores with %j", async (file, rule) => {
    commit({ [file]: rule, "a.txt": "a", "dist/keep": "", "dist/deep/a.js": DIRTY });
    for (const line of [
      "dist",
      "--since HEAD dist",
      "--since HEAD --no-ignore",
      "--since HEAD dist/deep/a.js",
    ])
      expect(await found(`scan ${line}`), line).toEqual(["dist/deep/a.js"]);
    for (const line of [".", "--since HEAD"]) expect(await found(`scan ${line}`)).toEqual([]);
  });

  it.runIf(isPosix())("does not follow a tracked folder that has become a link", async () => {
    commit({ "tree/src/a.txt": "a" }, "tree");
    writeFiles({ "outside/a.txt": DIRTY });
    process.chdir("tree");
    fs.rmSync("src", { recursive: true });
    fs.symlinkSync("../outside", "src");
    for (const line of [".", "--since HEAD"])
      expect((await zalgo(`clean --write ${line}`)).status).toBe(0);
    expect(fs.readFileSync("../outside/a.txt", "utf8")).toBe(DIRTY);
  });

  it.each([".", "--since HEAD"])(
    "scan %s reads a folder that is now a file, and the reverse",
    async (line) => {
      commit({ "one/a.txt": "a", two: "a" });
      for (const name of ["one", "two"]) fs.rmSync(name, { recursive: true });
      writeFiles({ one: DIRTY, "two/a.txt": DIRTY });
      expect(await found(`scan ${line}`)).toEqual(["one", "two/a.txt"]);
      expect((await zalgo(`scan ${line}`)).status).toBe(1);
    },
  );

  it.runIf(isPosix()).each([".", "--since HEAD"])(
    "scan %s reports an unreadable folder",
    (line) => {
      commit({ "a.txt": "a" });
      writeFiles({ "locked/a.txt": DIRTY });
      // Root can read anything, so a copy of the command runs as another user.
      const nobody = 65534;
      const isRoot = process.getuid() === 0;
      if (isRoot) {
        fs.cpSync(resolve(BIN, ".."), ".git/dist", { recursive: true });
        fs.cpSync(
          fs.realpathSync(resolve(BIN, "../../node_modules/ignore")),
          ".git/node_modules/ignore",
          { recursive: true },
        );
        execFileSync("chown", ["-R", String(nobody), "."]);
      }
      fs.chmodSync("locked", 0);
      const bin = isRoot ? ".git/dist/zalgo.cjs" : BIN;
      const script = `${isRoot ? `process.setuid(${nobody});` : ""} require(${JSON.stringify(resolve(bin))})`;
      const { status, stderr } = spawnSync(
        process.execPath,
        ["-e", script, "zalgo", "scan", ...line.split(" ")],
        {
          env: { ...process.env, HOME: resolve() },
        },
      );
      fs.chmodSync("locked", 0o700);
      expect(String(stderr)).toContain("Cannot read locked: permission is denied");
      expect(status).toBe(2);
    },
  );

  it.each(["--staged", "--since HEAD", "."])(
    "scan %s gives git's reason for refusing",
    async (line) => {
      commit({ "a.txt": "a" });
      vi.stubEnv("GIT_TEST_ASSUME_DIFFERENT_OWNER", "1");
      vi.stubEnv("GIT_CONFIG_GLOBAL", resolve("none"));
      vi.stubEnv("GIT_CONFIG_NOSYSTEM", "1");
      const { err } = await zalgo(`scan ${line}`);
      vi.unstubAllEnvs();
      expect(err).toContain("dubious ownership");
    },
  );

  it("writes SARIF paths from the top, and records what was not read", async () => {
    commit({ "sub/a.txt": DIRTY });
    process.chdir("sub");
    const [run] = JSON.parse((await zalgo("scan --sarif a.txt typo.txt")).out).runs;
    const uriOf = ({ locations }) => locations[0].physicalLocation.artifactLocation.uri;
    expect(run.results.map(uriOf)).toEqual(["sub/a.txt"]);
    expect(run.invocations[0].executionSuccessful).toBe(true);
    expect(run.invocations[0].toolExecutionNotifications.map(uriOf)).toEqual(["sub/typo.txt"]);
  });

  it.each([".", "--staged", "--since HEAD"])("scan %s reports a name once", async (line) => {
    commit({ "a.txt": "a" });
    writeFiles({
      "report\u202efdp.sh": "",
      [`docs${TAGS}/a`]: "",
      [`docs${TAGS}/b`]: "",
      "caf\u00e9 \u2764\ufe0f": "",
    });
    git("add -A");
    expect(JSON.parse((await zalgo(`scan --json ${line}`)).out)).toMatchObject([
      { file: `docs${TAGS}`, format: "tags", inName: true },
      { file: "report\u202efdp.sh", kind: "bidi", column: 7, inName: true },
    ]);
  });
});

it("reports names outside a repository, and never renames", async () => {
  fs.mkdirSync(`empty${TAGS}`);
  expect((await zalgo("scan .")).out).toContain('(tags), in the name: "meet at six"');
  expect((await zalgo("clean --write .")).err).toContain("Rename it yourself");
  expect(fs.readdirSync(".")).toEqual([`empty${TAGS}`]);
});

it("matches patterns below a path outside the current folder, and not on the way there", async () => {
  writeFiles({ ".cache/proj/a.txt": DIRTY, ".cache/proj/.b.txt": DIRTY, "here/a.txt": "" });
  process.chdir("here");
  expect(await found("scan ../.cache/proj --exclude .*")).toEqual(["../.cache/proj/a.txt"]);
  expect(await found("scan ../.cache/proj --exclude ../.cache/proj/a.txt")).toEqual([
    "../.cache/proj/.b.txt",
  ]);
});

it("takes - for a file after --, and under pre-commit", async () => {
  writeFiles({ "-": DIRTY });
  expect((await zalgo("scan -- -")).status).toBe(1);
  expect((await zalgo("scan -", "", { env: { PRE_COMMIT: "1" } })).status).toBe(1);
  expect((await zalgo("scan -")).status).toBe(0);
});

it("names each named file that it did not read", async () => {
  writeFiles({ "a.bin": noise(500), "a.pdf": carrier("pdf"), "a.snap": DIRTY });
  const { err } = await zalgo("scan a.bin a.pdf a.snap --exclude *.snap");
  expect(err).toContain("a.bin was skipped. It is binary.");
  expect(err).toContain("a.snap was skipped. It is excluded.");
  expect(err).toMatch(/a.pdf was skipped. It is a PDF.*pdftotext/);
  expect((await zalgo("scan typo.snap --exclude *.snap")).status).toBe(2);
});

function writePngWith(start, data) {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(start), data, Buffer.alloc(4)]);
  chunk.writeUInt32BE(chunk.length - 12);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  const png = carrier("png");
  writeFiles({ "a.png": Buffer.concat([png.subarray(0, -12), chunk, png.subarray(-12)]) });
}

it.each(["iTXt", "tEXt"])(
  "finds a payload of any length in a PNG's plain %s, once",
  async (type) => {
    for (const message of ["hi!", "meet at six"]) {
      writePngWith(
        `${type}Comment\0\0\0\0\0`,
        Buffer.from(`A cat${getFormat("tags").encode(message)}`),
      );
      expect((await zalgo("scan .")).out).toMatch(
        new RegExp(`^a.png.*\\(tags\\): "${message}"\n$`),
      );
    }
  },
);

describe.each([
  ["zTXt", "Comment\0\0"],
  ["iTXt", "Comment\0\x01\0en\0\0"],
])("a PNG's %s chunk", (type, header) => {
  const writePng = (data) => writePngWith(type + header, data);

  it("is scanned, and not cleaned in silence", async () => {
    writePng(deflateSync(DIRTY));
    expect((await zalgo("scan .")).out).toContain(
      'a.png:1:1: hidden payload (tags): "meet at six"',
    );
    expect((await zalgo("clean --write a.png")).status).toBe(1);
  });

  it.each([
    ["damaged", () => deflateSync(DIRTY).subarray(0, -6)],
    ["the limit", () => deflateSync(Buffer.alloc(65 << 20), { level: 1 })],
  ])("fails the scan with the word %j", async (reason, data) => {
    writePng(data());
    const { status, err } = await zalgo("scan .");
    expect([status, err]).toEqual([2, expect.stringContaining(reason)]);
  });
});

describe("clean", () => {
  it.each([
    ["a stray", "\u200b"],
    ["a very long payload", getFormat("zw").encode("meet at six. ".repeat(9000))],
  ])("warns where removing %s joins punctuation", async (_, hidden) => {
    const text = `a\u200bb\n/** src/**${hidden}/a.js */\n`;
    writeFiles({ "a.js": text });
    for (const line of ["clean --strict", "clean --strict a.js", "clean --strict --write a.js"])
      expect((await zalgo(line, text)).err.match(/:\d+:\d+: a removal/g), line).toEqual([
        ":2:11: a removal",
      ]);
  });

  it("takes all, maxMarks and control as flags and from the config", async () => {
    const text = "\u2800e\u0323\u0302\u0351\x1b[0m\n";
    writeFiles({ "a.txt": text, "blank.txt": "\u2800" });
    for (const input of ["-", "a.txt"])
      expect((await zalgo(`clean --all --max-marks 2 --also control ${input}`, text)).out).toBe(
        "e\u0323\u0302\n",
      );
    expect((await zalgo("reveal --all blank.txt")).out).toBe("[U+2800]");
    expect((await zalgo("clean --max-marks many a.txt")).status).toBe(2);
    writeFiles({
      "zalgo.config.json":
        '{"all":true,"overrides":[{"files":["a.txt"],"maxMarks":0,"also":["control"]}]}',
    });
    expect((await zalgo("clean a.txt")).out).toBe("e\n");
  });
});
