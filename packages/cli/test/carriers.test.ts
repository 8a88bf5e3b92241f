import { readFileSync } from "node:fs";
import { hide } from "@zalgo/carriers/files";
import { describe, expect, it } from "vitest";
import { noise, vectors } from "../../../test/support/index.ts";
import { inScratchFolder, utf16, writeFiles, zalgo } from "./harness.ts";

inScratchFolder();

const carriers = Object.fromEntries(
  vectors("lupin").cases.map(({ type, carrier }) => [type, Buffer.from(carrier, "base64")]),
);

it.each([
  ["pdf", false],
  ["pdf", true],
  ["png", false],
  ["jpg", false],
])("hides in a %s, through files and pipes (conforming: %s)", async (type, conforming) => {
  const payload = Buffer.from(noise(700_001));
  const flag = conforming ? " --conforming" : "";
  const expected = hide(carriers[type], payload, { conforming });
  writeFiles({ carrier: carriers[type], payload });
  await zalgo(`hide carrier payload out${flag}`);
  expect(readFileSync("out").equals(expected)).toBe(true);
  expect((await zalgo(`hide carrier - -${flag}`, payload)).bytes.equals(expected)).toBe(true);
  expect((await zalgo("extract out -")).bytes.equals(payload)).toBe(true);
  await zalgo("extract - -o back", expected);
  expect(readFileSync("back").equals(payload)).toBe(true);
});

describe("typos", () => {
  const essay = `${vectors("fincher").cover} Six caf\u00e9s.\r\n`.repeat(5000);

  it("go into a large cover and come out, and the seed is reported", async () => {
    writeFiles({ essay: utf16(essay) });
    const { out, err } = await zalgo(
      ["typos", "encode", "-", "meet at six", "--word-offset", "15000"],
      essay,
    );
    const seed = /--seed (\d+)/.exec(err)[1];
    const again = await zalgo([
      "typos",
      "encode",
      "essay",
      "meet at six",
      "--word-offset",
      "15000",
      "--seed",
      seed,
    ]);
    expect([again.out === out, again.err]).toEqual([true, ""]);
    expect([...essay].filter((char, i) => char !== out[i])).toHaveLength(11);
    expect((await zalgo("typos decode essay -", out)).out).toBe("meet at six");
  });

  it("warn when decoding would be wrong", async () => {
    const flags = "--replacement-strategy n-shifter --codepoint-shift 0";
    expect((await zalgo(`typos encode - a ${flags}`, essay)).err).toContain("decoding will miss");
  });
});

it.each([
  [1, "hide text png out", /text, byte 0: .*not a PDF/],
  [1, "hide png empty out", /empty: The payload is empty/],
  [1, "extract png out", /no payload/],
  [2, "hide png text text", /--force/],
  [2, "hide png text a -o b", /named twice/],
  [2, "hide - - out", /only once/],
  [2, "extract . -", /folder/],
  [1, "typos encode text hello", /0 of the message's 5/],
  [1, "typos decode text empty", /differ in length/],
  [2, "typos encode text a --seed x", /seed/],
  [2, "typos decode text missing", /Cannot read missing/],
])("exits with %i for %s", async (status, line, message) => {
  writeFiles({ png: carriers.png, text: "some text", empty: "" });
  expect(await zalgo(line)).toMatchObject({ status, out: "", err: expect.stringMatching(message) });
});
