// Files that Python and iconv write, read through the library.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { hide } from "@zalgo/carriers/files";
import { formats, getFormat } from "@zalgo/formats";
import { describe, expect, it } from "vitest";
import { sampleOf, slowIt } from "../../../test/support/effort.ts";
import { cut, installed, noise, root, textOf } from "../../../test/support/index.ts";
import { generator, isInvisible, WRITING } from "../../../test/support/texts.mjs";
import { FileScanner, liveCleaner, scanBytes } from "../src/files/index.ts";
import { SUSPECT_BYTES } from "../src/files/signs.ts";

const MESSAGE = '"meet me at six"';
const hiding = formats.filter((each) => isInvisible(each) || /^zalgo(-sealed)?$/.test(each.name));
const dirtyIn = (format) =>
  format.visible
    ? `See ${format.encode(MESSAGE)} here`
    : format.encode(MESSAGE, { cover: "Two words" });
const DIRTY = dirtyIn(getFormat("tags"));
const HONEST = `${WRITING.join(" ")} Sil\xadben\xadtren\xadnung caf\u00e9 \u05e9\u05dc\u05d5\u05dd\u200f`;
const bytes = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

/** Returns the outcome, and each finding's part and payload or kind. */
async function summary(file, options) {
  const { outcome, findings } = await scanBytes(Buffer.from(file), options);
  const named = ({ part, payload, kind }) =>
    (part ? `${part} ` : "") + (payload ? textOf(payload) : kind);
  return [outcome, ...findings.map(named)];
}

const cleaned = async (file, options) =>
  Buffer.concat(
    Array.from((await new FileScanner(Buffer.from(file), options).cleaned()) ?? [file], (block) =>
      Buffer.from(block),
    ),
  );

function piped(file, sizes) {
  const cleaner = liveCleaner(file.subarray(0, 32));
  return Buffer.concat([
    ...cut(file, sizes).map((chunk) => Buffer.from(cleaner.write(chunk))),
    cleaner.end(),
  ]);
}

/** Runs Python statements with `text` as a variable, and returns what they print. */
const python = (code, text) =>
  execFileSync("python3", ["-c", `import json, sys\ntext = json.load(sys.stdin)\n${code}`], {
    input: JSON.stringify(text),
    env: { ...process.env, PYTHONUTF8: "1" },
  });

it("knows every mark and invisible character by its bytes", () => {
  const all = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code));
  const suspects = all.filter((char) => /[\p{DI}\p{Mn}\p{Me}]/u.test(char));
  expect(
    suspects.filter((char) => !SUSPECT_BYTES.test(Buffer.from(char).toString("latin1"))),
  ).toEqual([]);
});

/** Returns the first sentence of each warning that cleaning gives. */
async function warningsFor(file) {
  const warnings = [];
  await new FileScanner(Buffer.from(file)).cleaned((_, text) => warnings.push(text.split(". ")[0]));
  return warnings;
}

describe.runIf(installed("python3"))("JSON", () => {
  const LINES = "for each in text: print(json.dumps({'id': 1.0, 'text': 'caf\\xe9\\n' + each}))";

  slowIt("has a payload in every format, whose escapes are removed and nothing else", async () => {
    const file = python(
      LINES,
      hiding.map(dirtyIn).map((text) => text + " and so on".repeat(500)),
    );
    const covers = hiding.map(({ visible }) => (visible ? "See  here" : "Two words"));
    const expected = String(
      python(
        LINES,
        covers.map((text) => text + " and so on".repeat(500)),
      ),
    );
    expect(await summary(file)).toEqual(["scanned", ...hiding.map(() => MESSAGE)]);
    expect(String(await cleaned(file))).toBe(expected);
    expect(String(piped(file, [7, 300]))).toBe(expected);
  });

  it("is read in UTF-16, and with the positions of its escapes", async () => {
    const json = String(python("print(json.dumps([text], indent=1))", DIRTY));
    const { findings } = await scanBytes(Buffer.from(`\ufeff${json}`, "utf16le"));
    expect(findings).toMatchObject([{ line: 2, column: 12, escaped: true, encoding: "utf-16le" }]);
  });

  it("is quiet for real writing, tables of characters and source code", async () => {
    const code = `table = [chr(c) for c in [*range(0x300, 0x370), *range(0x200b, 0x2070), *range(0xe0000, 0xe01f0)]]
print(json.dumps([text[0], table, "".join(table[-496:-368]), json.dumps(text[1])]))`;
    const file = python(code, [HONEST, DIRTY]);
    expect(await summary(file, { strict: true })).toEqual(["scanned"]);
    expect((await summary(file, { also: ["escaped"] })).length).toBeGreaterThan(1);
  });
});

