import { getFormat } from "@zalgo/formats";
import { expect, it } from "vitest";
import { slowIt } from "../../../test/support/effort.ts";
import { textOf, thrown } from "../../../test/support/index.ts";
import { clean, EXTRAS, reveal, scan } from "../src/index.ts";

const MESSAGE = "meet at six";
const tags = getFormat("tags").encode(MESSAGE);
const zw = getFormat("zw").encode(MESSAGE);
const each = (text, spell) => Array.from(text, (char) => spell(char.codePointAt(0))).join("");
const units = (text) =>
  text.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
const summary = (text, also) =>
  scan(text, { also }).map(({ kind, format, payload }) => [
    format ?? kind,
    payload && textOf(payload),
  ]);
const WORDS =
  "these plain words carry some bits between them while nobody looks very closely into this line here today again".split(
    " ",
  );
const spaced = (spaces) =>
  WORDS.map((word, i) => word + spaces[(i * i + (i >> 2)) % spaces.length]).join("");

it.each([
  ["tags", each(tags, (code) => `&#x${code.toString(16)};`)],
  ["tags", each(tags, (code) => `&#${code};`)],
  ["tags", each(tags, (code) => `\\u{${code.toString(16)}}`)],
  ["tags", each(tags, (code) => `\\U000${code.toString(16)}`)],
  ["tags", units(tags)],
  ["tags", encodeURIComponent(tags)],
  ["zw", encodeURIComponent(zw).replaceAll("%", "\\x")],
  ["zw", zw.replaceAll("\u200b", "&ZeroWidthSpace;").replaceAll("\u200c", "&zwnj;")],
])("reads %s in escapes (%#)", (format, escapes) => {
  const text = `caf&#233; "a${escapes}b"`;
  expect([scan(text), summary(text, ["escaped"])]).toEqual([[], [[format, MESSAGE]]]);
  expect(scan(text, { also: ["escaped"] })[0]).toMatchObject({
    start: 12,
    end: text.length - 2,
    escaped: true,
  });
  expect(clean(text, { also: ["escaped"] })).toBe('caf&#233; "ab"');
});

it.each([
  [
    "white-space",
    getFormat("snow").encode(MESSAGE, { cover: "One\nTwo\n" }),
    ["snow", MESSAGE],
    "One\nTwo\n",
  ],
  ["white-space", spaced(" \u2004"), ["white-space"], spaced(" ")],
  [
    "white-space",
    spaced("\u2004\u2008\u2009\u205f\u2002").trim(),
    ["white-space"],
    spaced(" ").trim(),
  ],
  [
    "white-space",
    `a${zw.replaceAll("\u200b", " ").replaceAll("\u200c", "\xa0")}b`,
    ["white-space"],
    "a b",
  ],
  [
    "private-use",
    `a${each(MESSAGE, (code) => String.fromCodePoint(0xf0000 + code))}`,
    ["private-use", MESSAGE],
    "a",
  ],
  [
    "private-use",
    each(MESSAGE, (code) => String.fromCodePoint(0xe000 + code)),
    ["private-use", MESSAGE],
    "",
  ],
  ["lookalike", "p\u0430ypal.com", ["lookalike"], "p\u0430ypal.com"],
  [
    "lookalike",
    "const { timeout,\u3164} = query",
    ["lookalike"],
    "const { timeout,\u3164} = query",
  ],
])("finds %s on request (%#)", (name, text, [kind, payload], cleaned) => {
  expect([scan(text), summary(text, [name])]).toEqual([[], [[kind, payload]]]);
  expect(clean(text, { also: [name] }).trimEnd()).toBe(cleaned.trimEnd());
});

it.each([
  "Quoi\u202f? Il a dit\xa0: \xab\xa0oui\xa0\xbb, pour 1\u202f000\xa0\u20ac\u202f! ".repeat(9),
  "| \u2007\u200712 | \u2007345\u2003| \u2007\u2007\u20077\t\n".repeat(9),
  `${"\xa0 ".repeat(9)}${spaced("\xa0")}`,
  "a\t\n\t\t\n  \t\nb \n".repeat(9),
  "5 \u03bcm, 3 k\u03a9, TNF\u03b1, \u0394x, \u0441\u043e\u0440 and \\n\u0441\u043e\u0440 \u041c\u043e\u0441\u043a\u0432\u0430",
  `\ue0b0\uf015 \uf07b\uf121\uf09b ${"\uf005".repeat(30)}`,
  each("abcdefghijklmnopqrstuvwxyz", (code) => String.fromCodePoint(0xf000 + code)),
  units("\u0645\u06cc\u200c\u062e\u0648\u0627\u0647\u0645 \u{1f469}\u200d\u{1f680}") +
    "&shy; 100%E9 &#99999999; &constructor;",
])("leaves honest text alone (%#)", (text) => {
  expect(scan(text, { also: EXTRAS })).toEqual([]);
});

slowIt("takes a row of ten million spaces", () => {
  expect(scan(`${" ".repeat(1e7)}\u2004`, { also: EXTRAS })).toEqual([]);
});

it("refuses an unknown value", () => {
  for (const also of [["colour"], "escaped"])
    expect(thrown(() => scan("", { also })).code).toBe("invalid-argument");
});

it("lets allowed characters through, but no payload of them", () => {
  const options = { strict: true, allow: [0x200b, 0x200c] };
  expect(scan(`a\u200bb\u2060c`, options).map(({ start }) => start)).toEqual([3]);
  expect(clean(`a${zw}`, options)).toBe("a");
});

it("names hidden characters in place, and sums up long groups", () => {
  expect(reveal(`a\u200bb \u2764\ufe0f c${tags}!`)).toBe(
    'a[U+200B zero width space]b \u2764\ufe0f c[11 hidden characters: tags "meet at six"]!',
  );
  expect(reveal("p\u0430ypal", { also: ["lookalike"] })).toBe("p[U+0430]ypal");
});
