import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { open } from "node:fs/promises";
import { join } from "node:path";
import { getFormat } from "@zalgo/formats";
import { clean } from "@zalgo/scan";
import { trace, watermark } from "@zalgo/watermark";
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { slowIt } from "../../../test/support/effort.ts";
import { installed, isPosix, root, vectors } from "../../../test/support/index.ts";
import { fileNames } from "../src/watermarking/recipients.ts";
import { inScratchFolder, utf16, writeFiles, zalgo } from "./harness.ts";

inScratchFolder();

const SENTENCE =
  "The merger is planned for May, and the price is forty million in cash and shares.";
const MEMO = `# The plan\n\n${SENTENCE} Tell nobody about it until the board has met.\n`;
const read = (path) => readFileSync(path, "utf8");
const listed = () => JSON.parse(read("ledger")).recipients;

function mark(flags = "--for ada --for ben", files = { "memo.md": MEMO }) {
  writeFiles(files);
  return zalgo(`watermark ${Object.keys(files)[0]} --ledger ledger --out-dir out ${flags}`);
}

describe("watermark", () => {
  it("writes a copy for each recipient, and warns once about the ledger", async () => {
    const first = await mark();
    expect(first.out).toBe(
      `${join("out", "memo-ada.md")}\tada\n${join("out", "memo-ben.md")}\tben\n`,
    );
    expect(first.err).toMatch(/if you lose it, no copy can be traced/);
    expect(read("out/memo-ada.md")).toMatch(/^# The plan\n\nThe merger.*\u034f/);
    expect(clean(read("out/memo-ada.md"))).toBe(MEMO);

    const { key } = JSON.parse(read("ledger"));
    const second = await mark("--for ben --for cy");
    expect([second.status, second.err]).toEqual([0, "zalgo: Marked memo.md for 2 recipients.\n"]);
    expect(JSON.parse(read("ledger"))).toEqual({
      version: 2,
      key,
      recipients: ["ada", "ben", "cy"],
      documents: [{ name: "memo.md", label: "", recipients: ["ada", "ben", "cy"] }],
    });
    expect(readdirSync(".")).toEqual(["ledger", "memo.md", "out"]);
  });

  it.runIf(isPosix())("keeps the ledger for its owner alone", async () => {
    await mark();
    expect(statSync("ledger").mode & 0o777).toBe(0o600);
    chmodSync("ledger", 0o644);
    await mark("--for cy");
    expect(statSync("ledger").mode & 0o777).toBe(0o600);
  });

  it("loses no recipient when runs overlap", async () => {
    const names = Array.from({ length: 8 }, (_, i) => `reader${i}`);
    const runs = await Promise.all(names.map((name) => mark(`--for ${name}`)));
    expect(runs.filter(({ err }) => err.includes("Created"))).toHaveLength(1);
    for (const name of names)
      expect((await zalgo(`trace out/memo-${name}.md --ledger ledger`)).out).toBe(
        `${name}\t2 tags\tmemo.md\n`,
      );
  });

  slowIt("gives up on a lock that nobody releases, and leaves it", async () => {
    const { status, err } = await mark("--for ada", { "memo.md": MEMO, "ledger.lock": "" });
    expect([status, err]).toEqual([2, expect.stringContaining("delete ledger.lock")]);
    expect(existsSync("ledger.lock")).toBe(true);
  });

  it("replaces a different file only with --force, and has the ledger by then", async () => {
    const files = { "memo.md": MEMO, "out/memo-ben.md": "Mine" };
    expect((await mark(undefined, files)).status).toBe(2);
    expect([read("out/memo-ben.md"), listed()]).toEqual(["Mine", ["ada", "ben"]]);
    expect((await mark("--for ben --force")).err).toBe("zalgo: Marked memo.md for 1 recipient.\n");
    expect(clean(read("out/memo-ben.md"))).toBe(MEMO);
  });

  it.each(["", "{", "Some notes", `{"version":2,"key":"${"ab".repeat(16)}","recipients":[]}`])(
    "leaves the invalid ledger %j as it is, and writes no copy",
    async (ledger) => {
      expect((await mark("--for ada", { "memo.md": MEMO, ledger })).status).toBe(2);
      expect([read("ledger"), readdirSync("out")]).toEqual([ledger, []]);
    },
  );

  it.each([
    ["plain", "ada\nZo\xeb, Dr\n"],
    ["a byte order mark and CRLF", "\ufeffada\r\nZo\xeb, Dr\r\n"],
    ["UTF-16", utf16("ada\r\nZo\xeb, Dr")],
    ["blanks, repeats and CR", "\r ada\t\r\rZo\xeb, Dr\xa0\rada"],
    ["a spreadsheet's quotes", 'ada\n"Zo\xeb, Dr"\n""\n'],
  ])("reads a list with %s", async (_, list) => {
    await mark("--for-file list", { "memo.md": MEMO, list });
    expect(listed()).toEqual(["ada", "Zo\xeb, Dr"]);
  });

  it("keeps the encoding and the line ends of the file", async () => {
    const text = MEMO.replaceAll("\n", "\r\n");
    await mark("--for ada", { "memo.txt": utf16(text) });
    expect((await zalgo("clean out/memo-ada.txt")).bytes).toEqual(utf16(text));
    expect((await zalgo("trace out/memo-ada.txt --ledger ledger")).out).toBe(
      "ada\t2 tags\tmemo.txt\n",
    );
  });

  it.each([
    ["page.txt", "<!DOCTYPE html><p>Two words</p>"],
    ["main.py", "# Two words"],
    ["Makefile", "# Two words"],
    ["run", "#!/bin/sh\necho two words"],
    ["memo.odt", Buffer.from("PK\x03\x04\x14\0\0\0\0\0 two words")],
    ["memo.txt", "%PDF-1.4\n1 0 obj\n(two words here)\nendobj\n%%EOF\n"],
    ["memo.txt", "{\\rtf1 two words}"],
  ])("refuses %s, and writes nothing", async (name, content) => {
    const { status, err } = await mark("--for ada", { [name]: content });
    expect([status, err]).toEqual([2, expect.stringContaining(`${name} cannot be marked`)]);
    expect(readdirSync(".")).toEqual([name]);
  });

  it("takes the syntax and the spacing from flags", async () => {
    await mark("--for ada --syntax text --every 1", { "memo.rst": "# Two words" });
    expect((await zalgo("trace out/memo-ada.rst --ledger ledger")).out).toBe(
      "ada\t2 tags\tmemo.rst\n",
    );
  });

  it("refuses a text without prose, and a copy", async () => {
    expect((await mark("--for ada", { "a.md": "# Plan" })).err).toMatch(
      /^zalgo: a.md, line 1.*no word/,
    );
    expect(existsSync("ledger")).toBe(false);
    await mark();
    const again = await mark("--for cy", { "b.md": read("out/memo-ada.md") });
    expect([again.status, again.err]).toEqual([1, expect.stringContaining("already has")]);
  });

  it.each(["--for-file empty", "--for ada --every 0", "--for ada --syntax rtf", "--for ada -o x"])(
    "refuses %s",
    async (flags) => {
      expect((await mark(flags, { "memo.md": MEMO, empty: "\n" })).status).toBe(2);
    },
  );

  it("gives every recipient a safe and distinct file name, which later recipients do not change", () => {
    const awkward = [
      "ada",
      "ADA",
      "ada~2",
      "../x",
      "a/b",
      "a\\b",
      "\xe9",
      "e\u0301",
      "\xdf",
      "SS",
      "?",
    ];
    const name = fc.oneof(
      fc.constantFrom(...awkward, "\u4e2d".repeat(300), `${"\u4e2d".repeat(300)}a`),
      fc.string({ unit: "binary", minLength: 1 }),
    );
    fc.assert(
      fc.property(
        fc.uniqueArray(name, { minLength: 1, maxLength: 40, size: "max" }),
        (recipients) => {
          const names = [...fileNames("a/memo.md", recipients).values()];
          for (const each of names) {
            expect(each).toMatch(/^memo-[^\p{C}\s<>:"/\\|?*]+\.md$/u);
            expect(Buffer.byteLength(each)).toBeLessThanOrEqual(255);
          }
          expect(new Set(names.map((each) => each.normalize().toUpperCase())).size).toBe(
            names.length,
          );
          expect([...fileNames("memo.md", recipients.slice(0, -1)).values()]).toEqual(
            names.slice(0, -1),
          );
        },
      ),
    );
  });
});

describe("trace", () => {
  const traced = (path, input) => zalgo(`trace ${path} --ledger ledger`, input);
  async function quoteOf(name) {
    await mark();
    return /The merger.*?shares/.exec(read(`out/memo-${name}.md`))[0];
  }

  it("names the reader of a pasted sentence, or nobody", async () => {
    expect(await traced("-", await quoteOf("ben"))).toMatchObject({
      status: 0,
      out: "ben\t1 tag\tmemo.md\n",
    });
    expect(await traced("-", SENTENCE)).toMatchObject({ status: 1, out: "" });
  });

  it("reports several readers, and the other tags, as JSON", async () => {
    const [ada, ben] = [await quoteOf("ada"), await quoteOf("ben")];
    const stranger = vectors("watermark").cases[0].copy;
    writeFiles({ "leak/a": ada + ben + ben, "leak/b": ben + stranger + ada.replace("\u034f", "") });
    expect(JSON.parse((await traced("leak --json")).out)).toEqual({
      matches: [
        {
          recipient: "ben",
          count: 3,
          document: "memo.md",
          files: [join("leak", "a"), join("leak", "b")],
        },
        { recipient: "ada", count: 1, document: "memo.md", files: [join("leak", "a")] },
      ],
      partial: [],
      damaged: 1,
      unknown: 1,
    });
  });

  it.runIf(installed("python3")).each([
    [
      "leak.eml",
      "m=EmailMessage();m['To']='a@b.example';m.set_content(q,cte='quoted-printable');f.write(bytes(m))",
    ],
    [
      "leak.eml",
      "m=EmailMessage();m['To']='a@b.example';m.set_content(q,cte='8bit');f.write(bytes(m))",
    ],
    ["leak.json", "f.write(json.dumps({'text':q}).encode())"],
    ["leak.html", "f.write(q.encode('ascii','xmlcharrefreplace'))"],
    ["leak.txt", "f.write(q.encode('utf-16le'))"],
    [
      "leak.docx",
      "z=zipfile.ZipFile(f,'w',8);z.writestr('word/document.xml',''.join(f'<w:r><w:t>{c}</w:t></w:r>' for c in q));z.close()",
    ],
  ])("reads %s as Python writes it (%#)", async (name, code) => {
    const start = `import json,sys,zipfile;from email.message import EmailMessage;q=sys.stdin.buffer.read().decode();f=open('${name}','wb')`;
    execFileSync("python3", ["-c", `${start};${code};f.close()`], { input: await quoteOf("ben") });
    expect(await traced(name)).toMatchObject({ status: 0, out: "ben\t1 tag\tmemo.md\n" });
  });

  it("exits with 2, not 1, if it could not look", async () => {
    await mark();
    writeFiles({
      "shot.png": readFileSync(join(root, "test/samples/photo.png")),
      "cut.zip": "PK\x03\x04\x14\0\0\0",
    });
    for (const path of ["missing.txt", "shot.png", "cut.zip"]) {
      const { status, err } = await traced(path);
      expect([status, err]).toEqual([2, expect.not.stringContaining("No recipient")]);
    }
    expect((await zalgo("trace memo.md --ledger missing")).status).toBe(2);
    expect((await zalgo("trace memo.md")).status).toBe(2);
  });

  it("opens a ledger of version 1", async () => {
    const { ledger, cases } = vectors("watermark");
    writeFiles({ ledger: JSON.stringify(ledger) });
    expect((await traced("-", cases[0].copy)).out).toBe("ada\t1 tag\n");
  });
});

describe("a ledger", () => {
  const traced = async (path, flags = "--ledger ledger") =>
    (await zalgo(`trace ${path} ${flags}`)).out;

  it("gives each document its own tags", async () => {
    await mark("--for ada");
    await mark("--for ada", { "note.md": MEMO });
    await mark("--for ada --label plan", { "draft.md": MEMO });
    expect(await traced("out")).toBe(
      ["plan", "memo.md", "note.md"].map((name) => `ada\t2 tags\t${name}\n`).join(""),
    );
  });

  it("traces its first document with only its key and recipients", async () => {
    await mark();
    const { key, recipients } = JSON.parse(read("ledger"));
    const { matches } = trace(read("out/memo-ben.md"), {
      key: Buffer.from(key, "hex"),
      recipients,
    });
    expect(matches).toMatchObject([{ recipient: "ben" }]);
  });

  it("of version 1 is migrated, and its copies stay", async () => {
    const ledger = { version: 1, key: "ab".repeat(16), recipients: ["ada"] };
    const old = watermark(MEMO, {
      key: Buffer.from(ledger.key, "hex"),
      recipient: "ada",
      syntax: "markdown",
    });
    const files = { "memo.md": MEMO, ledger: JSON.stringify(ledger), "out/memo-ada.md": old };
    expect((await mark(undefined, files)).status).toBe(0);
    expect(JSON.parse(read("ledger"))).toMatchObject({
      version: 2,
      key: ledger.key,
      recipients: ["ada", "ben"],
    });
    expect(await traced("out")).toBe("ada\t2 tags\nben\t2 tags\tmemo.md\n");
  });

  it("is one of several that trace takes", async () => {
    await mark("--for ada");
    await zalgo("watermark memo.md --for ben --label other --ledger second --out-dir out");
    expect(await traced("out", "--ledger ledger --ledger second --ledger ledger")).toBe(
      "ada\t2 tags\tmemo.md\nben\t2 tags\tother\n",
    );
  });
});

describe("a table", () => {
  const markFor = (list, flags = "--column name", name = "staff.csv") =>
    mark(`--for-file ${name} ${flags}`.trim(), { "memo.md": MEMO, [name]: list });

  it.each([
    ["commas", 'ID,Name\r\n1,Ada\r\n2,"Zo\xeb, Dr"\r\n'],
    ["semicolons, a mark and empty rows", "\ufeffNAME;Pay\n;\n\nAda;1,5\nZo\xeb, Dr;2,5\n;\n"],
    ["tabs in UTF-16", utf16("Team\t name \r\nA\tAda\r\nB\tZo\xeb, Dr")],
    ["a title", 'sep=,\nName,\n"Staff, in May",\n,\nID,Name\n1,Ada\n2,"Zo\xeb,\nDr"'],
    ["one column", "Name\rAda\rZo\xeb, Dr\r"],
  ])("is read with %s, but only with --column", async (_, list) => {
    const { status, err } = await markFor(list, "");
    expect([status, err]).toEqual([2, expect.stringMatching(/is a table.*\n.*--column/)]);
    await markFor(list);
    expect(listed()).toEqual(["Ada", "Zo\xeb, Dr"]);
  });

  it.each([
    ["ID,Mail\n1,a", "--column name", "seem to be: ID, Mail"],
    ["Name,name\na,b", "--column name", "several columns"],
    ["Name,ID\nByron, Ada,1", "--column name", "more cells than its header"],
    [`Name,ID\n${"a,1\n".repeat(99)}"b,2\nc,3`, "--column name", "never closed"],
    ['Name,ID\n"b,2\nc,3', "--column name", "never closed"],
    ["Ada,1\nBen,2", "", "is a table"],
    ["BEGIN:VCARD\nFN:Ada\nEND:VCARD", "", "vCard"],
    ["To: Ada <ada@a.example>", "", "To: line"],
    ["Ada <ada@a.example>; Ben <ben@a.example>", "", "several addresses"],
  ])("or other list is refused with its cause (%#)", async (list, flags, cause) => {
    const { status, err } = await markFor(list, flags, "list");
    expect([status, err, existsSync("ledger")]).toEqual([2, expect.stringContaining(cause), false]);
  });

  it("is not a list of names with commas", async () => {
    await markFor("Byron, Ada\nSmith, Ben\n", "");
    expect(listed()).toEqual(["Byron, Ada", "Smith, Ben"]);
  });

  it("gets a warning for namesakes, and for a row without a name", async () => {
    const { err } = await markFor("Name,ID\nAda,1\n,2\nAda,3");
    expect(err).toMatch(/1 row with nothing in that column[^]*same name: "Ada"/);
  });
});

it.runIf(installed("unzip"))(
  "names the reader and the document of a filtered sentence from a Word memo",
  async () => {
    const [memo, staff] = ["memo.docx", "staff.csv"].map((name) =>
      readFileSync(join(root, "test/samples", name)),
    );
    await mark("--for-file staff.csv --column name", { "memo.docx": memo, "staff.csv": staff });
    const xml = String(
      execFileSync("unzip", ["-p", "out/memo-Ben-Smith.docx", "word/document.xml"]),
    );
    const leak = /The merger.*?shares/.exec(xml.replace(/<.*?>|[\u202a-\u202e]/g, ""))[0];
    expect(await zalgo("trace --ledger ledger", leak)).toMatchObject({
      status: 0,
      out: expect.stringMatching(
        /^Ben Smith\t1 tag\tmemo.docx\tpartial, with a chance of 1 in [\d,]+ of/,
      ),
    });
  },
);

it.each([
  ['<meta charset="UTF-8">', 0, /^zalgo: Created/],
  ["", 0, /declares no charset/],
  [
    '<meta http-equiv=Content-Type content="text/html; charset=windows-1252">',
    2,
    /declares windows-1252/,
  ],
])("marks a page only if a browser will read its tags as such (%#)", async (head, status, err) => {
  const page = `<!doctype html>${head}<title>The plan</title><p>${SENTENCE}`;
  expect(await mark("--for ada", { "a.html": page })).toMatchObject({
    status,
    err: expect.stringMatching(err),
  });
  if (status === 0) expect(read("out/a-ada.html")).toMatch(/The plan<.title><p>The merger.*\u034f/);
});

describe("no command writes over a ledger", () => {
  const SECRET = `ada${getFormat("zw").encode("meet at six")}`;

  it.each([
    "trace out/memo-ben.md --ledger ledger -o ledger --force",
    "encode text Hi -o ./out/../ledger --force",
    "scan memo.md --write-baseline ledger",
    "clean --write ledger",
  ])("%s", async (command) => {
    await mark(`--for ben --for ${SECRET}`);
    const before = read("ledger");
    const { status, err } = await zalgo(command);
    expect([status, read("ledger")]).toEqual([2, before]);
    expect(err).toContain("is the ledger of a watermark");
  });

  it.runIf(isPosix())("through a linked folder", async () => {
    writeFiles({ "memo.md": MEMO, "real/.keep": "" });
    symlinkSync("real", "out");
    const { status } = await zalgo(
      "watermark memo.md --for ada --ledger real/memo-ada.md --out-dir out --force",
    );
    expect([status, JSON.parse(read("real/memo-ada.md")).recipients]).toEqual([2, ["ada"]]);
  });

  it("that an editor has sorted, cut short and saved as UTF-16", async () => {
    const recipients = Array(20_000).fill("ada");
    writeFiles({
      ledger: utf16(JSON.stringify({ recipients, key: "ab".repeat(16) }).slice(0, -2)),
    });
    expect((await zalgo("encode text Hi -o ledger --force")).status).toBe(2);
  });

  it("but other JSON is replaced", async () => {
    writeFiles({ other: '{"version": 1, "recipients": ["ada"]}' });
    expect((await zalgo("encode text Hi -o other --force")).status).toBe(0);
  });
});

it.runIf(isPosix())("flushes a ledger and its folder before it writes a copy", async () => {
  const handle = await open(".");
  const prototype = Object.getPrototypeOf(handle);
  await handle.close();
  const flushed = [];
  const sync = vi.spyOn(prototype, "sync").mockImplementation(async function () {
    flushed.push([(await this.stat()).isDirectory(), existsSync("ledger"), readdirSync("out")]);
  });
  await mark();
  sync.mockRestore();
  expect(flushed).toEqual([
    [false, false, []],
    [true, true, []],
  ]);
});

slowIt("reads a quoted name of 20 MB", async () => {
  const name = `${"a".repeat(2e7)}"b`;
  writeFiles({ list: `"${name.replaceAll('"', '""')}"` });
  expect((await mark("--for-file list")).status).toBe(0);
  expect(listed()[0] === name).toBe(true);
});