describe.runIf(installed("python3"))("an email", () => {
  const email = (steps, text) =>
    python(
      `from email.message import EmailMessage
def new(body="Hello", **how):
    mail = EmailMessage()
    mail["From"], mail["To"] = "a@example.com", "b@example.com"
    mail.set_content(body, **how)
    return mail
mail = new()
${steps}
sys.stdout.buffer.write(mail.as_bytes())`,
      text,
    );
  const REFERENCES = "'<p>' + text.encode('ascii', 'xmlcharrefreplace').decode() + '</p>'";

  it.each([
    ["body.txt ", "mail = new(text, cte='quoted-printable')"],
    ["body.txt ", "mail = new(text, cte='base64')"],
    ["body.txt ", "mail = new(text, cte='base64', charset='gb18030')"],
    ["", "mail = new(text, cte='8bit')"],
    ["(headers) ", "mail['Subject'] = text"],
    ["body.html ", `mail.add_alternative(${REFERENCES}, subtype='html')`],
    ["a.txt ", "mail.add_attachment(text.encode('utf-16'), 'text', 'plain', filename='a.txt')"],
    ["a.json ", "mail.add_attachment(json.dumps(text), filename='a.json')"],
    ["(part 1).eml!body.txt ", "mail.add_attachment(new(text, cte='base64'))"],
  ])("has a payload in %j, and is quiet without one: %s", async (part, steps) => {
    expect(await summary(email(steps, DIRTY))).toEqual(["scanned", part + MESSAGE]);
    const honest = email(steps, HONEST);
    expect([await summary(honest), await cleaned(honest)]).toEqual([["scanned"], honest]);
    expect(await warningsFor(email(steps, DIRTY))).toEqual(
      part ? [`left 1 finding in ${part.trim()}`] : [],
    );
  });

  it("loses a raw payload, even if an encoded part repeats it", async () => {
    const file = email("mail = new(text, cte='8bit'); mail['Subject'] = text", DIRTY);
    expect(await summary(await cleaned(file))).toEqual(["scanned", `(headers) ${MESSAGE}`]);
    expect(await warningsFor(file)).toEqual(["left 1 finding in (headers)"]);
  });

  it("has a payload in the name of an attachment", async () => {
    const { findings } = await scanBytes(email("mail.add_attachment('x', filename=text)", DIRTY));
    expect(findings).toMatchObject([{ part: DIRTY, inName: true }]);
  });

  it("is read with any line ending", async () => {
    const file = String(email("mail = new(text, cte='base64')", DIRTY));
    for (const ending of ["\r\n", "\r"])
      expect(await summary(file.replaceAll("\n", ending), { name: "a.eml" })).toEqual([
        "scanned",
        `body.txt ${MESSAGE}`,
      ]);
  });

  it("is read from a mailbox", async () => {
    const envelope = "From a@example.com Thu Jan  1 00:00:00 1970\n";
    const mails = ["Hi", DIRTY].map((text) => email("mail = new(text, cte='base64')", text));
    expect(await summary(bytes(envelope, mails[0], "\n", envelope, mails[1]))).toEqual([
      "scanned",
      `(message 2).eml!body.txt ${MESSAGE}`,
    ]);
  });

  it.each([
    [
      "skipped",
      "archive",
      "mail.add_attachment(b'\\x1f\\x8b\\x08\\0', 'application', 'gzip', filename='a.gz')",
    ],
    [
      "failed",
      "archive-limit",
      "for _ in range(33): inner, mail = mail, new(); mail.add_attachment(inner)",
    ],
  ])("is %s with the code %s", async (outcome, code, steps) =>
    expect(await scanBytes(email(steps, ""))).toMatchObject({ outcome, code }),
  );
});

