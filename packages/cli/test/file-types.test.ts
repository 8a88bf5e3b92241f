// How the commands name, count and clean what the library reads, and which file a path means.
import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { Readable } from "node:stream";
import { getFormat } from "@zalgo/formats";
import { describe, expect, it } from "vitest";
import { available, cut, installed } from "../../../test/support/index.ts";
import { BIN, inScratchFolder, writeFiles, zalgo } from "./harness.ts";

inScratchFolder();

const TAGS = getFormat("tags").encode("meet at six");
const DIRTY = `hello${TAGS}\n`;
const canRun =
  available("Linux", process.platform === "linux") &&
  installed("bash", "python3", "zip", "bsdtar", "tar", "gzip", "git");
const sh = (line) => execFileSync("bash", ["-ec", line], { stdio: "pipe" });
const python = (code) =>
  execFileSync("python3", ["-c", code], { env: { ...process.env, PYTHONUTF8: "1" } });
const found = async (line) =>
  JSON.parse((await zalgo(`scan --json ${line}`)).out).map(({ file }) => file);
const inBytes = (data) => Readable.from(cut(Buffer.from(data), [1]));

describe.runIf(canRun)("an email", () => {
  const write = (steps) =>
    python(`from email.message import EmailMessage
mail = EmailMessage()
mail["From"], mail["Subject"] = "a@example.com", "Hi"
mail.set_content(open("a.txt").read(), cte="base64")
${steps}
open("mail/a.eml", "wb").write(mail.as_bytes())`);

  it("is opened in a folder, in an archive and on a pipe, with the archives in it", async () => {
    writeFiles({ "a.txt": DIRTY, "mail/.keep": "" });
    sh("zip -q a.zip a.txt");
    write(
      "mail.add_attachment(open('a.zip', 'rb').read(), 'application', 'zip', filename='a.zip')",
    );
    const parts = (name) => [`${name}!body.txt`, `${name}!a.zip!a.txt`];
    sh("tar cf mail.tar mail/a.eml");
    expect(await found("mail")).toEqual(parts("mail/a.eml"));
    expect(await found("mail.tar")).toEqual(parts("mail.tar!mail/a.eml"));
    const saved = fs.readFileSync("mail/a.eml");
    expect((await zalgo("scan", saved)).out).toContain("-!body.txt:1:6");
    for (const result of [await zalgo("clean --write mail"), await zalgo("clean", saved)])
      expect(result).toMatchObject({
        status: 0,
        err: expect.stringMatching(/left 1 finding in body\.txt.*\n.*did not check a\.zip/),
      });
    expect(fs.readFileSync("mail/a.eml")).toEqual(saved);
  });

  it("has a limit on nesting", async () => {
    writeFiles({ "a.txt": "Hi", "mail/.keep": "" });
    write(
      "for _ in range(32): inner, mail = mail, EmailMessage(); mail['To'] = 'b'; mail.add_attachment(inner)",
    );
    expect(await zalgo("scan mail/a.eml")).toMatchObject({
      status: 2,
      err: expect.stringContaining("32 deep"),
    });
  });
});

it("cleans JSON and UTF-16 on a pipe that gives one byte at a time", async () => {
  const escapes = TAGS.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16)}`);
  expect((await zalgo("clean", inBytes(`{\n "a": "b${escapes}"\n}`))).out).toBe('{\n "a": "b"\n}');
  const wide = await zalgo("clean", inBytes(Buffer.from(`Some words, and ${DIRTY}`, "utf16le")));
  expect(wide.bytes.toString("utf16le")).toBe("Some words, and hello\n");
});

it("says that a part in UTF-16 was not read", async () => {
  const mixed = Buffer.concat([
    Buffer.from("line\n".repeat(3000)),
    Buffer.from("more\n", "utf16le"),
  ]);
  writeFiles({ "a.md": mixed });
  expect((await zalgo("scan .")).err).toContain(
    "0 files. Skipped 1 file with a binary part or a second",
  );
  const piped = await zalgo("clean", Readable.from(cut(mixed, [999])));
  expect([piped.bytes, piped.err]).toEqual([
    mixed,
    expect.stringMatching(/:3001:1: .*not cleaned/),
  ]);
});

describe.runIf(canRun)("an archive", () => {
  it.each([
    "zip -q a.zip - < a.txt",
    "zip -q - - < a.txt | cat > a.zip",
    "bsdtar --format zip --options zip:zip64 -cf a.zip a.txt",
  ])("may be Zip64: %s", async (line) => {
    writeFiles({ "a.txt": DIRTY });
    sh(line);
    expect((await zalgo("scan a.zip")).status).toBe(1);
  });

  it("may have signed checksums", async () => {
    writeFiles({ "caf\u00e9.txt": DIRTY });
    sh("tar cf a.tar caf*");
    const tar = fs.readFileSync("a.tar").fill(" ", 148, 156);
    const sum = new Int8Array(tar.subarray(0, 512)).reduce((a, b) => a + b);
    tar.write(`${sum.toString(8).padStart(6, "0")}\0`, 148);
    writeFiles({ "a.tar": tar });
    sh("tar tf a.tar");
    expect((await zalgo("scan a.tar")).status).toBe(1);
  });

  it.each([
    "cp a.txt $(cat name); gzip -c b* > packed",
    "ln -s $(cat name) link; tar cf packed link",
    "ln -s $(cat name name name) link; tar cf packed link",
    "ln -s $(cat name) link; tar --format pax -cf packed link",
    `python3 -c "import struct, zipfile, zlib
