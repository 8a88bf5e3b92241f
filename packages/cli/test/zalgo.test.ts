import { readFileSync } from "node:fs";
import { zalgoEncode, zalgoSeal } from "@zalgo/common";
import { describe, expect, it } from "vitest";
import { noise } from "../../../test/support/index.ts";
import { PNGS } from "../../carriers/test/samples.ts";
import manifest from "../package.json" with { type: "json" };
import { COMMAND_GROUPS } from "../src/commands/index.ts";
import { inScratchFolder, utf16, writeFiles, zalgo } from "./harness.ts";

inScratchFolder();

it("encodes words, files and standard input, with no newline added", async () => {
  writeFiles({ f: "a b" });
  for (const line of [
    "encode text a b",
    "encode file f",
    "encode",
    "encode -",
    "encode file - -o -",
  ]) {
    expect(await zalgo(line, "a b")).toMatchObject({ status: 0, out: zalgoEncode("a b"), err: "" });
  }
});

it.each(["zalgo", "zalgo-bare", "zalgo-sealed"])(
  "tells %s by itself, however it was saved",
  async (format) => {
    for (const text of ["o", " two\nlines\n", "x".repeat(1.2e6)]) {
      const { out } = await zalgo(`encode --format ${format}`, text);
      for (const saved of [out, `\ufeff ${out}\n`, utf16(`${out}\r\n`)]) {
        const decoded = await zalgo("decode", saved);
        expect([decoded.status, decoded.out === text, decoded.err]).toEqual([0, true, ""]);
      }
    }
  },
);

it("seals bytes as they are", async () => {
  const bytes = Buffer.concat([utf16("\r\n"), noise(100)]);
  const { out } = await zalgo("encode --format zalgo-sealed", bytes);
  expect((await zalgo(["decode", "text", out])).bytes).toEqual(bytes);
});

it("gives notice of CRLF, and warns of normalisation", async () => {
  expect(await zalgo("encode", "a\r\nb\r")).toMatchObject({
    out: zalgoEncode("a\nb\n"),
    err: expect.stringContaining("CRLF"),
  });
  const damaged = zalgoEncode("function add(a, b) {}").normalize("NFD");
  for (const line of ["decode", "decode --format zalgo"]) {
    expect(await zalgo(line, damaged)).toMatchObject({
      status: 0,
      err: expect.stringContaining("normalised"),
    });
  }
});

it("wants --force for an existing file, before or after the command", async () => {
  expect((await zalgo("-o f encode text a")).status).toBe(0);
  expect(await zalgo("encode text b -o f")).toMatchObject({
    status: 2,
    err: expect.stringContaining("--force"),
  });
  expect(readFileSync("f", "utf8")).toBe(zalgoEncode("a"));
  await zalgo("-f encode text b --out-path f");
  expect(readFileSync("f", "utf8")).toBe(zalgoEncode("b"));
});

it("wraps and unwraps", async () => {
  writeFiles({ "a.py": "if 1:\r\n\tprint('\u00e9')\r\n" });
  await zalgo("wrap a.py -o b.py");
  expect((await zalgo("unwrap b.py")).bytes).toEqual(readFileSync("a.py"));
});

it("expands macros, and leaves other files as they are", async () => {
  const source = (cluster) =>
    `import { zalgoEmbed } from "@zalgo/embed";\nexport default zalgoEmbed("${cluster}");`;
  writeFiles({ "a.TS": utf16(source(zalgoEncode("1 as 1"))), "b.ts": source("x") });
  expect((await zalgo("expand a.TS")).out).toBe("\nexport default (1 as 1);");
  expect((await zalgo("expand", "plain")).out).toBe("plain");
  expect(await zalgo("expand b.ts")).toMatchObject({
    status: 1,
    err: expect.stringContaining("b.ts, line 2, column 16"),
  });
});

