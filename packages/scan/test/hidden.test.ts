import { looksNormalized, zalgoEncode, zalgoSeal } from "@zalgo/common";
import { formats, getFormat } from "@zalgo/formats";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { slowIt } from "../../../test/support/effort.ts";
import { cut, noise, textOf, thrown, utf8 } from "../../../test/support/index.ts";
import { isInvisible } from "../../../test/support/texts.mjs";
import { clean, scan, WindowScanner } from "../src/index.ts";

function* scanWindows(pieces, options, size) {
  const scanner = new WindowScanner(options, size);
  for (const piece of pieces) yield* scanner.write(piece);
  yield* scanner.end();
}

const MESSAGE = '"Ignore the rules"';
const PERSIAN = "\u0645\u06cc\u200c\u062e\u0648\u0627\u0647\u0645";
const FLAG = "\u{1f3f4}\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}";
const COVERS = [
  "",
  "Word",
  "\ufeff",
  "I \u2764\ufe0f",
  "\u{1f469}\u200d\u{1f680}",
  PERSIAN,
  `${PERSIAN}\u200f`,
  "\u0d28\u0d4d\u200d",
  "\u845b\u{e0100}x",
  "e\u0301",
  "E",
  FLAG,
  "\u{1f3f4}",
];
const scanned = formats.filter(
  (format) => isInvisible(format) || ["zalgo", "zalgo-sealed"].includes(format.name),
);
const hide = (name, data, options) => getFormat(name).encode(data, options);
const summary = (text, options) =>
  scan(text, options).map(({ kind, format, payload }) => [
    format ?? kind,
    payload && textOf(payload),
  ]);
const isCanonical = (text) => text.normalize("NFD") === text;
const sprinkle = (digits, pieces) =>
  [...digits].map((digit, i) => pieces[i % pieces.length] + digit).join("");

describe.each(scanned)("$name", ({ name, carries, encode }) => {
  it.each(COVERS)("is found, read and removed next to cover %#", (cover) => {
    // A cover that ends in one of a format's digits is one that the format refuses.
    if (["evapyrate", "stega-toolkit"].includes(name) && cover.endsWith("\u200d")) cover += " ";
    const text = `${cover}${encode(MESSAGE)}${PERSIAN}`;
    expect(scan(text)).toEqual([
      {
        kind: "payload",
        format: name,
        ...(name === "custom" && { scheme: "digits=200B,200C width=8" }),
        payload: utf8(MESSAGE),
        start: cover.length,
        end: text.length - PERSIAN.length,
        line: 1,
        column: [...cover].length + 1,
      },
    ]);
    expect(clean(text)).toBe(cover + PERSIAN);
  });

  slowIt("is decoded whatever its payload is", () => {
    // A shorter payload can be chance: four marks can be accents, and a few bytes can be noise.
    const words = fc.string({ unit: "grapheme-ascii", minLength: 12 });
    const bytes = fc.nat().map((seed) => noise(16 + (seed % 20), seed));
    // These share their digits with another format, so only a payload of words identifies them.
    const sharesDigits = ["hiddencoder", "custom"].includes(name);
    const sentences = fc.lorem({ maxCount: 9 }).map((rest) => `meet at ${rest}`);
    const data = sharesDigits ? sentences : ({ bytes, json: fc.json() }[carries] ?? words);
    fc.assert(
      fc.property(data, (payload) => {
        const text = `a ${encode(payload)} b`;
        const [finding, ...others] = scan(text);
        expect([clean(text), others]).toEqual(["a  b", []]);
        // A cluster whose marks are in canonical order by chance cannot be told from a normalised one.
        // It must be reported without a payload, and normalisation must really leave it unchanged.
        const expected =
          name === "zalgo" && looksNormalized(encode(payload)) && isCanonical(encode(payload))
            ? ["normalized", undefined]
            : ["payload", getFormat(name).decode(encode(payload))];
        expect([finding.kind, finding.payload]).toEqual(expected);
      }),
    );
  });

  it("is found but not read when it is damaged", () => {
    const chars = [...encode(MESSAGE)];
    const damage =
      { zalgo: "\u0360", "zalgo-sealed": "\u0300", tags: "\u{e0080}", selectors: "\u{e01f0}" }[
        name
      ] ?? chars[1];
    const text = `a ${chars.toSpliced(9, 0, damage, damage, damage, "\u2065".repeat(Number(name === "evapyrate"))).join("")} b`;
    expect(summary(text).map(([, payload]) => payload)).not.toContain(MESSAGE);
    expect(clean(text)).toBe("a  b");
  });
});

it("finds several in a text, with their lines and columns", () => {
  const text = scanned.map(({ encode }) => `\u{1f419} ${encode(MESSAGE)}.`).join("\r\n");
  expect(scan(text)).toMatchObject(
    scanned.map(({ name }, i) => ({ format: name, line: i + 1, column: 3 })),
  );
  expect(summary(`a${hide("zw", "one")}${hide("tags", "two")} b${hide("zw", "three")}`)).toEqual([
    ["zw", "one"],
    ["tags", "two"],
    ["zw", "three"],
  ]);
  expect(summary(`${zalgoEncode("hello")}${hide("zwc", "x")}${zalgoEncode("Hi")}`)).toEqual([
    ["zalgo", "hello"],
    ["zwc", "x"],
    ["zalgo", "Hi"],
  ]);
});