describe("RTF", () => {
  const rtf = (text, write) =>
    `{\\rtf1\\ansi{\\fonttbl{\\f0 Arial;}}\n${text.replace(/[^ -~]/g, (unit) => write((unit.charCodeAt(0) << 16) >> 16))}\\par}`;

  it.each([
    (unit) => `\\u${unit}?`,
    (unit) => `\\u${unit}\\'3f\n`,
    (unit) => `\\uc0\\u${unit & 0xffff} `,
    (unit) => `{\\uc2\\b\\u${unit} ??}`,
  ])("has a payload in every format, whatever its fallbacks (%#)", async (write) => {
    for (const format of hiding)
      expect(await summary(rtf(dirtyIn(format), write))).toEqual(["scanned", MESSAGE]);
    expect(await summary(rtf(HONEST, write), { strict: true })).toEqual(["scanned"]);
    expect(await warningsFor(rtf(DIRTY, write))).toEqual(["left 1 finding"]);
  });

  it("reads Persian in its font's code page, so that its joiners are needed", async () => {
    const file = `{\\rtf1\\ansi{\\fonttbl{\\f0 A;}{\\f1\\fcharset178 B;}}\\f1 ${"\\'e3\\'ed\\zwnj\\'d1\\'e6\\'e3 ".repeat(20)}}`;
    expect(await summary(file, { strict: true })).toEqual(["scanned"]);
  });

  it("finds a payload wherever a block of the file ends", async () => {
    for (let shift = 0; shift < 9; shift++)
      expect(
        await summary(rtf("x".repeat(65_400 + shift) + DIRTY, (unit) => `\\u${unit}?`)),
      ).toEqual(["scanned", MESSAGE]);
  });
});

describe("markup in a document", () => {
  const found = (xml, options) =>
    Array.from(
      new FileScanner(bytes('<?xml version="1.0"?>', xml), {
        ...options,
        container: "archive",
      }).findings(),
      ({ kind }) => kind,
    );

  it.each([
    [[..."everyletterhere"].join("</w:t><w:softHyphen/><w:t>"), {}, "invisible"],
    [`a${"<w:tab/>".repeat(60)}b`, { also: ["white-space"] }, "white-space"],
    ['a<text:s text:c="999999999"/>b', { also: ["white-space"] }, "white-space"],
    [`a${"<text:tab/><text:s/>".repeat(50)}b`, { also: ["white-space"] }, "white-space"],
    [`<a href="${encodeURI(DIRTY)}">a</a>`, { also: ["escaped"] }, "payload"],
  ])("is read with its elements and attributes (%#)", (xml, options, kind) =>
    expect(found(xml, options)).toEqual([kind]),
  );

  it("does not take tab stops for tabs", () =>
    expect(found(`a${'<w:tab w:val="left"/>'.repeat(60)}b`, { also: ["white-space"] })).toEqual(
      [],
    ));
});

