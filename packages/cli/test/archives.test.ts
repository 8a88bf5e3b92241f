// Archives that Python's libraries have written.
import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { gzipSync } from "node:zlib";
import { UNSEEN_ENTITIES } from "@zalgo/common/internal";
import { getFormat } from "@zalgo/formats";
import { describe, expect, it } from "vitest";
import { slowIt } from "../../../test/support/effort.ts";
import { installed, noise } from "../../../test/support/index.ts";
import { BIN, inScratchFolder, writeFiles, zalgo } from "./harness.ts";

inScratchFolder();

const TAGS = getFormat("tags").encode("meet at six");
const DIRTY = `one\nhello${TAGS}\n`;
const FINDING = ':2:6: hidden payload (tags): "meet at six"\n';

const PACK = `
import io, json, sys, tarfile, zipfile, base64
kind, files = sys.argv[1], [(name, base64.b64decode(data)) for name, data in json.load(sys.stdin)]
out = io.BytesIO()
if kind == "tar":
    with tarfile.open(fileobj=out, mode="w") as tar:
        for name, data in files:
            info = tarfile.TarInfo(name)
            info.size = len(data)
            tar.addfile(info, io.BytesIO(data))
else:
    with zipfile.ZipFile(out, "w", getattr(zipfile, "ZIP_" + kind)) as archive:
        for name, data in files:
            archive.writestr(name, data)
sys.stdout.buffer.write(out.getvalue())
`;

function pack(kind, files) {
  const input = JSON.stringify(
    Object.entries(files).map(([name, data]) => [name, Buffer.from(data).toString("base64")]),
  );
  return execFileSync("python3", ["-S", "-c", PACK, kind], { input, maxBuffer: 1 << 28 });
}

const zip = (files) => pack("DEFLATED", files);
const tgz = (files) => gzipSync(pack("tar", files));

async function failure(bytes, name = "a.bin") {
  writeFiles({ [name]: bytes });
  const { status, err } = await zalgo(`scan ${name}`);
  expect(status, err).toBe(2);
  return err;
}

