import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { extract, hide } from "@zalgo/carriers/files";
import { zalgoEncode, zalgoSeal, zalgoUnwrapPython } from "@zalgo/common";
import { formats, getFormat } from "@zalgo/formats";
import axe from "axe-core";
import { expect, it } from "vitest";
import { root, scratchFolder, textOf } from "./support/index.ts";
import { describePlayground, open } from "./support/playground.ts";

const PANELS = ["Encode", "Decode", "Inspect", "Python", "Files", "Typos"];
const photo = readFileSync(join(root, "test/samples/photo.png"));

describePlayground("the playground", () => {
  it("encodes as you type, in every format", async () => {
    const { field, choose, shows, copied, saved } = await open("Encode");
    await field("Text to encode").fill('"Zalgo"');
    await shows("7 bytes became 15 bytes · 8 code points · 1 grapheme");
    for (const format of formats) {
      await choose("Format", format.name);
      const expected = format.encode(
        '"Zalgo"',
        format.visible ? {} : { cover: "Nothing to see here." },
      );
      await shows(`became ${Buffer.byteLength(expected)} bytes`);
      await expect.poll(async () => String(await saved())).toBe(expected);
    }
    await choose("Format", "zwc");
    await choose("Bits", "4");
    await field("Visible cover").fill("Hi");
    await expect.poll(copied).toBe(getFormat("zwc").encode('"Zalgo"', { bits: 4, cover: "Hi" }));
  });

  it("encrypts a payload with a passphrase, and decrypts it", async () => {
    const enter = async ({ panel }, passphrase) => {
      await panel.getByLabel("Passphrase").fill(passphrase);
      await panel.getByLabel("Passphrase").press("Enter");
    };
    const encoding = await open("Encode");
    await encoding.field("Text to encode").fill("meet at six");
    await encoding.choose("Format", "zalgo-sealed");
    await enter(encoding, "open sesame");
    await encoding.shows("11 bytes became 637 bytes");
    const decoding = await open("Decode");
    await decoding.field("Text to decode").fill(String(await encoding.saved()));
    await decoding.shows("encrypted with age");
    await enter(decoding, "open sesame");
    await decoding.shows("meet at six");
    const options = { cover: "Two words", passphrase: "open sesame" };
    await decoding
      .field("Text to decode")
      .fill(getFormat("stegcloak").encode("bring the map", options));
    await decoding.shows("bring the map");
  });

  it("never copies or saves a result from before a passphrase was typed", async () => {
    const startOf = (payload) => textOf(payload).slice(0, 21);
    const encoding = await open("Encode");
    await encoding.choose("Format", "zalgo-sealed");
    await encoding.shows("Encoded");
    for (const take of [encoding.copied, encoding.saved]) {
      await encoding.panel.getByLabel("Passphrase").pressSequentially("ab");
      expect(await encoding.button("Copy").isDisabled()).toBe(true);
      expect(await encoding.panel.getByText("Encrypting…").isVisible()).toBe(true);
      const payload = getFormat("sealed").decode(String(await take()));
      expect(startOf(payload)).toBe("age-encryption.org/v1");
    }
    await encoding.shows("Encrypted and encoded");

    const files = await open("Files");
    await files.drop("Carrier", photo);
    await files.field("What to hide").fill("psst");
    await files.shows("Ready to save");
    await files.panel.getByLabel("Passphrase").pressSequentially("ab");
    expect(startOf(extract(await files.saved()))).toBe("age-encryption.org/v1");
    await files.shows("Encrypted, and ready");
  });

  it("points at a bad character, mends it in one click, and tries what survives", async () => {
    const { panel, field, button, shows, choose, copied } = await open("Encode");
    await shows("would scramble this. Use zalgo-sealed");
    expect(await panel.getByText("(NFC): lost").isVisible()).toBe(false);
    await field("Text to encode").fill("ab\ncaf\u00e9");
    await shows("Line 2, column 4");
    expect(await panel.locator("mark").textContent()).toBe("\u00e9");
    await button("Select it").click();
    expect(
      await field("Text to encode").evaluate((area) => [area.selectionStart, area.selectionEnd]),
    ).toEqual([6, 7]);
    await button("Switch to zalgo-sealed").click();
    await shows("This should arrive intact");
    expect(await copied()).toBe(zalgoSeal("ab\ncaf\u00e9"));
    await choose("Format", "zw");
    await shows("unless a site removes invisible characters");
  });

  it("decodes, asks when there are two readings, and never makes markup of text", async () => {
    const { panel, field, button, shows, choose } = await open("Decode");
    await shows("Decoded from zw");
    await field("Text to decode").fill(zalgoEncode("<img src=x onerror=alert(1)>"));
    await shows("<img src=x");
    expect(await panel.locator("img").count()).toBe(0);
    await field("Text to decode").fill(zalgoEncode("function add(a, b) {}").normalize("NFD"));
    await shows("looks normalised");
    await field("Text to decode").fill(`look: ${zalgoEncode("in a message")}`);
    await shows("in a message");
    await field("Text to decode").fill(
      `a${getFormat("zw").encode("hello")} b${getFormat("tags").encode("there")}`,
    );
    await button("Read as zw").click();
    await shows("Decoded from zwCopySave ashello");
    await choose("Format", "");
    await field("Text to decode").fill(getFormat("hiddencoder").encode("313507"));
    await shows("It may also be hiddencoderCopySave as313507");
    const tagged = ["room 41", "7 guests"].map((each) => getFormat("tags").encode(each));
    await field("Text to decode").fill(tagged.join(" and "));
    await shows("Payload 2 of 2CopySave as7 guests");
  });

  it("works out a home-made scheme, and writes in it", async () => {
    const scheme = "digits=2060,FEFF width=8 separator=200D";
    const text = getFormat("custom").encode(btoa("meet at six"), { scheme, cover: "Hello" });
    for (const [name, label] of [
      ["Decode", "Text to decode"],
      ["Inspect", "Text to inspect"],
    ]) {
      const { field, shows } = await open(name);
      await field(label).fill(text);
      await shows(scheme);
      await shows("meet at six");
    }
    const { field, choose, copied } = await open("Encode");
    await choose("Format", "custom");
    await field("The scheme").fill(scheme);
    await field("Text to encode").fill(btoa("meet at six"));
    await field("Visible cover").fill("Hello");
    expect(await copied()).toBe(text);
  });

  it.each(["Decode", "Inspect"])("%s keeps a file's first digit, U+FEFF", async (name) => {
    const { page, button, shows } = await open(name);
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      button("Open a file").click(),
    ]);
    const buffer = Buffer.from(getFormat("steganographr").encode("meet at six"));
    await chooser.setFiles({ name: "a.txt", mimeType: "text/plain", buffer });
    await shows("steganographr");
    await shows("meet at six");
  });

  it("inspects a file that is opened", async () => {
    const { page, panel, button, shows, copied } = await open("Inspect");
    const text = `a${getFormat("tags").encode("psst")} b\u200bc`;
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      button("Open a file").click(),
    ]);
    await chooser.setFiles({
      name: "a.txt",
      mimeType: "text/plain",
      buffer: Buffer.from(`\ufeff${text}`, "utf16le"),
    });
    await shows('tags: hidden payload line 1, column 2Save"psst"');
    expect(await panel.getByRole("group", { name: "What is really there" }).textContent()).toBe(
      'a4 hidden characters: tags "psst" bU+200Bc',
    );
    expect(await copied()).toBe("a b\u200bc");
    await panel.getByText("More checks").click();
    await panel.getByLabel("Strict").check();
    await shows("2 findings");
  });

  it("inspects with the options of zalgo scan, and keeps long labels inside the box", async () => {
    const { panel, field, button, shows, choose } = await open("Inspect", {
      viewport: { width: 360, height: 800 },
    });
    await shows("2 findings");
    const box = panel.getByRole("group", { name: "What is really there" });
    expect(await box.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
    expect((await box.boundingBox()).y).toBeLessThan(700);
    await panel.getByText("More checks").click();
    await choose("Ignore a format", "zw");
    await shows("1 finding");
    const snow = getFormat("snow").encode("meet at six", { cover: "one\ntwo\nthree\n" });
    await field("Text to inspect").fill(`${snow}p\u0430ypal a&#x200b;&#x200c;&#x2060;b`);
    await shows("The other checks find something");
    await button("Turn on every check").click();
    await shows("3 findings");
    await panel.getByLabel("Look-alike").uncheck();
    await shows("2 findings");
    await field("Text to inspect").fill("a\u2800b e\u0323\u0302 \x07");
    await panel.getByLabel("All: every").check();
    await choose("Most marks on a letter", "1");
    await shows("3 findings");
  });

  it.each(["Inspect", "Decode"])("%s points to Files for a carrier", async (name) => {
    const { drop, shows } = await open(name);
    await drop("or a file", hide(photo, "psst"));
    await shows("This PNG carries a hidden file.Open it in the Files panel");
    await drop("or a file", photo);
    await shows("It carries no hidden file");
  });

  it.each([
    ["Decode", "Home-made scheme", "The key is under the mat."],
    ["Decode", "Tall character", "Hello from below"],
    ["Inspect", "Trojan Source", "misleading direction controls"],
    ["Inspect", "Hidden instruction", "1 finding"],
  ])("%s shows the example %s in one click", async (name, example, result) => {
    const { button, shows } = await open(name);
    await button(example).click();
    await shows(result);
  });

  it.each(["Inspect", "Decode"])("%s gives the command for a document", async (name) => {
    const { page, button, shows } = await open(name);
    const folder = scratchFolder();
    mkdirSync(join(folder, "word"));
    writeFileSync(join(folder, "word/document.xml"), "<w:document/>");
    const buffer = execFileSync("zip", ["-q", "-", "word/document.xml"], { cwd: folder });
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      button("Open a file").click(),
    ]);
    await chooser.setFiles({ name: "Ada's memo.docx", mimeType: "application/zip", buffer });
    await shows("such as a Word document");
    await shows("zalgo scan 'Ada'\\''s memo.docx'");
  });

  it("wraps and unwraps Python", async () => {
    const { field, button, shows, saved } = await open("Python");
    await field("Python source").fill("if 1:\n\tpass");
    await shows("Your script, as one character");
    await shows("binascii");
    const wrapped = String(await saved());
    expect(zalgoUnwrapPython(wrapped)).toBe("if 1:\n\tpass");
    await button("Unwrap").click();
    await field("Wrapped Python").fill(wrapped);
    await shows("if 1:\n\tpass");
  });

  it("hides in a dropped picture, and extracts from one", async () => {
    const { field, drop, shows, saved } = await open("Files");
    await drop("Carrier", Buffer.from("GIF89a"));
    await shows("not a PDF");
    await drop("Carrier", photo);
    await field("What to hide").fill("psst");
    await shows("4 bytes hidden");
    expect(textOf(extract(await saved()))).toBe("psst");
    await drop("Carrier", hide(photo, Uint8Array.of(0xff, 0)));
    await shows("Found inside");
    expect([...(await saved())]).toEqual([0xff, 0]);
  });

  it("highlights typos, and reads them back", async () => {
    const { panel, field, button, shows, copied } = await open("Typos");
    await shows("With typos");
    expect(await panel.locator("mark").count()).toBe("meet at six".length);
    const typed = await copied();
    await button("Read a message").click();
    await field("The text with typos").fill(typed);
    await shows("meet at six");
  });

  it.each([
    ["Encode", "ten bytes\n", "10,000,000 bytes became 20,000,001 bytes"],
    ["Decode", "\u0345".repeat(10), "10,000,000 bytes"],
    ["Inspect", `text${getFormat("tags").encode("abc")}`, "1,000,000 findings"],
  ])(
    "%s takes a paste of ten million characters, and draws only a preview",
    async (name, unit, result) => {
      const { page, panel, button, shows } = await open(name);
      await button("Clear").click();
      await page.evaluate((text) => navigator.clipboard.writeText(text.repeat(1e6)), unit);
      await panel.locator("textarea").press("ControlOrMeta+v");
      await shows(result);
      expect(await panel.locator("textarea").count()).toBe(0);
      expect((await panel.textContent()).length).toBeLessThan(20_000);
      expect(page.workers()).toHaveLength(1);
    },
  );

  it("keeps a tall cluster inside its box", async () => {
    const { page, field, shows } = await open("Encode");
    const header = () => page.screenshot({ clip: { x: 0, y: 0, width: 1280, height: 160 } });
    await field("Text to encode").fill("!");
    await shows("1 byte became");
    const before = await header();
    await field("Text to encode").fill("!".repeat(5000));
    await shows("5,000 bytes became");
    expect((await header()).equals(before)).toBe(true);
  });

  it("works by keyboard", async () => {
    const { page } = await open("Encode");
    for (const key of ["Tab", "Tab", "Enter", ...Array(7).fill("Tab"), "ControlOrMeta+a"])
      await page.keyboard.press(key, { delay: 20 });
    await page.keyboard.insertText(zalgoEncode("by keyboard"));
    await page.getByText("by keyboard").waitFor();
    expect(await page.getByRole("link", { name: "Decode" }).getAttribute("aria-current")).toBe(
      "page",
    );
  });

  it.each([
    ["light", 1280],
    ["dark", 320],
  ])("passes axe and fits, in %s at %i pixels", async (colorScheme, width) => {
    const { page, field, shows } = await open("Encode", {
      colorScheme,
      viewport: { width, height: 800 },
    });
    await page.evaluate(axe.source);
    async function check() {
      await page.locator("section:visible .answer[aria-busy=false]").waitFor();
      const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
    for (const name of PANELS.toReversed()) {
      await page.getByRole("link", { name }).click();
      await page.getByRole("region", { name }).waitFor();
      await check();
    }
    await field("Text to encode").fill("\t");
    await shows("cannot be encoded");
    await check();
  });
});