describe.runIf(installed("iconv"))("a second encoding", () => {
  const iconv = (text, to) => execFileSync("iconv", ["-f", "UTF-8", "-t", to], { input: text });
  const LINES = "a line\n".repeat(2000);

  slowIt.each(["UTF-16LE", "UTF-16BE", "UTF-16", "GB18030"])(
    "has a payload in %s, at an even or an odd byte",
    async (to) => {
      for (const format of hiding) {
        const appended = iconv(`${dirtyIn(format)}\n`, to);
        for (const start of [LINES, `a${LINES}`]) {
          const { findings, outcome } = await scanBytes(bytes(start, appended));
          // 330k deals its digits out in groups, and only a row of them is looked for.
          if (findings.length === 0) expect(outcome, format.name).toBe("skipped");
          else
            expect(
              findings.map(({ payload, line }) => [textOf(payload), line]),
              format.name,
            ).toEqual([[MESSAGE, 2001]]);
          if (format.name !== "330k") expect(findings, format.name).toHaveLength(1);
        }
      }
      const file = bytes(LINES, iconv(DIRTY, to));
      await expect(cleaned(file)).rejects.toMatchObject({ code: "uncleanable" });
      for (const size of [1, 5000]) expect(() => piped(file, [size])).toThrow(/second encoding/);
    },
  );

  it("is not called scanned if only a search was possible", async () => {
    expect(
      await scanBytes(bytes(LINES, iconv("Hi\u200b\u200c\u200b\n", "UTF-16LE"))),
    ).toMatchObject({ outcome: "skipped", code: "mixed" });
    expect(await summary(iconv(HONEST, "GB18030"), { strict: true })).toEqual(["scanned"]);
    expect(await summary(iconv("caf\u00e9 \u00e41\u00f62\n", "LATIN1"))).toEqual(["scanned"]);
  });

  it("has the digits of every format in a binary file", async () => {
    for (const format of hiding.filter(({ name }) => name !== "330k"))
      expect(
        await summary(bytes(noise(999), iconv(dirtyIn(format), "UTF-16LE"), noise(99))),
        format.name,
      ).toEqual(["skipped", MESSAGE]);
  });
});

it("gives every kind of file an outcome", async () => {
  const png = readFileSync(join(root, "test/samples/photo.png"));
  expect(await summary(hide(png, "inside"))).toEqual(["scanned", "inside"]);
  expect(await summary(hide(png, "inside"), { excludeFormats: ["lupin"] })).toEqual(["scanned"]);
  const endings = await Promise.all(
    [gzipSync(DIRTY), noise(999), bytes([0xff, 0xfe, 0, 0])].map((file) => scanBytes(file)),
  );
  expect(endings.map(({ outcome, code }) => `${outcome} ${code}`)).toEqual([
    "skipped archive",
    "skipped binary",
    "failed unsupported-encoding",
  ]);
  await expect(scanBytes("text")).rejects.toMatchObject({ code: "invalid-argument" });
  await expect(scanBytes(bytes(""), { also: ["nope"] })).rejects.toMatchObject({
    code: "invalid-argument",
  });
});

it("gives an outcome for any damaged file", async () => {
  const random = generator();
  const samples = [
    `{\\rtf1\\ansicpg932{\\f1\\fcharset134 \\uc2\\u8203??\\'82\\'a0\\u-1\\bin3 }\\u99999999999\\`,
    `From: a\nContent-Type: multipart/mixed; boundary=b\nSubject: =?x?B?4oCL?=\n\n--b\nContent-Transfer-Encoding: base64\n\n4oCL4oCL\n--b--`,
    `{"a": "\\u200b\\ud83d\\\\\\u200c\\u200b\\udb40"}`,
    Buffer.from(`\ufeff${DIRTY}`, "utf16le"),
  ];
  for (let round = 0; round < sampleOf(4000); round++) {
    const file = Buffer.from(samples[round % samples.length]);
    for (let count = random(4); count > 0; count--)
      file[random(file.length)] = random(2) ? random(256) : file[random(file.length)];
    const { outcome, reason } = await scanBytes(file.subarray(0, file.length - random(9)), {
      strict: true,
    });
    expect(reason === undefined).toBe(outcome === "scanned");
  }
});
