// Decode and Inspect give the answers of the CLI, and claim no more than those.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { crc32 } from "@zalgo/common/internal";
import { getFormat } from "@zalgo/formats";
import { expect, it } from "vitest";
import { root, scratchFolder } from "./support/index.ts";
import { describePlayground, open } from "./support/playground.ts";

const hide = (name, data, options) => getFormat(name).encode(data, options);
const MESSAGE = "meet me at six";
const TAGGED = `Hi${hide("tags", MESSAGE)} there`;
const escaped = (write) => TAGGED.replace(/[^ -~]/g, (unit) => write(unit.charCodeAt(0)));
const JSON_TEXT = `["${escaped((unit) => `\\u${unit.toString(16)}`)}"]`;
const EMAIL = `To: a@b.example\nContent-Transfer-Encoding: base64\n\n${Buffer.from(TAGGED).toString("base64")}`;

/** Returns the sample photo with a comment. */
function pngWith(text) {
  const photo = readFileSync(join(root, "test/samples/photo.png"));
  const word = (value) => Buffer.from([24, 16, 8, 0].map((shift) => value >>> shift));
  const chunk = Buffer.from(`iTXtComment\0\0\0\0\0${text}`);
  return Buffer.concat([
    photo.subarray(0, -12),
    word(chunk.length - 4),
    chunk,
    word(crc32(chunk)),
    photo.subarray(-12),
  ]);
}

describePlayground("reading", () => {
  it("Decode never shows a payload that may be cut as a plain success", async () => {
    const { field, shows, answer, choose } = await open("Decode");
    for (const [text, words] of [
      [hide("evapyrate", "meet me at").slice(0, -1), "A guess, read as evapyrate"],
      [hide("zw", MESSAGE).slice(0, -3), "damaged: it has lost or gained characters (read as zw)"],
      [hide("zw", MESSAGE).slice(0, -8), "its end may be missing"],
      [hide("tags", MESSAGE, { framed: true }).slice(0, -4), "may be cut short"],
      [hide("zwc", MESSAGE, { checksum: 0 }), "its end may be missing"],
    ]) {
      await field("Text to decode").fill(text);
      await shows(words);
    }
    await field("Text to decode").fill(hide("zwc", "whole"));
    await shows("whole");
    expect(await answer()).not.toMatch(/checksum|guess/);
    await choose("Format", "evapyrate");
    await field("Text to decode").fill(hide("evapyrate", "meet me at").slice(0, -1));
    await shows("A guess");
  });

  it.each([
    ["a look-alike word", "p\u0430ypal", "Not everything that was found could be removed"],
    ["a stray", "pass\u200bword", "stray invisible character"],
  ])("Inspect says that more checks find %s beside a payload", async (_, more, words) => {
    const { field, shows, button, answer, openFile } = await open("Inspect");
    await field("Text to inspect").fill(TAGGED);
    await shows("1 finding");
    expect(await answer()).not.toContain("other checks");
    await field("Text to inspect").fill(`${TAGGED}\n${more}`);
    await shows("The other checks find more");
    await openFile("a.txt", `File\n${TAGGED}\n${more}`);
    await shows("line 2");
    await shows("The other checks find more");
    await button("Turn on every check").click();
    await shows("2 findings");
    await shows(words);
    expect(await answer()).not.toContain("other checks");
  });

  it("Inspect shows what is left of a damaged payload, beside an intact one", async () => {
    const { field, shows } = await open("Inspect");
    await field("Text to inspect").fill(
      `A${hide("zw", MESSAGE).slice(0, -3)} b${hide("tags", "whole")}`,
    );
    await shows("Damaged payload line 1, column 2");
    await shows('The readable part is "meet me at si".tags: hidden payload');
  });

  it("Inspect lists the findings of zalgo scan for each kind of file", async () => {
    const { panel, openFile, button, shows } = await open("Inspect");
    const cwd = scratchFolder();
    for (const [name, content, more] of [
      ["a.txt", Buffer.from(TAGGED, "utf16le"), "Cleaned text"],
      ["a.json", JSON_TEXT, '["Hi there"]'],
      [
        "a.rtf",
        `{\\rtf1 ${escaped((unit) => `\\u${unit}?`)}}`,
        "Not everything that was found could be removed",
      ],
      ["a.eml", EMAIL, "What is really there, in body.txt"],
      ["a.png", pngWith(TAGGED), "This is a PNG"],
    ]) {
      writeFileSync(join(cwd, name), content);
      const bin = join(root, "packages/cli/dist/zalgo.cjs");
      const found = JSON.parse(
        spawnSync(process.execPath, [bin, "scan", "--json", name], { cwd }).stdout,
      );
      expect(found).toHaveLength(1);
      await button("Clear").click();
      await shows("appears here");
      await openFile(name, content);
      await shows(more);
      expect(await panel.locator(".findings li").allTextContents()).toEqual(
        found.map(({ line, column, preview }) =>
          expect.stringContaining(`line ${line}, column ${column}Save${preview}`),
        ),
      );
    }
  });

  it("Inspect gives no all-clear for a binary file, which zalgo scan skips", async () => {
    const { openFile, shows, answer } = await open("Inspect");
    await openFile("a.bin", `\x7fELF\x02\0\0\x01${TAGGED}\0\0\0\x03`);
    await shows("This file is not text");
    expect(await answer()).toContain("Nothing was found in what could be read");
  });

  it.each([JSON_TEXT, EMAIL])(
    "Inspect reads pasted JSON and email as it reads the file (%#)",
    async (text) => {
      const { field, shows } = await open("Inspect");
      await field("Text to inspect").fill(text);
      await shows("1 finding");
      await shows(`"${MESSAGE}"`);
    },
  );

  it("Decode reads the body of an email", async () => {
    const { openFile, shows } = await open("Decode");
    await openFile("a.eml", EMAIL);
    await shows(`Decoded from tagsCopySave as${MESSAGE}`);
    await shows("This is from body.txt");
  });
});
