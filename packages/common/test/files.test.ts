import * as fs from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { beforeEach, expect, it } from "vitest";
import {
  isPosix,
  cut,
  scratchFolder,
  textOf,
  through,
  thrown,
  utf8,
} from "../../../test/support/index.ts";
import { decodeFile, encodeFile, wrapPythonFile } from "../src/files/index.ts";
import { asciiLines } from "../src/files/pipelines.ts";
import { zalgoEncode, zalgoUnwrapPython } from "../src/index.ts";
import { printable, readSavedText, toStream } from "../src/internal.ts";
import { chunkSizes } from "./oracle.ts";

const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const SAVED = [utf8, (text) => utf8(`\ufeff${text}`), utf16, (text) => utf16(text).swap16()];
const read = (path) => fs.readFileSync(path, "utf8");

let folder, from, to;
beforeEach(() => {
  folder = scratchFolder();
  [from, to] = [join(folder, "from"), join(folder, "to")];
});

it("reads text however it was saved and cut", async () => {
  const texts = fc.string({
    unit: fc.constantFrom("a", "\r", "\n", "\u00e9", "\ufffd", "\u{1f419}"),
  });
  await fc.assert(
    fc.asyncProperty(texts, fc.constantFrom(...SAVED), chunkSizes, async (text, save, sizes) => {
      const output = await through(toStream(asciiLines(() => {})), cut(save(text), sizes));
      expect(textOf(output)).toBe(text.replace(/\r\n?/g, "\n"));
    }),
  );
});

it("refuses text that it would misread", () => {
  expect(thrown(() => readSavedText(utf16("ab\ud83dc")))).toMatchObject({
    code: "invalid-utf16",
    index: 6,
  });
  expect(thrown(() => readSavedText(utf16("ab").subarray(0, 5))).code).toBe("invalid-utf16");
  expect(thrown(() => readSavedText(Uint8Array.of(0xff, 0xfe, 0, 0))).code).toBe(
    "unsupported-encoding",
  );
  expect(thrown(() => readSavedText(Uint8Array.of(0x61, 0xe9)))).toMatchObject({
    code: "invalid-utf8",
    index: 1,
  });
});

it.each(["zalgo", "zalgo-bare", "zalgo-sealed"])(
  "takes a large file there and back as %s",
  async (format) => {
    const text = "a line of text\n".repeat(200_000);
    fs.writeFileSync(from, text);
    await encodeFile(from, to, { format });
    fs.writeFileSync(to, utf16(` ${read(to)}\r\n`));
    await decodeFile(to, to, { force: true });
    expect(read(to) === text).toBe(true);
  },
);

it("gives notice of changed line ends and of normalisation", async () => {
  const codes = [];
  const options = { force: true, onNotice: ({ code }) => codes.push(code) };
  fs.writeFileSync(from, "function add(a, b) {\r\n}\r\n");
  await encodeFile(from, to, options);
  expect(read(to)).toBe(zalgoEncode("function add(a, b) {\n}\n"));
  fs.writeFileSync(from, read(to).normalize("NFD"));
  await decodeFile(from, to, options);
  expect(codes).toEqual(["line-ends", "looks-normalized"]);
});

it("wraps Python", async () => {
  fs.writeFileSync(from, utf16("print(1)\r\n"));
  await wrapPythonFile(from, to);
  expect(zalgoUnwrapPython(read(to))).toBe("print(1)\r\n");
});

it("leaves the old file whole, and nothing else, when it fails", async () => {
  fs.writeFileSync(from, `${"x".repeat(2e6)}\t`);
  fs.writeFileSync(to, "old");
  await expect(encodeFile(from, to)).rejects.toMatchObject({ name: "FileError", code: "EEXIST" });
  await expect(encodeFile(from, to, { force: true })).rejects.toMatchObject({ column: 2e6 + 1 });
  await expect(encodeFile(`${from}?`, to, { force: true })).rejects.toMatchObject({
    code: "ENOENT",
  });
  expect([read(to), fs.readdirSync(folder)]).toEqual(["old", ["from", "to"]]);
  expect(process.listeners("SIGHUP")).toEqual([]);
});

it.runIf(isPosix())("makes the file that a dangling link names", async () => {
  fs.writeFileSync(from, "hi");
  fs.symlinkSync("missing", to);
  await encodeFile(from, to, { force: true });
  expect([fs.lstatSync(to).isSymbolicLink(), read(to)]).toEqual([true, zalgoEncode("hi")]);
});

it.runIf(isPosix())("replaces the file behind a link, and keeps its mode, setuid too", async () => {
  fs.writeFileSync(from, "hi");
  fs.chmodSync(from, 0o4750);
  fs.symlinkSync(from, to);
  await encodeFile(from, to, { force: true });
  expect([read(from), fs.statSync(from).mode & 0o7777]).toEqual([zalgoEncode("hi"), 0o4750]);
  expect(fs.lstatSync(to).isSymbolicLink()).toBe(true);
});

it("spells untrusted data safely", () => {
  expect(printable("\x1b[2J\u009b\u202e\u{e0041}\u00e9\n")).toBe(
    "\\u{1b}[2J\\u{9b}\\u{202e}\\u{e0041}\u00e9\\n",
  );
  expect(printable("a\r\nb\rc\t", { multiline: true })).toBe("a\r\nb\\rc\t");
  expect(printable(Uint8Array.of(0x61, 0xff))).toBe("a\\xff");
  expect(printable(`a${"\u0301".repeat(4)}`)).toBe("a\u0301\u0301\u0301\\u{301}");
});
