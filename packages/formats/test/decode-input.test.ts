import { expect, it } from "vitest";
import { textOf, utf8 } from "../../../test/support/index.ts";
import { decodeInput, getFormat } from "../src/index.ts";

const MESSAGE = "meet at six";

it.each([undefined, getFormat("steganographr")])(
  "puts back a BOM that was the first digit (%#)",
  async (format) => {
    const text = getFormat("steganographr").encode(MESSAGE);
    expect(text[0]).toBe("\ufeff");
    for (const rest of [text.slice(1), text])
      expect(textOf((await decodeInput(rest, { format, hadBom: true })).payload)).toBe(MESSAGE);
  },
);

it("asks for a passphrase only if the payload needs one", async () => {
  const stegcloak = getFormat("stegcloak");
  let asked = 0;
  const getPassphrase = () => (asked++, "open sesame");

  const plain = await decodeInput(stegcloak.encode(MESSAGE), { getPassphrase });
  expect([textOf(plain.payload), plain.wasDecrypted, asked]).toEqual([MESSAGE, false, 0]);

  const text = stegcloak.encode(MESSAGE, { passphrase: "open sesame" });
  const decrypted = await decodeInput(text, { getPassphrase });
  expect([textOf(decrypted.payload), decrypted.wasDecrypted, asked]).toEqual([MESSAGE, true, 1]);
  await expect(decodeInput(text)).rejects.toMatchObject({ code: "encrypted" });
});

it.each([
  ["HTML", (char) => `&#${char.codePointAt(0)};`],
  [
    "JavaScript",
    (char) =>
      char.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  ],
  ["a URL", encodeURIComponent],
])("reads characters that are escaped for %s", async (_, escape) => {
  for (const name of ["zw", "tags", "zalgo"]) {
    const format = getFormat(name);
    const text = `\u2764\ufe0f ${format.encode("meet at six").replace(/[^ -~]/gu, escape)}`;
    const expected = { format, payload: utf8("meet at six"), wasEscaped: true };
    expect(await decodeInput(text)).toMatchObject(expected);
    expect(await decodeInput(text, { format })).toMatchObject(expected);
  }
});

it("places an error among the escapes", async () => {
  const text = getFormat("zw")
    .encode("meet at six")
    .slice(0, -3)
    .replace(/./g, (char) => `&#${char.charCodeAt(0)};`);
  await expect(decodeInput(text)).rejects.toMatchObject({
    index: 85 * "&#8203;".length,
    remedy: expect.stringMatching(/escapes.*"meet at si"/),
  });
});

it("lists the parts only if there are several", async () => {
  const format = getFormat("selectors");
  const parts = ["room 41", "7 guests"].map(utf8);
  const text = parts.map((part) => format.encode(part, { cover: "Hi" })).join(" ");
  for (const request of [{}, { format }])
    expect((await decodeInput(text, request)).parts).toEqual(parts);
  expect(await decodeInput(format.encode("room 41"))).not.toHaveProperty("parts");
});
