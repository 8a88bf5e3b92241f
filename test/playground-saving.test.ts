// Results leave the page whole and under the right name, or the page says that they did not.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { hide } from "@zalgo/carriers/files";
import { zalgoEncode } from "@zalgo/common";
import { expect, it } from "vitest";
import { noise, root, scratchFolder } from "./support/index.ts";
import { describePlayground, open } from "./support/playground.ts";

const photo = readFileSync(join(root, "test/samples/photo.png"));
const ENCODED = zalgoEncode("He comes, and he brings plain text.");

/** Opens Encode with a save dialog that picks a real file of the browser, and fails as `error` says. */
async function withDialog(error) {
  const encoding = await open("Encode");
  const downloads = [];
  encoding.page.on("download", (download) => downloads.push(download));
  await encoding.page.evaluate(async (error) => {
    const folder = await navigator.storage.getDirectory();
    const file = (window.file = await folder.getFileHandle("a", { create: true }));
    const fail = () => Promise.reject(new DOMException("No", error.name));
    if (error?.at === "write")
      file.createWritable = async () => new WritableStream({ close: fail });
    window.showSaveFilePicker = async ({ suggestedName }) => {
      window.suggested = suggestedName;
      return error?.at === "dialog" ? fail() : file;
    };
  }, error);
  await encoding.shows("Encoded");
  const written = () => encoding.page.evaluate(async () => (await window.file.getFile()).text());
  return { ...encoding, downloads, written };
}

describePlayground("saving and copying", () => {
  it("writes the file that the dialog gives", async () => {
    const { page, button, shows, written, downloads } = await withDialog();
    await button("Save as").click();
    await shows("Saved");
    expect([await written(), downloads]).toEqual([ENCODED, []]);
    expect(await page.evaluate(() => window.suggested)).toBe("encoded.txt");
  });

  it("saves nothing, and claims nothing, if the dialog is cancelled", async () => {
    const { page, button, answer, written, downloads } = await withDialog({
      at: "dialog",
      name: "AbortError",
    });
    await button("Save as").click();
    await expect.poll(() => page.evaluate(() => window.suggested)).toBe("encoded.txt");
    expect(await answer()).not.toMatch(/Saved|downloads/);
    // A download from the first click would arrive before this one.
    await page.evaluate(() =>
      Object.assign(document.createElement("a"), { href: "icon.svg", download: "last" }).click(),
    );
    await expect
      .poll(() => downloads.map((each) => each.suggestedFilename()))
      .toEqual(["last.svg"]);
    expect(await written()).toBe("");
  });

  it("downloads if the dialog cannot open", async () => {
    const { saved, answer } = await withDialog({ at: "dialog", name: "SecurityError" });
    expect(String(await saved())).toBe(ENCODED);
    expect(await answer()).not.toContain("Saved");
  });

  it.each(["QuotaExceededError", "AbortError"])(
    "says so, and downloads, if writing ends in %s",
    async (name) => {
      const { saved, shows } = await withDialog({ at: "write", name });
      expect(String(await saved())).toBe(ENCODED);
      await shows("could not be written");
    },
  );

  it("copies without ClipboardItem", async () => {
    const { page, copied } = await open("Encode");
    await page.evaluate(() => delete window.ClipboardItem);
    expect(await copied()).toBe(ENCODED);
  });

  it.each([
    [
      "refuses",
      () =>
        void (navigator.clipboard.writeText = () =>
          Promise.reject(new DOMException("No", "NotAllowedError"))),
    ],
    ["is missing", () => delete Navigator.prototype.clipboard],
  ])("does not claim a copy if the clipboard %s", async (_, change) => {
    const { page, button, shows, answer } = await open("Encode");
    await page.evaluate(change);
    await button("Copy").click();
    await shows("refused to copy: save it instead");
    expect(await answer()).not.toContain("Copied");
  });

  it("names an extracted file by its content", async () => {
    const { openFile, shows, download } = await open("Files");
    for (const [extension, payload] of [
      ["png", photo],
      ["zip", execFileSync("zip", ["-q", "-", "README.md"], { cwd: root })],
      ["pdf", Buffer.from("%PDF-1.4\n%%EOF\n")],
      ["txt", Buffer.from("BMW is not a bitmap")],
      ["bin", Buffer.from(noise(77))],
    ]) {
      await openFile("a.png", hide(photo, payload));
      await shows(`${payload.length.toLocaleString("en")} bytes`);
      const file = await download();
      expect([file.suggestedFilename(), readFileSync(await file.path())]).toEqual([
        `extracted.${extension}`,
        payload,
      ]);
    }
  });

  it("opens a carrier in which it has hidden 50 MiB", async () => {
    const [payload, path] = [Buffer.alloc(50 * 2 ** 20, noise(999)), join(scratchFolder(), "big")];
    writeFileSync(path, payload);
    const { openFile, shows, download, saved } = await open("Files");
    await openFile("a.png", photo);
    await openFile(path, undefined, 1);
    await shows("52,428,800 bytes hidden");
    await openFile(await (await download()).path());
    await shows("Found inside");
    expect((await saved()).equals(payload)).toBe(true);
  });
});
