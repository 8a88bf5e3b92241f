// A marked copy in a real browser, with GTK's translations as the text.
import { readFileSync } from "node:fs";
import { trace, watermark } from "@zalgo/watermark";
import { afterAll, beforeAll, expect, it } from "vitest";
import { catalogue, hasTranslations, messagesIn } from "../packages/scan/test/corpus.ts";
import { hasChromium, launch } from "./support/browser.ts";
import { slowDescribeIf } from "./support/effort.ts";
import { root } from "./support/index.ts";

const key = "sixteen bytes ok";

function proseIn(language) {
  if (language === "en") return readFileSync(`${root}/LICENSE`, "utf8").replace(/\s+/g, " ");
  const sentences = messagesIn(catalogue(language)).filter((text) => /^[^\n%]{30,}$/.test(text));
  return sentences.slice(0, 150).join(" ");
}

/** Runs in the page. Returns the line of each visible character, at each width. */
function linesOf({ text, language, widths }) {
  const block = Object.assign(document.createElement("p"), { dir: "auto", lang: language });
  const node = block.appendChild(new Text(text));
  document.body.replaceChildren(block);
  const range = new Range();
  return widths.map((width) => {
    block.style = `width: ${width}px; font: 16px/40px sans-serif; margin: 0`;
    const { top } = block.getBoundingClientRect();
    const lines = [];
    for (const { 0: char, index } of text.matchAll(/[^\s\p{DI}\p{M}]/gu)) {
      range.setStart(node, index);
      range.setEnd(node, index + char.length);
      const box = range.getBoundingClientRect();
      const line = Math.floor((box.top + box.height / 2 - top) / 40);
      lines[line] = (lines[line] ?? "") + char;
    }
    return lines;
  });
}

slowDescribeIf(hasChromium && hasTranslations())("in Chromium, a copy", () => {
  let browser, page;
  beforeAll(async () => {
    browser = await launch();
    page = await browser.newPage();
  });
  afterAll(() => browser.close());

  it.each(["en", "fr", "ru", "vi", "fa", "he", "hi", "ml", "th", "ko", "ja", "zh_CN"])(
    "has the same line breaks and the same pixels in %s",
    async (language) => {
      const text = proseIn(language);
      const layout = (text) => page.evaluate(linesOf, { text, language, widths: [171, 358, 640] });
      const [lines, pixels] = [await layout(text), await page.screenshot()];
      expect(lines[0].length).toBeGreaterThan(10);
      for (const recipient of ["ada", "ben", "cy"]) {
        expect(await layout(watermark(text, { key, recipient, every: 1 }))).toEqual(lines);
        expect(pixels.equals(await page.screenshot())).toBe(true);
      }
    },
  );

  it.each(["<textarea id=to></textarea>", "<div id=to contenteditable></div>"])(
    "survives the clipboard, into %s",
    async (target) => {
      const copy = watermark(proseIn("en").trim(), { key, recipient: "ben" });
      await page.setContent(`<p id=from></p>${target}`);
      await page.$eval("#from", (from, copy) => (from.textContent = copy), copy);
      await page.locator("#from").selectText();
      await page.keyboard.press("ControlOrMeta+c");
      await page.locator("#to").press("ControlOrMeta+v");
      const pasted = await page.$eval("#to", (to) => to.value ?? to.textContent);
      expect(pasted).toBe(copy);
      expect(trace(pasted, { key, recipients: ["ada", "ben"] }).matches).toMatchObject([
        { recipient: "ben" },
      ]);
    },
  );
});
