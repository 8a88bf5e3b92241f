// The packed CLI and libraries on Node for Windows. It needs Wine and micromamba.
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { zalgoEncode } from "@zalgo/common";
import { getFormat } from "@zalgo/formats";
import { afterAll, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { emptyProject, PACKAGES, sh, tarballOf } from "../release/support.ts";
import { root } from "../support/index.ts";
import { startWine, windowsPath } from "./wine.ts";

const project = emptyProject();
const BIN = windowsPath(join(project, "node_modules/@zalgo/cli/dist/zalgo.cjs"));
const dirty = getFormat("tags").encode("meet at six", { cover: "Hello" });
let wine, cwd;

beforeAll(() => {
  wine = startWine(project);
  sh(root, "npm run pack");
  const tarballs = PACKAGES.map(tarballOf).join(" ");
  sh(project, `npm install --os=win32 --cpu=x64 --ignore-scripts ${tarballs} msgpackr superjson`);
});
afterAll(() => wine?.stop());
beforeEach(() => {
  cwd = mkdtempSync(join(project, "case-"));
  cpSync(join(root, "test/samples"), cwd, { recursive: true });
});

const zalgo = (args, input) =>
  wine.node(cwd, [BIN, ...(Array.isArray(args) ? args : args.split(" "))], input);
const read = (name) => readFileSync(join(cwd, name), "utf8");
const scanned = (args) => JSON.parse(zalgo(`scan --json ${args}`).stdout).map(({ file }) => file);

function succeeds(args, input) {
  const { status, stdout, stderr } = zalgo(args, input);
  expect(status, stderr).toBe(0);
  return stdout;
}

function writeDirty(...names) {
  for (const name of names) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), dirty);
  }
}

describe("the libraries", () => {
  it("hold the vectors", () => {
    for (const name of ["portable", "vectors"])
      cpSync(join(root, "test", name), join(cwd, name), { recursive: true });
    expect(wine.node(cwd, ["-p", "process.platform"]).stdout).toBe("win32\n");
    const { checked, failures } = JSON.parse(wine.node(cwd, ["portable/run.js"]).stdout);
    expect([failures, checked > 500]).toEqual([[], true]);
  });

  it("expand the macro", () => {
    const call = `zalgoEmbed("${zalgoEncode("6 * 7")}")`;
    writeFileSync(
      join(cwd, "a.mjs"),
      `import { zalgoEmbed } from "@zalgo/embed";\nconsole.log(${call});`,
    );
    expect(wine.node(cwd, ["--import", "@zalgo/embed/register", "a.mjs"]).stdout).toBe("42\n");
    expect(succeeds("expand a.mjs")).toContain("(6 * 7)");
  });
});

describe("the CLI", () => {
  it.each(["zalgo", "zalgo-sealed", "zwc", "tags"])("pipes %s", (format) => {
    expect(succeeds("decode", succeeds(`encode --format ${format}`, "meet at six"))).toBe(
      "meet at six",
    );
  });

  it("replaces a file only with --force", () => {
    succeeds("encode notes.txt -o caf\u00e9.zalgo");
    expect(zalgo("encode text hi -o caf\u00e9.zalgo").status).toBe(2);
    succeeds("encode text hi -fo .\\caf\u00e9.zalgo");
    expect(succeeds(["decode", windowsPath(join(cwd, "caf\u00e9.zalgo"))])).toBe("hi");
  });

  it.each([
    [
      "encode notes.txt --encrypt --passphrase-file greet.py -o a",
      "decode a --passphrase-file greet.py",
      "notes.txt",
    ],
    ["hide photo.png notes.txt a.png", "extract a.png", "notes.txt"],
    ["wrap greet.py -o a.py", "unwrap a.py", "greet.py"],
  ])("reverses %s", (write, readBack, original) => {
    succeeds(write);
    expect(succeeds(readBack)).toBe(read(original));
  });

  it("writes and reads typos, and runs the REPL", () => {
    succeeds("typos encode essay.txt meet --word-offset 3 -o a");
    expect(succeeds("typos decode essay.txt a --word-offset 3").trim()).toBe("meet");
    expect(succeeds("repl", "e hi\r\n")).toContain(zalgoEncode("hi"));
  });

  it("scans, reveals and cleans a folder and an archive, with a baseline", () => {
    writeDirty("sub/deep/a.txt");
    sh(cwd, "tar -czf a.tgz sub");
    expect(scanned("sub a.tgz")).toEqual(["sub\\deep\\a.txt", "a.tgz!sub/deep/a.txt"]);
    succeeds("scan sub --write-baseline known.json");
    expect(read("known.json")).toContain('"sub/deep/a.txt"');
    succeeds("scan sub --baseline known.json");
    expect(succeeds("reveal sub\\deep\\a.txt")).toContain("meet at six");
    succeeds("clean --write sub");
    expect(read("sub/deep/a.txt")).toBe("Hello");
  });

  it("marks a text, traces a copy, and keeps the ledger", () => {
    succeeds("watermark essay.txt --for ada --ledger l.json --out-dir out");
    expect(succeeds("watermark essay.txt --for ben --ledger .\\l.json --out-dir out")).toBe(
      "out\\essay-ben.txt\tben\n",
    );
    const before = read("l.json");
    expect(succeeds("trace out\\essay-ada.txt --ledger l.json")).toMatch(/^ada\t/);
    expect(succeeds("trace --ledger l.json", read("out/essay-ben.txt"))).toMatch(/^ben\t/);
    expect(zalgo("trace out --ledger l.json -o L.JSON --force").status).toBe(2);
    expect(read("l.json")).toBe(before);
  });

  it.each(["NUL", "nul", "NUL:", "\\\\.\\NUL", ".\\NUL"])(
    "discards the output for -o %s",
    (name) => {
      const before = readdirSync(cwd);
      expect(succeeds(`encode text hi -o ${name}`)).toBe("");
      expect(readdirSync(cwd)).toEqual(before);
    },
  );

  it("expands wildcards in paths, and not in text", () => {
    writeDirty("a.md", "B.MD", "c.js", "sub/deep/[id].md");
    expect(scanned("*.md")).toEqual(["B.MD", "a.md"]);
    expect(scanned("sub\\*\\[id].*")).toEqual(["sub\\deep\\[id].md"]);
    expect(scanned(`${windowsPath(cwd)}\\?.js`)).toEqual([`${windowsPath(cwd)}\\c.js`]);
    expect(zalgo("scan *.absent").status).toBe(2);
    expect(succeeds("encode text *")).toBe(zalgoEncode("*"));
    succeeds("clean --write *.md");
    expect([read("a.md"), read("c.js")]).toEqual(["Hello", dirty]);
  });

  it.each(["sub\\deep", ".\\sub\\deep\\", "sub\\*\\*.txt", "sub/deep"])(
    "excludes %s",
    (pattern) => {
      writeDirty("sub/a.txt", "sub/deep/a.txt");
      expect(scanned(`. --exclude ${pattern}`)).toEqual(["sub\\a.txt"]);
    },
  );
});