it.each([
  [1, "encode", "ab\n\tc", /line 2, column 1: .*tab.*\n.*--format zalgo-sealed/],
  [1, "decode", "\nE\u033ax", /byte 4: "x"/],
  [1, "decode", zalgoEncode("Zalgo").normalize(), /normalisation/],
  [1, "decode", zalgoSeal("some text").slice(0, -3), /truncated/],
  [1, "decode --format zalgo-bare", "E\u033a", /"E"/],
  [1, "unwrap", "print(1)", /not a Python file/],
  [2, "encode file missing", "", /Cannot read missing/],
  [2, "encode file .", "", /folder/],
  [2, "encode text a -o no/such/file", "", /Cannot write/],
  [2, "encode notes.txt", "", /file PATH/],
  [2, "encode --format \x1b[2J", "", /no format/],
  [2, "encode --\x1b[2J", "", /unknown option/],
  [2, "encrypt", "", /unknown command/],
])("exits with %i and says why (%#)", async (status, line, input, message) => {
  const result = await zalgo(line, input);
  expect(result).toMatchObject({ status, out: "", err: expect.stringMatching(message) });
  expect(result.err.trimEnd().split("\n").length).toBeLessThanOrEqual(3);
  expect(result.err).not.toContain("\x1b");
});

describe("on a terminal", () => {
  const terminal = { terminal: true };

  it("ends the result with a newline", async () => {
    expect((await zalgo("encode text Zalgo", "", terminal)).out).toBe(`${zalgoEncode("Zalgo")}\n`);
  });

  it("escapes decoded text", async () => {
    const { out } = await zalgo("decode", zalgoSeal("\x1b[2Ja\u200b\n"), terminal);
    expect(out).toBe("\\u{1b}[2Ja\\u{200b}\n");
  });
});

it("has a version, and help with examples that fits in 80 columns", async () => {
  expect((await zalgo("--version")).out).toBe(`${manifest.version}\n`);
  const nameOf = ({ usage }) => usage.split(" ")[0];
  const paths = COMMAND_GROUPS.flatMap(({ commands }) => commands).flatMap((command) => [
    [nameOf(command)],
    ...(command.commands ?? []).map((child) => [nameOf(command), nameOf(child)]),
  ]);
  for (const path of [[], ...paths]) {
    const { status, out } = await zalgo([...path, "--help"]);
    expect([status, out]).toEqual([0, expect.stringMatching(/Examples:\n {2}.*zalgo/)]);
    expect(out.match(/^.{81,}/gm)).toBeNull();
  }
  expect((await zalgo("--help")).out).toMatch(/Check untrusted text:\n {2}scan /);
  expect((await zalgo("formats")).out.match(/^.{81,}/gm)).toBeNull();
});

it.each(["encode text hi", "encode text hi --copy", "hide a.png a.txt"])(
  "%s refuses an existing file before it gets the passphrase",
  async (command) => {
    writeFiles({ old: "kept" });
    const { err } = await zalgo(`${command} --encrypt --passphrase-file missing -o old`);
    expect(err).toContain("--force");
  },
);

it.each([
  ["encode text hi -f zwc", 0, /does nothing without -o. To choose a format, use --format/],
  ["decode a.txt -f zwc", 2, /use --format/],
  ["reveal a.txt -f", 0, /does nothing without -o.\n$/],
  ["encode a.txt -f -o out.txt", 0, /^$/],
  ["encode a.txt out.txt", 2, /use -o out.txt/],
  ["decode file a.txt out.txt", 2, /use -o out.txt/],
  ["encode a.txt --format zcw", 2, /Did you mean zwc\?/],
  ["scan a.txt --exclude-format stegclock", 2, /Did you mean stegcloak\?/],
  ["encode a.txt --format morse", 2, /\nUse one of/],
  ["decode a.txt", 1, /snow and base122 are never detected/],
])("helps with the slip in `%s`", async (line, status, message) => {
  writeFiles({ "a.txt": "hi" });
  expect(await zalgo(line)).toMatchObject({ status, err: expect.stringMatching(message) });
});

it("sends a carrier from decode to extract, which needs no output", async () => {
  writeFiles({ "in.png": PNGS.plain(), note: "psst" });
  expect((await zalgo("hide in.png note", "", { terminal: true })).err).toContain("Name the file");
  expect(await zalgo("hide in.png note o.png -f")).toMatchObject({ status: 0, err: "" });
  expect((await zalgo("decode o.png")).err).toMatch(/is a PNG file.*\n.*zalgo extract/);
  expect(await zalgo("extract o.png")).toMatchObject({ status: 0, out: "psst" });
  expect((await zalgo("extract o.png a -o b")).err).toContain("named twice");
});
