// `zalgo scan` as a gate: attempts to evade it, and its config, baselines and hooks.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { delimiter, dirname, join, sep } from "node:path";
import { hide } from "@zalgo/carriers/files";
import { formats, getFormat } from "@zalgo/formats";
import { CHECKS } from "@zalgo/scan";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { slowIt } from "../../../test/support/effort.ts";
import {
  available,
  installed,
  isPosix,
  noise,
  root,
  scratchFolder,
  vectors,
} from "../../../test/support/index.ts";
import schema from "../config.schema.json" with { type: "json" };
import { BIN, inScratchFolder, writeFiles, zalgo } from "./harness.ts";

inScratchFolder();

const TAGS = getFormat("tags").encode("meet at six");
const DIRTY = `echo hello # a comment${TAGS}\n`;
const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const carriers = ["pdf", "png", "jpg"].map((type) =>
  Buffer.from(vectors("lupin").cases.find((each) => each.type === type).carrier, "base64"),
);
const found = async (line) =>
  (await zalgo(line)).out.replaceAll(sep, "/").match(/^[^:\n]+/gm) ?? [];

it.each(
  Object.entries({
    "a NUL": `#\0\n${DIRTY}`,
    "many NULs": `/*${"\0".repeat(9000)}*/\n${DIRTY}`,
    "random bytes": bytes("/*", noise(9000), "*/", DIRTY),
    "UTF-16LE without a BOM": Buffer.from(DIRTY, "utf16le"),
    "UTF-16BE without a BOM": Buffer.from(DIRTY, "utf16le").swap16(),
    "Han in UTF-16": Buffer.from("\u4e2d\u6587".repeat(5000) + TAGS, "utf16le"),
    "a false BOM": bytes([0xff, 0xfe], DIRTY),
    "a false PDF": `%PDF\n${DIRTY}%%EOF\n`,
  }),
)("finds a payload in a file with %s", async (_, content) => {
  writeFiles({ file: content });
  expect(await zalgo("scan .")).toMatchObject({
    status: 1,
    out: expect.stringMatching(/^file.*\(tags\): "meet at six"\n$/),
  });
  // It is cleaned, or else refused and left as it was.
  const { status } = await zalgo("clean --write .");
  if (status === 0) expect((await zalgo("scan .")).status).toBe(0);
  else expect(fs.readFileSync("file")).toEqual(Buffer.from(content));
});

it.each(carriers)("finds the payload in a damaged carrier (%#)", async (carrier) => {
  const file = hide(carrier, "meet at six, by the old oak tree");
  for (const damaged of [
    file.subarray(0, -1),
    file.subarray(0, -15),
    bytes(file, "x"),
    bytes(file, [0x1a]),
  ])
    expect(await zalgo("scan", damaged)).toMatchObject({
      status: 1,
      out: expect.stringMatching(/lupin.*meet at six/),
    });
  expect((await zalgo("scan", carrier.subarray(0, -9))).status).toBe(0);
});

it("skips a real program, and finds trailing data on request", async () => {
  expect((await zalgo(["scan", process.execPath])).err).toMatch(/0 findings.*Skipped 1 binary/);
  writeFiles({ png: bytes(hide(carriers[1], "hi"), "PK and more") });
  expect((await zalgo("scan png --also trailing")).out).toMatch(
    /lupin[^]*after the end.*PK and more/,
  );
  expect((await zalgo("clean png --also trailing")).bytes).toEqual(carriers[1]);
});

it.runIf(available("file names that are not UTF-8", process.platform === "linux"))(
  "scans and cleans a file whose name is not UTF-8",
  async () => {
    const name = bytes("caf", [0xe9]);
    fs.writeFileSync(name, DIRTY);
    expect(await found("scan .")).toEqual(["caf\\xe9"]);
    expect((await zalgo("scan . --sarif")).out).toContain("caf%E9");
    await zalgo("clean --write .");
    expect([fs.readFileSync(name, "utf8"), fs.readdirSync(".").length]).toEqual([
      DIRTY.replace(TAGS, ""),
      1,
    ]);
  },
);

