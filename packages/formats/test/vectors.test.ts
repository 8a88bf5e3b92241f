import { runCoder } from "@zalgo/common/internal";
import { describe, expect, it } from "vitest";
import { casesOf } from "../../../test/portable/vector-cases.js";
import { allVectors } from "../../../test/portable/vector-files.js";
import { fromHex, textOf, thrown, utf8, vectors } from "../../../test/support/index.ts";
import { isDetected } from "../../../test/support/texts.mjs";
import * as base122 from "../src/formats/base122/index.ts";
import * as base256 from "../src/formats/base256/index.ts";
import * as dollcode from "../src/formats/dollcode/index.ts";
import * as evapyrate from "../src/formats/evapyrate/index.ts";
import { detect, formats, recognize } from "../src/index.ts";
import * as selectors from "../src/formats/selectors/index.ts";
import * as toolkit from "../src/formats/stega-toolkit/index.ts";
import * as tags from "../src/formats/tags/index.ts";
import * as unisteg from "../src/formats/unisteg/index.ts";
import * as vercel from "../src/formats/vercel-stega/index.ts";
import * as zw from "../src/formats/zw/index.ts";
import * as zwc from "../src/formats/zwc/index.ts";

const readings = (text) => recognize(text).map(({ format }) => format.name);

const files = allVectors();

it("has vectors for every format that another program defines", () => {
  const without = formats.map(({ name }) => name).filter((name) => !(name in files));
  // The vectors of zalgo have the bare form too, and `custom` has those in schemes.json.
  expect(without).toEqual(["zalgo-bare", "selectors", "tags", "custom"]);
});

describe.each(formats.filter(({ name }) => name in files))("the vectors of $name", (format) => {
  it.each(casesOf(format.name, files[format.name]))(
    "case %#",
    ({ payload, cover, encoded, toRead, toWrite }) => {
      expect(format.split(encoded, toRead)).toEqual({ payload, cover });
      expect(runCoder(format.decoder(toRead), utf8(encoded))).toEqual(payload);
      if (toWrite) expect(format.encode(payload, toWrite)).toBe(encoded);
      if ("passphrase" in toRead)
        expect(thrown(() => detect(encoded))).toMatchObject({
          code: "encrypted",
          message: expect.stringContaining(format.name),
        });
      else if (isDetected(format) && payload.length > 4)
        expect(detect(encoded)).toEqual({ format, payload, cover });
    },
  );
});

describe.each([
  ["zw", zw.encode, (text) => textOf(zw.decode(text))],
  ["evapyrate", evapyrate.evaporate, evapyrate.condense],
  ["unisteg", (text) => unisteg.add("", text), unisteg.get],
  ["dollcode", dollcode.encode, dollcode.decode],
])("%s", (name, encode, decode) => {
  it.each(vectors(name).cases)("case %#", ({ text, encoded }) => {
    expect([encode(text), decode(encoded)]).toEqual([encoded, text]);
    // One or two characters of zw are also one of evapyrate.
    expect(readings(encoded)).toEqual(
      name === "zw" && /^\w\w?$/.test(text) ? [name, "evapyrate"] : [name],
    );
  });
});

describe.each([base122, base256, zwc])("$format.name", ({ format, encode, decode }) => {
  it.each(vectors(format.name).cases)("case %#", ({ hex, encoded, ...settings }) => {
    expect([encode(fromHex(hex), settings), decode(encoded)]).toEqual([encoded, fromHex(hex)]);
    expect(readings(encoded)).toEqual(format.name === "base122" ? [] : [format.name]);
  });
});

it("base256 has the original's alphabets", () => {
  const { evenAlphabet, oddAlphabet } = vectors("base256");
  const written = [...base256.encode(new Uint8Array(512).map((_, i) => i >> 1))].map((emoji) =>
    emoji.codePointAt(0).toString(16),
  );
  expect([0, 1].map((turn) => written.filter((_, i) => i % 2 === turn).join(" "))).toEqual([
    evenAlphabet,
    oddAlphabet,
  ]);
  expect(new Set(written).size).toBe(512);
});

it.each(vectors("stega-toolkit").cases)(
  "stega-toolkit case %#",
  ({ data, cover, encoded, combined }) => {
    const text = typeof data === "string" ? data : JSON.stringify(data);
    const length = String(encoded.length).padStart(4, "0");
    expect([toolkit.encode(data), toolkit.combine(cover, data)]).toEqual([encoded, combined]);
    expect(toolkit.split(combined)).toEqual({ text: cover, data });
    expect(toolkit.decode(combined)).toEqual({
      result: cover + length + text,
      encodedDataLength: length,
    });
    expect(toolkit.decode(encoded).result).toBe(text);
    expect([...readings(combined), ...readings(encoded)]).toEqual([
      "stega-toolkit",
      "stega-toolkit",
    ]);
  },
);

it.each(vectors("vercel-stega").cases)("vercel-stega case %#", ({ data, encoded, legacy }) => {
  expect([vercel.encode(data), vercel.decode(encoded), readings(encoded)]).toEqual([
    encoded,
    data,
    ["vercel-stega"],
  ]);
  if (legacy)
    expect([vercel.encodeLegacy(data), vercel.decode(legacy), readings(legacy)]).toEqual([
      legacy,
      data,
      ["vercel-stega"],
    ]);
});

it("selectors and tags are as their definitions say", () => {
  expect(selectors.encode(Uint8Array.of(0, 15, 16, 255))).toBe("\ufe00\ufe0f\u{e0100}\u{e01ef}");
  expect(selectors.decode("\u{1f60a}\u{e0158}\u{e0159}")).toEqual(utf8("hi"));
  expect(tags.encode("A\n")).toBe("\u{e0041}\u{e000a}");
  expect(tags.encode("A", { framed: true })).toBe("\u{e0001}\u{e0041}\u{e007f}");
  expect(tags.decode("x\u{e0001}\u{e0041}\u{e007f}y")).toBe("A");
});
