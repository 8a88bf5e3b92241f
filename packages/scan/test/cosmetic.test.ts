// Two texts that differ only in a cosmetic choice must clean to the same text.
import { existsSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { sampleOf } from "../../../test/support/effort.ts";
import { available, cut, outputOf } from "../../../test/support/index.ts";
import { clean, cleanStream, scan } from "../src/index.ts";

const OPTIONS = { also: ["cosmetic"] };
const cleaned = (text) => clean(text, OPTIONS);

const CHOICES = [
  ["\u{1f600}", "\ufe0f", ""],
  ["\u2764", "\ufe0e", ""],
  ["\u2764\ufe0f", "\ufe0f", ""],
  ["1", "\ufe0f", " "],
  ["\u{1f468}", "\ufe0f", "\u200d\u{1f4bb}"],
  ["\u{1f600}", "\u200d", "\u{1f680}"],
  ["\u05e9\u05dc\u05d5\u05dd", "\u200f", " "],
  ["\u05e9 ", "\u200e", "abc"],
  ["Sil", "\xad", "ben"],
  ["\u845b", "\u{e0100}", "\u57ce"],
  ["\u2229", "\ufe00", ""],
  ["\u0e44\u0e17\u0e22", "\u200b", "\u0e44\u0e17\u0e22"],
  ["2", "\u2062", "x"],
  ["a\u0301", "\u034f", "b"],
  ["\u0631", "\u200c", "\u0647"],
  ["\u0645", "\u200d", "\u06cc"],
  ["\u0645\u06cc\u200c", "\u200c", "\u0631"],
  ["\u0915", "\u200c", "\u0937"],
  ["\u0d28\u0d4d", "\u200c", " "],
  ["", "\ufeff", "a"],
];

it.each(CHOICES)("removes a choice (%#)", (before, choice, after) =>
  expect(cleaned(before + choice + after)).toBe(before + after),
);

const NEEDED = [
  "\u0645\u06cc\u200c\u0631\u0648\u0645",
  "\u0647\u064e\u200c\u0647",
  "\u0647\u200d ",
  "\u0915\u094d\u200d\u0937",
  "\u0915\u094d\u200c\u0937",
  "\u09b0\u200d\u09cd\u09af",
  "\u0d28\u0d4d\u200d ",
  "\u1828\u180b\u1820",
  "\u1100\u1160",
];

it.each(NEEDED)("keeps what shapes a letter (%#)", (text) =>
  expect(scan(text, OPTIONS)).toEqual([]),
);

it("gives the same in a stream", () => {
  const piece = fc.constantFrom(
    ...NEEDED,
    ...CHOICES.map((parts) => parts.join("")),
    " some words ",
  );
  return fc.assert(
    fc.asyncProperty(fc.array(piece), fc.integer({ min: 1, max: 9 }), async (pieces, size) => {
      const text = pieces.join("");
      expect((await outputOf(cleanStream(OPTIONS), cut(text, [size]))).join("")).toBe(
        cleaned(text),
      );
    }),
    { seed: 1, numRuns: sampleOf(1000) },
  );
});

const FOLDER = "/usr/share/unicode";

describe.runIf(available("Unicode's data", existsSync(FOLDER)))("by Unicode's data", () => {
  const rowsOf = (name) =>
    readFileSync(`${FOLDER}/${name}`, "utf8")
      .split("\n")
      .filter((line) => /^[\dA-F]/.test(line))
      .map((line) => line.split(/ *[;#] */))
      .map(([codes, ...rest]) => [
        String.fromCodePoint(...codes.split(" ").map((code) => parseInt(code, 16))),
        ...rest,
      ]);

  it("keeps every fully qualified emoji", () => {
    const emoji = rowsOf("emoji/emoji-test.txt").filter(
      ([, status]) => status === "fully-qualified",
    );
    expect(emoji.length).toBeGreaterThan(3000);
    expect(emoji.filter(([each]) => cleaned(each) !== each)).toEqual([]);
  });

  it("keeps a non-joiner after exactly the letters that join the next one", () => {
    const letters = rowsOf("ArabicShaping.txt").filter(([char]) => /\p{L}/u.test(char));
    const isKept = (char) => cleaned(`${char}\u200c\u0628`).includes("\u200c");
    expect(letters.length).toBeGreaterThan(700);
    expect(letters.filter(([char, , type]) => isKept(char) !== "DLC".includes(type))).toEqual([]);
  });
});