describe.runIf(installed("python3"))("an archive", () => {
  describe.each([
    ["zip", zip],
    ["stored zip", (files) => pack("STORED", files)],
    ["tar", (files) => pack("tar", files)],
    ["tgz", tgz],
  ])("as %s", (_, make) => {
    const files = {
      "long.txt": "words\n".repeat(9000),
      "a.bin": noise(99),
      "src/": "",
      "../src/a.txt": DIRTY,
    };

    it("is opened if it is named or piped, and in a folder on request", async () => {
      const bytes = make(files);
      writeFiles({ archive: bytes });
      expect(await zalgo("scan archive")).toMatchObject({
        status: 1,
        out: `archive!../src/a.txt${FINDING}`,
      });
      expect((await zalgo("scan", bytes)).out).toBe(`-!../src/a.txt${FINDING}`);
      expect((await zalgo("scan . --also archives")).out).toBe(`archive!../src/a.txt${FINDING}`);
      expect((await zalgo("scan .")).err).toContain("To open 1 archive, add --also archives.");
    });

    it("fails if it is cut short", async () =>
      expect(await failure(make({ "a.bin": noise(40_000) }).subarray(0, 20_000))).toContain(
        "damaged",
      ));

    it("is refused by clean", async () => {
      const bytes = make(files);
      writeFiles({ archive: bytes });
      for (const line of ["clean", "clean archive", "clean --write archive"])
        expect(await zalgo(line, bytes)).toMatchObject({
          status: 1,
          out: "",
          err: expect.stringContaining("It is an archive"),
        });
      await zalgo("clean --write .");
      expect(fs.readFileSync("archive").equals(bytes)).toBe(true);
    });

    it("has its names scanned, and goes on after a damaged archive inside it", async () => {
      writeFiles({
        archive: make({
          "bad.gz": gzipSync(noise(300_000)).fill(7, 10, 99),
          "a\u202efdp.sh": "",
          "b.txt": DIRTY,
        }),
      });
      const { status, out, err } = await zalgo("scan archive");
      expect(out).toMatch(/^archive!a\\u\{202e\}fdp.sh:1:2: .*in the name.*\narchive!b.txt:2:6/);
      expect([status, err]).toEqual([2, expect.stringMatching(/archive!bad.gz.*damaged/)]);
    });
  });

  it("is opened inside another, four deep", async () => {
    const four = tgz({ "b.zip": zip({ "c.tar": pack("tar", { "d.txt.gz": gzipSync(DIRTY) }) }) });
    writeFiles({ "a.tgz": four });
    expect((await zalgo("scan a.tgz")).out).toBe(`a.tgz!b.zip!c.tar!d.txt.gz!d.txt${FINDING}`);
    expect(await failure(zip({ "a.tgz": four }))).toContain("more than 4 deep");
  });

  it("gives a payload that Word has cut into runs, at its place in the XML", async () => {
    const digits = [...getFormat("zw").encode("copy 17, for sales")];
    const run = (text) =>
      `<w:r><w:rPr><w:rFonts w:eastAsia="\u5b8b\u4f53"/></w:rPr><w:t>${text}</w:t></w:r>`;
    const references = digits.slice(50).map((digit) => `&#${digit.codePointAt(0)};`);
    const runs = [`Hello${digits[0]}`, ...digits.slice(1, 50), references.join("")]
      .map(run)
      .join("");
    const xml = `<?xml version="1.0"?>\n<w:p>${runs}</w:p><w:p><wp:docPr descr="A cat${TAGS}"/></w:p>`;
    writeFiles({ "memo.docx": zip({ "word/document.xml": xml }) });
    const start = xml.indexOf(digits[0]);
    expect(JSON.parse((await zalgo("scan --json memo.docx")).out)).toMatchObject([
      {
        file: "memo.docx!word/document.xml",
        preview: '"copy 17, for sales"',
        start,
        line: 2,
        column: start - 21,
      },
      { preview: '"meet at six"', start: xml.indexOf(TAGS) },
    ]);
  });

  const digits = Array.from(getFormat("tolgee").encode("copy 17\n"), (char) => char.codePointAt(0));
  const hex = (code) => code.toString(16);
  it.each([
    ["docProps/core.xml", (code) => `&#${code};`],
    ["OEBPS/one.html", (code) => `&#x${"0".repeat(70)}${hex(code)};`],
    ["OEBPS/one.htm", (code) => `<b>&#X${hex(code)}</b>`],
    ["OEBPS/one.xhtml", (code) => (code === 0x200c ? "&zwnj;" : "&zwj;")],
    ["xl/sharedStrings.xml", (code) => `_x${hex(code)}_`],
    ["any name", (code) => `&#${code};`],
  ])("decodes the references in %s", async (name, escape) => {
    const text = digits.map(escape).join("");
    // The filler moves the payload across the end of the first piece that is read.
    const xmls = [0, 65_200, 65_203].map(
      (filler) => `<?xml version="1.0"?>${" ".repeat(filler)}\n<t>Hi${text}</t>`,
    );
    if (!text.includes("<")) xmls.push(`<?xml version="1.0"?>\n<t a="Hi${text}"/>`);
    for (const xml of xmls) {
      const [finding] = JSON.parse((await zalgo("scan --json", zip({ [name]: xml }))).out);
      expect(finding).toMatchObject({
        preview: '"copy 17\\n"',
        line: 2,
        start: xml.search(/&|_x/),
      });
    }
  });

  it("knows every named reference that Python knows for an unseen character", () => {
    const script = "import html.entities as e, json; print(json.dumps(e.html5))";
    const unseen = Object.entries(JSON.parse(execFileSync("python3", ["-c", script])))
      .filter(([name, char]) => name.endsWith(";") && /^[\p{DI}\p{M}]$/u.test(char))
      .map(([name, char]) => [name.slice(0, -1), char.codePointAt(0)]);
    expect(UNSEEN_ENTITIES).toEqual(Object.fromEntries(unseen));
  });

  it("applies the optional checks to tags, once", async () => {
    const page = '<a href="https://p\u0430ypal.example">p\u0430ypal</a>';
    const { out } = await zalgo("scan --also lookalike", zip({ "a.html": page }));
    expect(out.match(/:1:\d+/g).sort()).toEqual([":1:18", ":1:34"]);
  });

  it("keeps a baseline that was written when an entry was read as plain text", async () => {
    const page = "<p>one\u200btwo</p>";
    writeFiles({ "a.zip!a.html": page, "a.zip": zip({ "a.html": page }) });
    await zalgo("scan --strict a.zip!a.html --write-baseline known.json");
    expect((await zalgo("scan --strict a.zip --baseline known.json")).err).toContain(
      "let 1 through",
    );
  });

  it("scans the script before a ZIP too, and opens such a ZIP inside another archive", async () => {
    const program = Buffer.concat([Buffer.from(`#!/bin/sh ${TAGS}\n`), zip({ "a.txt": DIRTY })]);
    const { out } = await zalgo("scan", tgz({ run: program }));
    expect(out).toBe(`-!run${FINDING.replace("2:6", "1:11")}-!run!a.txt${FINDING}`);
    writeFiles({ run: Buffer.concat([Buffer.from("#!/bin/sh\n"), zip({ "a.txt": DIRTY })]) });
    expect((await zalgo("scan .")).err).toMatch(/in 0 files.*To open 1 archive/);
  });

  it.each([0, 9000])("is not cleaned after a script of %i bytes", async (length) => {
    const script = `#!/bin/sh\n${"#".repeat(length)}\nexit\n`;
    const bytes = Buffer.concat([Buffer.from(script), pack("tar", { "a.txt": DIRTY })]);
    writeFiles({ "install.sh": bytes });
    expect(await zalgo("clean --write install.sh")).toMatchObject({
      status: 1,
      err: expect.stringContaining("not a plain text file"),
    });
    expect(fs.readFileSync("install.sh").equals(bytes)).toBe(true);
  });

  it("fails for an EPUB with encrypted chapters, but not for obfuscated fonts", async () => {
    const epub = (algorithm) =>
      zip({
        "META-INF/encryption.xml": `<e:EncryptedData><e:EncryptionMethod Algorithm="${algorithm}"/></e:EncryptedData>`,
      });
    expect(await failure(epub("http://www.w3.org/2001/04/xmlenc#aes128-cbc"))).toContain(
      "encrypted",
    );
    expect((await zalgo("scan", epub("http://www.idpf.org/2008/embedding"))).status).toBe(0);
  });

  slowIt("reads 58 MB of a document's XML in a heap of 320 MB", () => {
    const paragraph = "<w:p><w:r><w:t>Some caf\u00e9 \u2014 words &amp; more</w:t></w:r></w:p>";
    const input = zip({ "word/document.xml": paragraph.repeat(900_000) + TAGS });
    const { stdout } = spawnSync(process.execPath, ["--max-old-space-size=320", BIN, "scan"], {
      input,
    });
    expect(String(stdout)).toContain(`:1:${900_000 * paragraph.length + 1}: hidden payload`);
  });

  it("fails if it is encrypted, changed, or of a kind that cannot be opened", async () => {
    const locked = zip({ "a.txt": "a" });
    locked[locked.indexOf("PK\x01\x02") + 8] |= 1;
    expect(await failure(locked)).toContain("a.bin!a.txt: It is encrypted");
    expect(
      await failure(zip({ "META-INF/manifest.xml": "<manifest:encryption-data/>" })),
    ).toContain("encrypted");
    expect(await failure(Buffer.from("d0cf11e0a1b11ae100", "hex"), "a.docx")).toContain(
      "encrypted",
    );
    const changed = pack("STORED", { "a.txt": "some words" });
    changed.write("SOME", changed.indexOf("some"));
    expect(await failure(changed)).toContain("checksum is wrong");
    expect(await failure(pack("BZIP2", { "a.txt": DIRTY }))).toContain("compression method");
    expect(await failure(Buffer.from("fd377a585a0000", "hex"))).toContain("xz");
  });

  slowIt.each([
    [
      "one huge file",
      () => Buffer.concat(Array(4000).fill(gzipSync(Buffer.alloc(1 << 20, "a")))),
      "64 MiB",
    ],
    [
      "many large programs",
      () => {
        const program = gzipSync(Buffer.alloc(60 << 20).fill("\x7fELF\x02", 0, 5), { level: 1 });
        return zip(Object.fromEntries(Array.from({ length: 20 }, (_, i) => [`${i}.gz`, program])));
      },
      "1024 MiB",
    ],
    [
      "many entries",
      () =>
        Buffer.concat(
          Array(101).fill(
            gzipSync(Buffer.concat(Array(1000).fill(pack("tar", { a: "" }).subarray(0, 512)))),
          ),
        ),
      "100,000 entries",
    ],
  ])("of %s is refused in little memory", (_, make, limit) => {
    const report = `process.on("exit", () => console.log(process.resourceUsage().maxRSS)); require(${JSON.stringify(BIN)})`;
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      ["--max-old-space-size=64", "-e", report, "zalgo", "scan"],
      { input: make() },
    );
    expect([status, String(stderr)]).toEqual([2, expect.stringContaining(limit)]);
    expect(Number(stdout) / 1024).toBeLessThan(300);
  });
});