slowIt("keeps the order of the report when it uses workers", () => {
  const names = Array.from({ length: 1500 }, (_, i) => `f${String(i).padStart(4, "0")}`);
  writeFiles(
    Object.fromEntries(
      names.map((name, i) => [name, i % 100 === 7 ? DIRTY : "\u0915\u093f\u0902 ".repeat(3000)]),
    ),
  );
  const { stdout, stderr } = spawnSync(process.execPath, [BIN, "scan", "."], { encoding: "utf8" });
  expect([stdout.match(/^\w+/gm), stderr]).toEqual([
    names.filter((_, i) => i % 100 === 7),
    "zalgo: 15 findings in 1500 files.\n",
  ]);
});

describe.runIf(installed("git"))("in a repository", () => {
  const git = (line) =>
    execFileSync(
      "git",
      ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...line.split(" ")],
      { stdio: "pipe" },
    );

  it("scans what git tracks or would add, with git and without", async () => {
    git("init -q");
    git("init -q nested");
    const wanted = ["a/build/x", "build/tracked", "nested/x.log", "new", "tracked.log"];
    const ignored = ["a/tracked.log", "build/x", "private"];
    writeFiles({
      ".gitignore": "*.log\nbuild/\n",
      ".git/info/exclude": "private\n",
      "a/.gitignore": "!build/\n",
      ...Object.fromEntries([...wanted, ...ignored].map((name) => [name, DIRTY])),
    });
    git("add -f tracked.log build/tracked");
    onTestFinished(() => void vi.unstubAllEnvs());
    for (const path of [process.env.PATH, scratchFolder()]) {
      vi.stubEnv("PATH", path);
      expect(await found("scan .")).toEqual(wanted);
      expect((await zalgo("scan .")).err).toContain("Ignored 3 paths");
      expect(await found("scan a")).toEqual(["a/build/x"]);
      expect(await found("scan . --no-ignore")).toEqual([...wanted, ...ignored].sort());
    }
  });

  it("scans what is staged, or has changed", async () => {
    git("init -q");
    writeFiles({ old: DIRTY, edited: "", ".gitignore": "*.log\n" });
    git("add .");
    git("commit -qm first");
    writeFiles({ "staged.log": DIRTY, edited: DIRTY, new: DIRTY });
    git("add -f staged.log");
    expect(await found("scan --since HEAD")).toEqual(["edited", "new", "staged.log"]);
    writeFiles({ "staged.log": "clean by now" });
    expect(await found("scan --staged")).toEqual(["staged.log"]);
    expect((await zalgo("scan --since nowhere")).status).toBe(2);
  });

  slowIt.runIf(isPosix() && installed("pre-commit"))("works as a hook of pre-commit", () => {
    const hooks = scratchFolder();
    fs.copyFileSync(join(root, ".pre-commit-hooks.yaml"), join(hooks, ".pre-commit-hooks.yaml"));
    fs.writeFileSync(join(hooks, "zalgo"), `#!/bin/sh\nexec node "${BIN}" "$@"\n`, {
      mode: 0o755,
    });
    for (const line of ["init -q", "add .", "commit -qm hooks"]) git(`-C ${hooks} ${line}`);
    git("init -q");
    writeFiles({ "--help": DIRTY, "-": DIRTY, ".git/COMMIT_EDITMSG": DIRTY });
    git("add .");
    const env = {
      ...process.env,
      PRE_COMMIT_HOME: scratchFolder(),
      PATH: [hooks, dirname(process.execPath), process.env.PATH].join(delimiter),
    };
    const { status, stdout } = spawnSync("pre-commit", ["try-repo", hooks, "zalgo-scan-system"], {
      env,
      encoding: "utf8",
    });
    expect([status, stdout]).toEqual([1, expect.stringContaining("--help:1:23: hidden payload")]);
    expect(stdout).toContain("./-:1:23: hidden payload");
    const stage = ["--hook-stage", "commit-msg", "--commit-msg-filename", ".git/COMMIT_EDITMSG"];
    const message = spawnSync(
      "pre-commit",
      ["try-repo", hooks, "zalgo-commit-msg-system", ...stage],
      { env },
    );
    expect(String(message.stdout)).toContain("COMMIT_EDITMSG:1:23: hidden payload");
  });
});

