// What depends on the browser, or has been wrong in one: selections, the focus, files and warnings.
import { gzipSync } from "node:zlib";
import { getFormat } from "@zalgo/formats";
import { expect, it } from "vitest";
import { describePlayground, open, stopServer } from "./support/playground.ts";

const hide = (name, data, options) => getFormat(name).encode(data, options);
const base64 = (text) => Buffer.from(text).toString("base64");
const escaped = (text, write) => text.replace(/[^ -~]/g, (unit) => write(unit.charCodeAt(0)));
const inJson = (value) => escaped(JSON.stringify(value), (unit) => `\\u${unit.toString(16)}`);

const TAGGED = `Hi${hide("tags", "nine tags")} there`;
const EMAIL = `To: a@b.example\nSubject: =?utf-8?b?${base64(`Re${hide("zwc", "in the subject")}`)}?=\nContent-Transfer-Encoding: base64\n\n${base64(TAGGED)}`;

/** Pastes the clipboard into a field of its own, and returns that text. */
async function pasted(page) {
  await page.evaluate(() => {
    document.body.appendChild(document.createElement("textarea")).focus();
    document.activeElement.onpaste = (event) => {
      window.pasted = event.clipboardData.getData("text/plain");
      event.preventDefault();
    };
  });
  await page.keyboard.press("Control+v");
  return (await page.waitForFunction(() => window.pasted)).jsonValue();
}

/** Keeps what the page would download, because Firefox does not report downloads to a test. */
async function saved({ page, panel }) {
  await page.evaluate(() => {
    URL.createObjectURL = (blob) => ((window.blob = blob), "#");
    HTMLAnchorElement.prototype.click = function () {
      window.fileName = this.download;
    };
  });
  await panel.getByRole("button", { name: "Save as" }).last().click();
  await page.waitForFunction(() => window.fileName);
  const [name, bytes] = await page.evaluate(async () => [
    window.fileName,
    [...new Uint8Array(await window.blob.arrayBuffer())],
  ]);
  return [name, Buffer.from(bytes)];
}

function define() {
  it.each(["zalgo", "zw"])("copies all of a long result in %s with Ctrl+C", async (name) => {
    const { page, panel, field, choose, shows } = await open("Encode");
    const text = "many words ".repeat(400);
    await choose("Format", name);
    await field("Text to encode").fill(text);
    await shows("4,400 bytes");
    await panel.locator(".preview").first().click();
    await page.keyboard.press("Control+a");
    await page.keyboard.press("Control+c");
    expect(await pasted(page)).toBe(
      hide(name, text, name === "zw" ? { cover: "Nothing to see here." } : {}),
    );
  });

  it.each([
    ["Latin-1", Buffer.from("caf\xe9 cr\xe8me\n", "latin1")],
    ["Shift-JIS", Buffer.from("93fa967b8cea0a", "hex")],
  ])("never damages the letters of a file in %s", async (_, bytes) => {
    const view = await open("Inspect");
    await view.openFile("a.csv", bytes);
    await view.shows("Cleaned file");
    expect(await saved(view)).toEqual(["cleaned.csv", bytes]);
    await view.openFile("a.csv", Buffer.concat([bytes, Buffer.from(TAGGED)]));
    await view.shows("cannot be cleaned");
  });

  it("labels and cleans JSON, even inside a string", async () => {
    const view = await open("Inspect");
    await view.field("Text to inspect").fill(inJson({ arguments: inJson({ query: TAGGED }) }));
    await view.shows('Hi9 hidden characters: tags "nine tags" there');
    expect(await saved(view)).toEqual([
      "cleaned.json",
      Buffer.from(inJson({ arguments: inJson({ query: "Hi there" }) })),
    ]);
  });

  it("labels the escapes in a page", async () => {
    const { openFile, shows } = await open("Inspect");
    await openFile(
      "a.html",
      `<p>${TAGGED.replace(/\p{DI}/gu, (char) => `&#${char.codePointAt(0)};`)}`,
    );
    await shows('<p>HiEscapes: tags "nine tags" there');
  });

  it("shows each part of an email, even after the server has stopped", async () => {
    const { openFile, shows } = await open("Inspect");
    await shows("2 findings");
    await stopServer();
    await openFile("a.eml", EMAIL);
    await shows('hidden characters: zwc "in the subject"');
    await shows('in body.txtHi9 hidden characters: tags "nine tags"');
  });

  it.each([
    ["an email's source", EMAIL, "in the subject"],
    ["an RTF file's source", `{\\rtf1 ${escaped(TAGGED, (unit) => `\\u${unit}?`)}}`, "nine tags"],
    [
      "a second payload that is cut",
      `${TAGGED}${hide("zw", "the second one").slice(0, -13)}`,
      "a second payload, in zw",
    ],
    [
      "inverted bits",
      hide(
        "zw",
        gzipSync("Hello").map((byte) => ~byte),
      ),
      "digits=200B,200C",
    ],
    ["a lost digit", hide("evapyrate", "meet at six").slice(0, -1), "A guess"],
  ])("decodes %s", async (_, text, words) => {
    const { field, shows } = await open("Decode");
    await field("Text to decode").fill(text);
    await shows(words);
  });

  it("warns of blanks, a split emoji and a cover with a payload", async () => {
    const { field, choose, shows } = await open("Encode");
    await choose("Format", "hangul-fillers");
    await shows("may show as blanks");
    await choose("Format", "steganographr");
    await field("Visible cover").fill("ab\u{1f469}\u200d\u{1f680}cd");
    await shows("splits it");
    await field("Visible cover").fill(`${TAGGED}, and a good many more words`);
    await shows("may not both decode");
  });

  it("warns that Python needs a seal", async () => {
    const { panel, shows, answer } = await open("Python");
    await shows("normalises Unicode");
    await panel.getByLabel("Seal it").check();
    await expect.poll(answer).not.toContain("normalises");
  });

  it("undoes Clear, by its button and by Ctrl+Z", async () => {
    const { page, field, button } = await open("Encode");
    await field("Text to encode").fill("Mine");
    for (const undo of [() => button("Undo").click(), () => page.keyboard.press("Control+z")]) {
      await button("Clear").click();
      expect(await field("Text to encode").inputValue()).toBe("");
      await undo();
      expect(await field("Text to encode").inputValue()).toBe("Mine");
    }
  });

  it("keeps the focus after a very large paste", async () => {
    const { page, panel, field, shows } = await open("Encode");
    await field("Text to encode").fill("many words ".repeat(400));
    await shows("4,400 bytes");
    await panel.locator(".preview").first().click();
    for (const key of ["a", "c"]) await page.keyboard.press(`Control+${key}`);
    await field("Text to encode").focus();
    await page.keyboard.press("Control+v");
    await panel.getByText("too many to edit here").waitFor();
    expect(await page.evaluate(() => document.activeElement.className)).toBe("held");
  });

  it("hides its own sample with shifted letters", async () => {
    const { choose, shows, panel } = await open("Typos");
    await choose("Replace it with", "n-shifter");
    await panel.getByLabel("Shift:").waitFor();
    await shows("With typos");
  });

  it("scrolls to the result of an action at a phone's width", async () => {
    const { button, shows, panel } = await open("Decode", {
      viewport: { width: 390, height: 600 },
    });
    await button("Tall character").click();
    await shows("Hello from below");
    const { y, height } = await panel.locator(".preview").first().boundingBox();
    expect(y > 0 && y + height < 600).toBe(true);
  });
}

for (const browser of ["Chromium", "Firefox"]) describePlayground(`in ${browser}`, define, browser);