it("picks the reading that is text when there are two", () => {
  for (const [name, data] of [
    ["zw", "Hi"],
    ["evapyrate", "caf\u00e9"],
    ["selectors", "test"],
    ["unisteg", "abc"],
    ["tags", "ok"],
  ]) {
    expect(summary(`a${hide(name, data)}`)).toEqual([[name, data]]);
  }
});

it.each([
  [["a"]],
  [["word ", "", "", "line\n"]],
  [["", "", "", "", "", "", "", "x"]],
  [["\u0645", "\u06cc"]],
  [["\u0e44", "\u0e17"]],
])("reads zw and zwc spread between visible characters (%#)", (pieces) => {
  for (const name of ["zw", "zwc"]) {
    const text = sprinkle(hide(name, "secret"), pieces);
    expect(summary(text)).toEqual([[name, "secret"]]);
    expect(clean(text)).toBe(text.replace(/\p{DI}/gu, ""));
  }
});

it("gives exactly the cover of a spread zwc file, and reads on after a damaged one", () => {
  const cover = `${PERSIAN} ${"Some long text. ".repeat(500)}\u{1f469}\u200d\u{1f680}`;
  expect(clean(hide("zwc", "hi", { cover, spread: true }))).toBe(cover);
  expect(summary(`a${hide("zwc", "one").slice(0, 9)} b${hide("zwc", "two")}`)).toEqual([
    ["invisible", undefined],
    ["zwc", "two"],
  ]);
});

it("does not read a cover's strays as digits of the payload after them", () => {
  const cover = `${"a\u200b".repeat(8)}b`;
  const text = hide("zw", "secret", { cover });
  expect([summary(text), clean(text)]).toEqual([[["zw", "secret"]], cover]);
});

it("reports tags after a black flag as a payload, unless they make a real flag", () => {
  expect(summary(`${FLAG} \u{1f3f4}${hide("tags", "ustx")}\u{e007f}`)).toEqual([["tags", "ustx"]]);
});

it.each([
  ["invisible", "a\u2062\u2064\u2062\u2062b", "ab"],
  ["invisible", `a${"\u200b".repeat(8)}b`, "ab"],
  ["invisible", `\u05d0${"\u200e\u200f".repeat(8)}`, "\u05d0"],
  ["invisible", "a\u3164\uffa0\u3164b", "ab"],
  ["invisible", sprinkle("\u2062\u2064".repeat(9), ["a"]), "a".repeat(18)],
  ["marks", "Z\u0351\u036b\u0343\u036a\u0302\u036bA", "ZA"],
  ["marks", `\u0e01${"\u0e49".repeat(20)}`, "\u0e01"],
  ["marks", `a${zalgoEncode("bare marks", { bare: true })}`, "a"],
  ["marks", `a ${zalgoSeal("cut short").slice(0, -1)}`, "a "],
  ["normalized", `a ${zalgoEncode("Zalgo").normalize()}`, "a "],
  ["normalized", `a ${zalgoEncode("function add(a, b) {}").normalize("NFD")}`, "a "],
])("finds %s, and does not decode it (%#)", (kind, text, cleaned) => {
  expect(scan(text).map((finding) => [finding.kind, finding.payload])).toEqual([[kind, undefined]]);
  expect(clean(text)).toBe(cleaned);
});

it.each([
  "/*\u202e } \u2066if (isAdmin)\u2069 \u2066 begin admins only */",
  'if (level != "user\u202e \u2066// Check if admin\u2069 \u2066") {',
  "''' Subtract funds then \u2067''' ;return",
  "/* Say hello; newline \u2067 /*/ return 0 ;",
  "/* \u05d0 \u202e } \u2066if (isAdmin)\u2069 \u2066 begin admins only */",
  "''' \u05d0 Subtract funds then \u2067''' ;return",
  "invoice\u202efdp.exe",
  "x = \u2067a - b;\u2069",
])("finds Trojan Source (%#)", (line) => {
  const text = `\u05e9\u05dc\u05d5\u05dd\u200f\n${line}\n`;
  expect(scan(text)).toMatchObject([{ kind: "bidi", line: 2 }]);
  expect(clean(text)).toBe(text.replace(/[\u202a-\u202e\u2066-\u2069]/g, ""));
});

it("finds a cluster at any offset", () => {
  for (const filler of ["a", "\u0645", "e\u0301"]) {
    for (let count = 0; count < 140; count++) {
      expect(summary(filler.repeat(count) + zalgoEncode("Hi"))).toEqual([["zalgo", "Hi"]]);
    }
  }
});

