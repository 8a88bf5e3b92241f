import * as fs from "node:fs";
import { createRequire } from "node:module";
import { hide } from "@zalgo/carriers/files";
import { getFormat } from "@zalgo/formats";
import Ajv from "ajv";
import { expect, it } from "vitest";
import { isPosix, vectors } from "../../../test/support/index.ts";
import { inScratchFolder, utf16, writeFiles, zalgo } from "./harness.ts";

inScratchFolder();

const tags = (text) => getFormat("tags").encode(text);
const DIRTY = `one\r\ntw\u00f6${tags("psst")}\r\n`;
const CLEAN = "one\r\ntw\u00f6\r\n";
const png = Buffer.from(vectors("lupin").cases[2].carrier, "base64");
const filesIn = ({ out }) => out.replaceAll("\\", "/").match(/^[^:]+/gm) ?? [];

it("says where, in which format, and what, however the text was saved", async () => {
  const latin1 = Buffer.concat([
    Buffer.from("one\r\ntw\u00f6", "latin1"),
    Buffer.from(tags("psst")),
  ]);
  for (const saved of [DIRTY, `\ufeff${DIRTY}`, utf16(DIRTY), utf16(DIRTY).swap16(), latin1]) {
    expect(await zalgo("scan", saved)).toMatchObject({
      status: 1,
      out: '-:2:4: hidden payload (tags): "psst"\n',
    });
  }
  expect(await zalgo("scan", CLEAN)).toMatchObject({ status: 0, out: "" });
  expect((await zalgo("scan", `%PDF ${DIRTY}`)).status).toBe(1);
  expect((await zalgo("scan --strict", "a\u200bb")).out).toBe(
    "-:1:2: stray invisible character: U+200B\n",
  );
});

it("walks folders as git does, looks into carriers, counts binaries and goes on after a failure", async () => {
  for (const folder of [".git", "src/built", "src/kept"]) fs.mkdirSync(folder, { recursive: true });
  writeFiles({
    ".gitignore": "*.log\nbuilt/\n",
    "src/kept/.gitignore": "!b.log\n",
    "a.png": hide(png, "inside"),
    "plain.png": png,
    "a.bin": "\0",
  });
  for (const path of [".git/x", "src/a.log", "src/a.txt", "src/built/x", "src/kept/b.log"])
    writeFiles({ [path]: DIRTY });
  // A junction is what Windows lets anybody make. Elsewhere it is a symbolic link.
  fs.symlinkSync("..", "src/loop", "junction");

  const all = await zalgo("scan .");
  expect(filesIn(all)).toEqual(["a.png", "src/a.txt", "src/kept/b.log"]);
  expect(all).toMatchObject({
    out: expect.stringContaining('(lupin): "inside"'),
    err: "zalgo: 3 findings in 6 files. Skipped 1 binary file. Ignored 2 paths, as git does.\n",
  });
  expect(filesIn(await zalgo("scan src"))).toEqual(["src/a.txt", "src/kept/b.log"]);
  expect(filesIn(await zalgo("scan src/a.log src/built"))).toEqual(["src/a.log", "src/built/x"]);
  expect(filesIn(await zalgo("scan . --exclude kept --exclude *.txt"))).toEqual(["a.png"]);
  expect((await zalgo("scan . --exclude-format tags --exclude-format lupin")).status).toBe(0);
  const partly = await zalgo("scan missing src/a.txt");
  expect([partly.status, filesIn(partly), partly.err]).toEqual([
    2,
    ["src/a.txt"],
    expect.stringContaining("Cannot read missing"),
  ]);
});

it.runIf(isPosix())("lets nothing drive the terminal or hide in a report", async () => {
  const payload = `\x1b[2J\u202e\n${tags("nested")}${"x".repeat(500)}`;
  writeFiles({ "a\x1b\u200b.txt": getFormat("zw").encode(payload) });
  for (const flag of ["", " --json", " --sarif"])
    expect((await zalgo(`scan .${flag}`)).out).toMatch(/^[ -~\n]+$/);
  expect((await zalgo("scan .")).out).toMatch(/^.{1,200}\n$/);
  const [finding] = JSON.parse((await zalgo("scan . --json")).out);
  expect([finding.file, String(Buffer.from(finding.payload, "base64"))]).toEqual([
    "a\x1b\u200b.txt",
    payload,
  ]);
});

