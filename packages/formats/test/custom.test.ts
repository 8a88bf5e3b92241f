import { expect, it } from "vitest";
import { textOf, thrown, utf8 } from "../../../test/support/index.ts";
import { decode, encode } from "../src/formats/custom/index.ts";
import { innerText } from "../src/index.ts";

// Stored schemes must keep their meaning. Here the digits are 0 and 1, and the marks are letters.
it.each([
  ["", "Hi", "0100100001101001"],
  ["width=7", "Hi", "10010001101001"],
  ["low-first", "Hi", "0001001010010110"],
  ["separator=73", "H!", "1001000s100001"],
  ["separator=73 width=8", "H!", "01001000s00100001"],
  ["separator=31,73,31 prefix=31 suffix=31", "H!", "1010010001s1001000011"],
  ["filler=66 separator=73", "!!", "1f0f0f0f0f1s1f0f0f0f0f1"],
  ["separator=73 space=77", " !  ! ", "100000s100001w100000s100001s100000"],
  ["prefix=70,70 suffix=71", "H", "pp01001000q"],
  ["length=2", "H", "000000000000000101001000"],
  ["length=1 length-in-bits", "H", "0000100001001000"],
  ["unit=latin-1", "\u00e9", "11101001"],
  ["unit=utf-16", "\u{1f600}", "11011000001111011101111000000000"],
  ["unit=code-point separator=73", "\u{1f600}", "11111011000000000"],
  ["digits=30-37 packed", "Hi", "220644"],
  ["digits=U+0030-U+0039,61-66", "Hi", "4869"],
])("writes and reads %j", (rest, message, digits) => {
  const scheme = rest.startsWith("digits") ? rest : `digits=30,31 ${rest}`;
  expect(encode(message, { scheme })).toBe(digits);
  expect(textOf(decode(digits, { scheme }))).toBe(message);
});

it("reads digits that are scattered, and leaves an emoji's joiner out", () => {
  const scheme = "digits=200C,200D scattered";
  const text = [...encode("Hi", { scheme })].join("\u{1f469}\u200d\u{1f680} a");
  expect(textOf(decode(text, { scheme }))).toBe("Hi");
});

it.each([
  ["digits=200B", /two or more/],
  ["digits=200B,200B", /two or more/],
  ["digits=zero,one", /"zero" in digits/],
  ["digits=D800,D801", /"D800" in digits/],
  ["digits=00-10FFFF", /in digits/],
  ["digits=E0000-EFFFF", /too many/],
  ["width=0", /invalid width/],
  ["unit=nibble", /invalid unit/],
  ["seperator=200D", /unknown word "seperator=200D"/],
  ["width=8 width=7", /twice/],
  ["filler=200B", /a digit in its filler/],
  ["space=FEFF", /ambiguous space/],
  ["digits=200B-200D packed", /cannot be packed/],
])("refuses the scheme %s", (scheme, reason) => {
  expect(thrown(() => encode("a", { scheme }))).toMatchObject({
    code: "invalid-argument",
    reason: expect.stringMatching(reason),
  });
});

it.each([
  ["width=7", "\u00e9"],
  ["unit=latin-1", "\u0416"],
  ["length=1", "a".repeat(256)],
])("refuses what %s has no room for", (scheme, message) => {
  expect(thrown(() => encode(message, { scheme })).code).toBe("unencodable");
});

it.each(["length=2", "prefix=2060 suffix=2060", "separator=200D width=8"])(
  "notices a cut in %s",
  (scheme) => {
    const lost = scheme === "length=2" ? 8 : 3;
    expect(
      thrown(() => decode(encode("meet at six", { scheme }).slice(0, -lost), { scheme })).code,
    ).toBe("truncated");
  },
);

it("finds the text inside Base64 and hex, and nothing inside other words", () => {
  const inner = (text) => innerText(utf8(text));
  expect(inner("bWVldCBhdCBzaXg=")).toEqual({ encoding: "Base64", text: "meet at six" });
  expect(inner("6d656574206174")).toEqual({ encoding: "hex", text: "meet at" });
  expect(["password", "deadbeef", "20261220", "meet at six"].map(inner)).toEqual(
    Array(4).fill(undefined),
  );
});