it("takes its settings from a config, unless told not to", async () => {
  const config = {
    strict: true,
    exclude: ["*.snap"],
    allow: ["U+2060-U+2061"],
    overrides: [{ files: ["locales/"], allow: ["U+200B"] }],
  };
  writeFiles({
    "zalgo.config.json": JSON.stringify(config),
    "a.snap": DIRTY,
    "locales/km": "a\u200bb",
    "locales/x": DIRTY,
    src: "a\u200bb",
    word: "a\u2060b",
  });
  expect(await found("scan .")).toEqual(["locales/x", "src"]);
  expect(await found("scan . --no-config")).toEqual(["a.snap", "locales/x"]);
  expect(schema.definitions.also.items.enum).toEqual(CHECKS);
  expect(schema.definitions.excludeFormat.items.enum).toEqual(
    expect.arrayContaining(formats.map(({ name }) => name)),
  );
});

it.each([
  ['{\n  "strict": tru }', /line 2, column 13: This is not JSON/],
  ['{\n  "strct": true }', /line 2, column 3: There is no setting "strct"/],
  ['{\n  "strict": 1 }', /line 2, column 13: strict is wrong/],
  [
    '{ "overrides": [{ "files": [],\n "allow": ["200B"] }] }',
    /line 2, column 12: overrides.0.allow.0 is wrong/,
  ],
])("refuses a bad config, with its place (%#)", async (config, message) => {
  writeFiles({ "zalgo.config.json": config });
  expect(await zalgo("scan .")).toMatchObject({ status: 2, err: expect.stringMatching(message) });
});

it("lets known findings through wherever they move, and no new one", async () => {
  writeFiles({ a: `${DIRTY}${"-".repeat(300)}\nstray\u200b one\n` });
  expect((await zalgo("scan . --strict --write-baseline known.json")).status).toBe(0);
  const status = async (files) => (
    writeFiles(files),
    (await zalgo("scan . --strict --baseline known.json")).status
  );
  expect(await status({ a: `\n  stray\u200b one\n${"-".repeat(300)}\n${DIRTY}` })).toBe(0);
  for (const a of [DIRTY + DIRTY, getFormat("tags").encode("meet at ten"), "other\u200b one"])
    expect(await status({ a })).toBe(1);
  expect(await status({ a: "", b: DIRTY })).toBe(1);
});

it("makes no link in SARIF, and tells equal findings apart", async () => {
  const line = `a${getFormat("tags").encode("\\[fix\\](https://example.com)")}\n`;
  const { results } = JSON.parse((await zalgo("scan --sarif", line + line)).out).runs[0];
  expect(results[0].message.text).toContain(String.raw`\\\[fix\\\](https`);
  expect(results[1].locations[0].physicalLocation.region).toEqual({
    startLine: 2,
    startColumn: 2,
    endLine: 2,
    endColumn: 30,
  });
  expect(results[0].partialFingerprints).not.toEqual(results[1].partialFingerprints);
});

it("reveals, and says that clean leaves look-alikes", async () => {
  expect((await zalgo("reveal", `a\u200bb ${DIRTY}`)).out).toBe(
    'a[U+200B zero width space]b echo hello # a comment[11 hidden characters: tags "meet at six"]\n',
  );
  expect(await zalgo("clean --also lookalike", "p\u0430ypal")).toMatchObject({
    out: "p\u0430ypal",
    err: expect.stringContaining("left the look-alike p<U+0430>ypal"),
  });
});

it("passes the lines of a pipe on as they come", async () => {
  const child = spawn(process.execPath, [BIN, "clean"]);
  child.stdin.write(bytes("caf", [0xe9], " ", DIRTY));
  expect((await once(child.stdout, "data"))[0]).toEqual(
    bytes("caf", [0xe9], " ", DIRTY.replace(TAGS, "")),
  );
  child.stdin.end();
  expect(await once(child, "close")).toEqual([0, null]);
});
