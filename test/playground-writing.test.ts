// The page keeps what was typed, and writes only what it says.
import { CHOICES, decode } from "@zalgo/carriers/typos";
import { getFormat } from "@zalgo/formats";
import { expect, it } from "vitest";
import { describePlayground, open } from "./support/playground.ts";

describePlayground("text fields", () => {
  it.each([
    ["Decode", "Text to decode"],
    ["Typos", "Message"],
  ])("%s replaces a sample with a paste, but never the user's own text", async (name, label) => {
    const { page, field, panel } = await open(name);
    await page.evaluate(() => navigator.clipboard.writeText("mine"));
    for (const expected of ["mine", "minemine"]) {
      await field(label).click();
      await page.keyboard.press("ControlOrMeta+v");
      expect(await field(label).inputValue()).toBe(expected);
      await panel.getByRole("heading").first().click();
    }
  });

  it("replaces a sample with what is typed, unless a second click places the caret", async () => {
    const { page, field, button } = await open("Inspect");
    await field("Text to inspect").click();
    await page.keyboard.type("a");
    expect(await field("Text to inspect").inputValue()).toBe("a");
    await button("Trojan Source").click();
    await field("Text to inspect").click({ position: { x: 200, y: 90 } });
    await field("Text to inspect").click({ position: { x: 400, y: 90 } });
    await page.keyboard.type("a");
    expect(await field("Text to inspect").inputValue()).toMatch(/^if [^]*a$/);
  });

  it("moves a word that is dragged", async () => {
    const { page, field, shows } = await open("Encode");
    const area = field("Text to encode");
    await area.fill("first second third");
    await area.evaluate((element) => element.setSelectionRange(0, 6));
    const { x, y } = await area.boundingBox();
    await page.mouse.move(x + 25, y + 20);
    await page.mouse.down();
    await page.mouse.move(x + 400, y + 20, { steps: 8 });
    await page.mouse.up();
    await expect.poll(() => area.inputValue()).toMatch(/^second third ?first ?$/);
    await shows(`${(await area.inputValue()).length} bytes became`);
  });

  it("takes all of a long message", async () => {
    const { page, field, shows } = await open("Typos");
    await field("Message").click();
    await page.keyboard.insertText("e".repeat(2500));
    await shows("of the message's 2500 characters");
  });
});

describePlayground("Encode", () => {
  it("fails snow in a trial that trims white space", async () => {
    const { choose, shows, answer } = await open("Encode");
    await choose("Format", "snow");
    await shows("Trimming white space from each line: lost");
    expect(await answer()).not.toContain("arrive intact");
  });

  it("tries all of a long text", async () => {
    const { field, shows } = await open("Encode");
    // These letters become marks of one class, which normalisation leaves in order.
    await field("Text to encode").fill("f".repeat(9000));
    await shows("(NFD): survives");
    await field("Text to encode").fill(`${"f".repeat(9000)}fg`);
    await shows("(NFD): lost");
  });

  it("offers an invisible format in place of an invisible one", async () => {
    const { field, choose, button, shows, copied } = await open("Encode");
    await choose("Format", "tags");
    await field("Text to encode").fill("caf\xe9");
    await button("Switch to zwc").click();
    await shows("Encoded");
    expect(await copied()).toBe(
      getFormat("zwc").encode("caf\xe9", { cover: "Nothing to see here." }),
    );
  });

  it("stops if the format cannot hold what a passphrase encrypts", async () => {
    const { panel, choose, button, shows, answer } = await open("Encode");
    await choose("Format", "stegcloak");
    await panel.getByLabel("Passphrase").fill("open sesame");
    await shows("Encrypted and encoded");
    await choose("Format", "tags");
    await shows("tags cannot hold encrypted data");
    expect(await answer()).not.toMatch(/Copy|Save/);
    await button("Remove the passphrase").click();
    await shows("EncodedCopy");
  });
});

describePlayground("Typos", () => {
  it("refuses a number that is out of range, for as long as its field shows", async () => {
    const { panel, choose, shows } = await open("Typos");
    for (const value of ["-1", "1.5", ""]) {
      await panel.getByLabel("Words between").fill("2");
      await shows("With typos");
      await panel.getByLabel("Words between").fill(value);
      await shows("The number of words between typos is not valid.Use a whole number, 0 or more.");
    }
    await panel.getByLabel("Words between").fill("2");
    await panel.getByLabel("Seed").fill("4294967296");
    await shows("The seed is not valid");
    await choose("Replace it with", "n-shifter");
    await panel.getByLabel("Shift:").fill("1");
    await shows("With typos");
  });

  it("says that capitals are lost, and names a letter that the cover lacks", async () => {
    const { field, shows } = await open("Typos");
    await field("Message").fill("Meet");
    await shows("comes back in lower case");
    await field("Message").fill("zoo");
    await shows('The cover has no "z"');
  });

  it("writes only what reads back, and otherwise gives the true reason", async () => {
    const { panel, field, choose, shows, answer, copied } = await open("Typos");
    const cover = await field("The text without typos").inputValue();
    for (const displacementStrategy of CHOICES.displacementStrategy) {
      await choose("Put each typo on", displacementStrategy);
      await choose("Replace it with", "keymap");
      await shows(
        displacementStrategy.startsWith("matching")
          ? "With typos"
          : "only with typos on the message's own letters",
      );
      await choose("Replace it with", "n-shifter");
      await panel.getByLabel("Shift:").fill("7");
      await shows('The typo for "x" is the control character U+007F');
      expect(await answer()).not.toMatch(/Copy|offset|shifter|keymap/);
      await panel.getByLabel("Shift:").fill("1");
      await shows("With typos");
      const options = {
        displacementStrategy,
        replacementStrategy: "n-shifter",
        codepointShift: 1,
        charOffset: 20,
        wordOffset: 2,
      };
      expect(decode(cover, await copied(), options)).toBe("meet at six");
    }
    await choose("Put each typo on", "matching-char-offset");
    await panel.getByLabel("Shift:").fill("0");
    await shows("equals the character that it replaces");
  });
});