it("writes valid SARIF 2.1.0", async () => {
  const schema = createRequire(import.meta.url)(
    "@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json",
  );
  const validate = new Ajv({ schemaId: "auto", meta: false, validateSchema: false }).compile(
    schema,
  );
  writeFiles({ "a b#.txt": DIRTY + DIRTY, clean: CLEAN });
  for (const [path, count] of [
    [".", 2],
    [process.cwd(), 2],
    ["clean", 0],
  ]) {
    const log = JSON.parse((await zalgo(["scan", "--sarif", path])).out);
    expect([validate(log), validate.errors, log.runs[0].results.length]).toEqual([
      true,
      null,
      count,
    ]);
    expect(validate({ ...log, version: "1" })).toBe(false);
  }
});

it("scans and cleans a file that is larger than one window", async () => {
  const filler = "caf\u00e9 au lait\n".repeat(400_000);
  writeFiles({ big: filler + DIRTY + filler + DIRTY });
  expect((await zalgo("scan big")).out.match(/:\d+:\d+/g)).toEqual([":400002:4", ":800004:4"]);
  expect(
    (await zalgo("clean", fs.readFileSync("big"))).out === filler + CLEAN + filler + CLEAN,
  ).toBe(true);
});

it("cleans in place, and keeps encoding, line ends and mode", async () => {
  const saves = {
    plain: Buffer.from,
    bom: (text) => Buffer.from(`\ufeff${text}`),
    le: utf16,
    be: (text) => utf16(text).swap16(),
  };
  for (const [name, save] of Object.entries(saves))
    fs.writeFileSync(name, save(DIRTY), { mode: 0o750 });
  writeFiles({ untouched: CLEAN, "a.png": hide(png, "inside") });
  const { ino } = fs.statSync("untouched");
  expect((await zalgo("clean le")).bytes).toEqual(utf16(CLEAN));
  expect((await zalgo("clean le", "", { terminal: true })).out).toBe(CLEAN);

  expect(await zalgo("clean --write .")).toMatchObject({
    status: 0,
    out: "",
    err: expect.stringContaining("Changed 5 files"),
  });
  for (const [name, save] of Object.entries(saves)) {
    expect(fs.readFileSync(name)).toEqual(save(CLEAN));
    if (isPosix()) expect(fs.statSync(name).mode & 0o777).toBe(0o750);
  }
  expect([
    fs.readFileSync("a.png"),
    fs.statSync("untouched").ino,
    (await zalgo("scan .")).status,
  ]).toEqual([png, ino, 0]);
});

it("does not rewrite a file whose bytes it could not keep", async () => {
  const mixed = Buffer.concat([Buffer.of(0xe9), Buffer.from(DIRTY)]);
  writeFiles({ mixed });
  expect(await zalgo("clean --write mixed")).toMatchObject({
    status: 1,
    err: expect.stringMatching(/mixed, byte 0: .*not UTF-8/),
  });
  expect([fs.readFileSync("mixed"), fs.readdirSync(".")]).toEqual([mixed, ["mixed"]]);
});

it.each([
  "scan --json --sarif",
  "scan --exclude-format nope",
  "clean .",
  "clean --write",
  "clean missing",
])("exits with 2 for %s", async (line) => {
  expect(await zalgo(line)).toMatchObject({ status: 2, out: "" });
});

it("reports the readable part of a damaged payload", async () => {
  const cut = (await zalgo("encode --format zw", "meet me at six")).out.slice(0, -3);
  const damage = 'The readable part is "meet me at si".';
  expect((await zalgo("scan", cut)).out).toContain(`(a damaged payload) ${damage}`);
  expect(JSON.parse((await zalgo("scan --json", cut)).out)).toMatchObject([{ damage }]);
});