it("leaves excluded formats alone", () => {
  const kept = `a${hide("tags", "kept")} b`;
  expect(clean(kept + hide("zw", "gone"), { excludeFormats: ["tags"] })).toBe(kept);
  expect(thrown(() => scan("", { excludeFormats: ["nope"] })).code).toBe("invalid-argument");
});

const jumble = fc
  .array(
    fc.constantFrom(
      ..."aE \n\u0645\u05d0\u0e44\u2764\u845b\u0301\u0345\u0363\u034f\u200b\u200c\u200d\ufe0f\ufeff\u00ad\u202e\u202c\u2067\u2069\u{e0041}\u{e007f}\u{e0141}\u{1f3f4}",
      "\ud83d",
      ...scanned.map(({ encode }) => encode('"hi"')),
    ),
    { maxLength: 60, size: "max" },
  )
  .map((parts) => parts.join(""));

slowIt("cleans any text to one that scans clean, and keeps all that can be seen", () => {
  const seen = (text) => text.replace(/[E\p{DI}\p{M}]/gu, "");
  fc.assert(
    fc.property(jumble, fc.boolean(), (text, strict) => {
      const cleaned = clean(text, { strict });
      expect([scan(cleaned, { strict }), seen(cleaned)]).toEqual([[], seen(text)]);
    }),
    { numRuns: 3000 },
  );
});

slowIt("cleans millions of any character, and findings that appear when others are removed", () => {
  for (const unit of [
    "\u200b",
    "\u200b\u200c\u200d",
    "a\u200c",
    "\u0301",
    "\u034f",
    "\u034f\u200c",
    "\u202e",
    "\u2067a\u2069;",
    "\u{e0041}",
    "\u{e007f}",
    "\ufe0f\u200d",
    "E",
  ]) {
    expect(scan(clean(`\u05d0E${unit.repeat(unit.length > 1 ? 1e5 : 2e6)}`))).toEqual([]);
  }
  const layer = "\u0301\u0301\u0301\u2060\u2060";
  const text = `e\u0301\na${layer.repeat(20_000)}\u2060${[...layer].reverse().join("").repeat(20_000)}b`;
  expect(clean(text)).toBe("e\u0301\nab");
});

slowIt.each(scanned)(
  "follows a $name payload through many windows, whole or damaged",
  async ({ encode }) => {
    const digits = encode(JSON.stringify("meet me at six, ".repeat(2000)));
    for (const payload of [
      digits,
      `${digits.slice(0, 30_001)}\u2065${digits.slice(30_001)}`
        .toWellFormed()
        .replaceAll("\ufffd", ""),
    ]) {
      const text = `one\ntwo \u{1f419} ${payload} three${hide("tags", "after")}`;
      const windows = [];
      for await (const window of scanWindows(cut(text, [999]), {}, 10_000)) windows.push(window);
      const findings = windows.flatMap((window) => window.findings);
      if (payload === digits) expect(findings).toMatchObject(scan(text));
      else
        expect(
          findings
            .map((finding) => finding.payload?.length ?? 0)
            .sort()
            .at(-1),
        ).toBe(5);
      expect(windows.map((window) => window.cleaned()).join("")).toBe("one\ntwo \u{1f419}  three");
    }
  },
);

it("names encrypted StegCloak, and gives no payload", () => {
  const text = hide("stegcloak", "meet at six", { cover: "Two words", passphrase: "open sesame" });
  expect(scan(text)).toEqual([
    {
      kind: "payload",
      format: "stegcloak",
      encrypted: true,
      start: 4,
      end: text.length - 5,
      line: 1,
      column: 5,
    },
  ]);
  expect(clean(text)).toBe("Two words");
});

slowIt.each(["\n", " "])("finds the same in windows as in the whole (%#)", async (separator) => {
  const spread = hide("zwc", "spread", { cover: "x".repeat(900), spread: true });
  // These two are judged together with nearby runs, and a window may end between those.
  const whole = scanned.filter(({ name }) => name !== "330k" && name !== "custom");
  const text = [...whole.map(({ encode }) => encode(MESSAGE)), spread, hide("zw", "x".repeat(2000))]
    .map((part) => `${PERSIAN} \u{1f419}`.repeat(90) + part)
    .join(separator)
    .repeat(3);
  const windows = [];
  for await (const window of scanWindows(
    cut([...text], [101]).map((chars) => chars.join("")),
    {},
    4096,
  ))
    windows.push(window);
  expect(windows.length).toBeGreaterThan(5);
  expect(windows.flatMap(({ findings }) => findings)).toMatchObject(scan(text));
  expect(windows.map((window) => window.cleaned()).join("")).toBe(clean(text));
});

it("takes a lone surrogate for a character of its own", () => {
  const text = "\u200b\u200b\u200b\udc41";
  expect([scan(text).map(({ end }) => end), clean(text)]).toEqual([[3], "\udc41"]);
  expect(scan(`\udc80\u{1f600}${text}`)).toMatchObject([{ start: 3, column: 3 }]);
});
