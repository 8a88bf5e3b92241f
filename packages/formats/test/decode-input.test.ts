import { expect, it } from "vitest";
import { textOf } from "../../../test/support/index.ts";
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