info, name = zipfile.ZipInfo('a'), open('name', 'rb').read()
info.extra = struct.pack('<HHBI', 0x7075, 5 + len(name), 1, zlib.crc32(b'a')) + name
with zipfile.ZipFile('packed', 'w') as archive: archive.writestr(info, 'x')"`,
  ])("has a name that is scanned too: %s", async (line) => {
    writeFiles({ "a.txt": "plain", name: `b${TAGS}` });
    sh(line);
    expect((await zalgo("scan packed")).out).toContain('in the name: "meet at six"');
  });

  it("from pzstd fails, as other zstd files do", async () => {
    writeFiles({ "a.zst": Buffer.from("502a4d18040000000f00000028b52ffd", "hex") });
    expect(await zalgo("scan a.zst")).toMatchObject({
      status: 2,
      err: expect.stringContaining("zstd"),
    });
  });
});

describe.runIf(canRun)("a path", () => {
  it("goes up from where a link leads", async () => {
    writeFiles({ "src/a": DIRTY, "real/src/b": DIRTY, "real/app/c": "" });
    sh("ln -s real/app cur");
    expect(await found("cur/../src real/app/../src")).toEqual(["real/src/b", "real/src/b"]);
    sh("git init -q; git -c user.name=T -c user.email=t@example.com commit -qm none --allow-empty");
    expect(await found("--since HEAD cur/../src")).toEqual(["real/src/b"]);
    await zalgo("clean --write cur/../src");
    expect(["src/a", "real/src/b"].map((path) => fs.readFileSync(path, "utf8"))).toEqual([
      DIRTY,
      "hello\n",
    ]);
  });

  it("cannot be replaced if it is a pipe", async () => {
    sh("mkfifo pipe");
    expect(await zalgo("clean --write pipe")).toMatchObject({
      status: 1,
      err: expect.stringContaining("pipe or a device"),
    });
  });

  it("that cannot be written ends the REPL with status 2", () => {
    const stdio = ["pipe", fs.openSync("/dev/full", "w"), "pipe"];
    expect(spawnSync(process.execPath, [BIN, "repl"], { input: "e hi\n", stdio }).status).toBe(2);
  });
});

it.runIf(canRun)(
  "accepts what 7f5f482 wrote to a baseline for a document and for RTF",
  async () => {
    const row = "a\u200b\u2060\u200bb";
    const files = {
      "a.docx!word/document.xml": { "2652fbc680235c56e9305b732d7a7988": 1 },
      "a.rtf": { be6db7208c41baee289f8a6684930ed7: 1 },
    };
    writeFiles({
      "word/document.xml": `<?xml version="1.0"?><w:p>one<w:tab/>tw<w:softHyphen/>o ${row}<text:s/>c</w:p>`,
      "a.rtf": `{\\rtf1 {\\b one} ${row}\\par}`,
      "known.json": JSON.stringify({ version: 1, files }),
    });
    sh("zip -q a.docx word/document.xml");
    expect((await zalgo("scan a.docx a.rtf --baseline known.json")).err).toContain(
      "0 findings in 2 files. The baseline let 2",
    );
  },
);

describe("an inline comment", () => {
  const long = "some words ".repeat(90);
  const text = `// zalgo-ignore-next-line ${long}\r\n${long}${DIRTY}${DIRTY}`;

  it("excuses the next line, but only on request", async () => {
    writeFiles({ "a.js": text });
    expect((await zalgo("scan a.js")).err).toContain("2 findings in 1 file.\n");
    expect(await zalgo("scan a.js --allow-inline")).toMatchObject({
      out: expect.stringMatching(/^a.js:3:6.*\n$/),
      err: expect.stringContaining("1 finding in 1 file. Inline comments excused 1."),
    });
  });

  it("keeps that line in a file and on a pipe", async () => {
    writeFiles({ "a.js": text, "zalgo.config.json": '{ "allowInline": true }' });
    const expected = text.slice(0, -DIRTY.length) + "hello\n";
    expect([(await zalgo("clean a.js")).out, (await zalgo("clean", inBytes(text))).out]).toEqual([
      expected,
      expected,
    ]);
  });

  it("does not excuse a payload that goes on after that line", async () => {
    const digits = getFormat("zw").encode("meet at six");
    const spread = `zalgo-ignore-next-line\na${digits.slice(0, 44)}b\nc${digits.slice(44)}`;
    expect((await zalgo("scan --allow-inline", spread)).status).toBe(1);
  });
});
