import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { hasChromium, hasFirefox, launch, launchFirefox } from "./browser.ts";
import { slowDescribeIf } from "./effort.ts";
import { startGui } from "./gui.ts";
import { root } from "./index.ts";

/** This limit only ends a test that hangs. A busy machine can be five times slower than an idle one. */
const PATIENCE_MS = 240_000;
let browser, gui;

const BROWSERS = {
  Chromium: {
    isThere: () => hasChromium,
    start: launch,
    page: { permissions: ["clipboard-read", "clipboard-write"] },
  },
  Firefox: { isThere: hasFirefox, start: launchFirefox },
};
let pageOptions;

/** Defines tests that share one browser and one `zalgo gui`. The quick run shows them as skipped. */
export function describePlayground(name, define, browserName = "Chromium") {
  const { isThere, start, page } = BROWSERS[browserName];
  slowDescribeIf(isThere())(name, { timeout: PATIENCE_MS }, () => {
    beforeAll(async () => {
      pageOptions = page;
      [browser, gui] = await Promise.all([
        start(),
        startGui(join(root, "packages/cli/dist/zalgo.cjs")),
      ]);
    });
    afterAll(() => browser.close().finally(() => gui.server.kill()));
    define();
  });
}

/** Stops the server, and starts another for the tests that follow. */
export async function stopServer() {
  gui.server.kill();
  await once(gui.server, "exit");
  onTestFinished(
    async () => void (gui = await startGui(join(root, "packages/cli/dist/zalgo.cjs"))),
  );
}

/** Opens a panel. The test fails if the page logs an error, or asks for anything but its own files. */
export async function open(name, options = {}) {
  const page = await browser.newPage({
    ...pageOptions,
    ...options,
  });
  page.setDefaultTimeout(PATIENCE_MS);
  const complaints = [];
  page.on("pageerror", (error) => complaints.push(error));
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  page.on(
    "request",
    (request) => request.url().startsWith(gui.address) || complaints.push(request.url()),
  );
  onTestFinished(async () => {
    await page.close();
    expect(complaints).toEqual([]);
  });
  // The system's dialogue is out of a test's reach, so the page falls back on a download.
  await page.addInitScript(() => (window.showSaveFilePicker = undefined));
  await page.goto(`${gui.address}#${name.toLowerCase()}`);

  const panel = page.getByRole("region", { name });
  const button = (label) => panel.getByRole("button", { name: label, exact: true }).first();
  const field = (label) => panel.getByRole("textbox", { name: label });
  const answer = () => panel.locator(".answer[aria-busy=false]").textContent();
  const shows = (text) => expect.poll(answer, { timeout: PATIENCE_MS }).toContain(text);
  async function download(label = "Save as") {
    const [event] = await Promise.all([page.waitForEvent("download"), button(label).click()]);
    return event;
  }
  return {
    page,
    panel,
    button,
    field,
    answer,
    shows,
    choose: (label, value) => panel.getByRole("combobox", { name: label }).selectOption(value),
    async copied() {
      await button("Copy").click();
      await shows("Copied");
      return page.evaluate(() => navigator.clipboard.readText());
    },
    download,
    saved: async () => readFileSync(await (await download()).path()),
    /** Opens a file in the field `index` of the panel. `content` is its bytes, or omitted for a path. */
    openFile: (name, content, index = 0) =>
      panel
        .locator("input[type=file]")
        .nth(index)
        .setInputFiles(
          content ? { name, mimeType: "text/plain", buffer: Buffer.from(content) } : name,
        ),
    async drop(label, bytes) {
      const dataTransfer = await page.evaluateHandle(
        (numbers) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([Uint8Array.from(numbers)], "dropped"));
          return transfer;
        },
        [...bytes],
      );
      await panel.getByRole("group", { name: label }).dispatchEvent("drop", { dataTransfer });
    },
  };
}
