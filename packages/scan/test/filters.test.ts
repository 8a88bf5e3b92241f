// The options for a form field, a chat and a terminal.
import { existsSync, readFileSync } from "node:fs";
import { getFormat } from "@zalgo/formats";
import { describe, expect, it } from "vitest";
import { sampleOf } from "../../../test/support/effort.ts";
import { available } from "../../../test/support/index.ts";
import { generator, glitched } from "../../../test/support/texts.mjs";
import { clean, LiveScanner, reveal, scan, WindowScanner } from "../src/index.ts";

const TAGS = getFormat("tags").encode("meet at six");
const SELECTORS = getFormat("selectors").encode("C2PATXT\0 a manifest");
const FAMILY = "\u{1f468}\u200d\u{1f469}\u200d\u{1f467}";
const PILE = "\u0351\u0317\u0346\u0360\u0315\u0489\u0359\u0320";
const GAP = " ".repeat(300);

function inPieces(scanner, text, size) {
  const windows = [];
  for (let at = 0; at < text.length; at += size)
    windows.push(...scanner.write(text.slice(at, at + size)));
  return [...windows, ...scanner.end()].map((window) => window.cleaned()).join("");
}

const CASES = [
  [{ all: true }, "\u202d+1 555 0100\u202c", "+1 555 0100"],
  [{ all: true }, "\ufeffa\u00adb\u2800c\u2028d\u2029e\u3164", "abc d e"],
  [{ all: true }, "\u0645\u06cc\u200c\u0631\u0648\u0645", "\u0645\u06cc\u0631\u0648\u0645"],
  [{ all: true }, `${FAMILY}\u200d\u{1f600}\u200d\u{1f600}`, `${FAMILY}\u{1f600}\u{1f600}`],
  [{ all: true }, `1\ufe0f\u20e3 1\ufe0f \u2764\ufe0f${TAGS}`, "1\ufe0f\u20e3 1 \u2764\ufe0f"],
  [{ all: true }, "\u845b\u{e0100} e\u0301", "\u845b e\u0301"],
  [
    { all: true },
    "\u2b50\ufe0f \u2615\ufe0f \u2615\ufe0f\ufe0f",
    "\u2b50\ufe0f \u2615\ufe0f \u2615\ufe0f",
  ],
  [{ all: true }, "Flat 3\u20284 Mill\u2028\u2029 Lane\u2028", "Flat 3 4 Mill Lane"],
  [{ all: true }, "one\u200b\u2028\u200btwo", "one two"],
  [
    { also: ["control"] },
    "Flat 3\v4 Mill\x85Lane \vnorth\x1fside",
    "Flat 3 4 Mill Lane north side",
  ],
  // These are new in Unicode 17: a ballet dancer, and wrestlers with different skin tones.
  [{ all: true }, "\u{1f9d1}\u{1f3fd}\u200d\u{1fa70}", undefined],
  [{ all: true }, "\u{1f469}\u{1f3fb}\u200d\u{1faef}\u200d\u{1f469}\u{1f3ff}", undefined],
  [{ all: true }, "\u{1faef}\u200d\u{1f7ff}\ufe0f", undefined],
  [{ strict: true }, "\u914d\u200c\u5408\u3002", "\u914d\u5408\u3002"],
  [{}, `Hello.\ufeff${SELECTORS}`, "Hello."],
  [{}, `Hi \u{1f600}\u200c${SELECTORS} \u2764\ufe0f\u200c${TAGS}`, "Hi \u{1f600} \u2764\ufe0f"],
  [{}, `\u0645\u06cc\u200c${SELECTORS}`, "\u0645\u06cc\u200c"],
  [{}, "i\xadg\xadn\xado\xadr\xade a\xadl\xadl o\xadf i\xadt n\xado\xadw", "ignore all of it now"],
  [{ strict: true }, "d\xado i\xadt n\xado\xadw", "do it now"],
  [
    { strict: true },
    "a\xadbout an i\xadde\xada, O\xadze\xadan, \u0438\xad\u0434\u0435\xad\u044f",
    undefined,
  ],
  [{}, `a\xad\u200b${FAMILY}\u0dc1\u0dca\u200e b\u200e`, `a${FAMILY}\u0dc1\u0dca b`],
  [{ also: ["citations"] }, "Yes.\ue200cite\ue202turn0search3\ue202turn0news1\ue201 So", "Yes. So"],
  [{ also: ["citations"] }, "\ue200 Home \ue201 Back \ue200\ue202\ue201", undefined],
  [{ also: ["spaces"] }, "1\u202f000\xa0\xa0km\u2003far\u3000off", "1 000  km far off"],
  [{ all: true, excludeFormats: ["tags"] }, `a\u2800${TAGS}`, `a${TAGS}`],
  [{ all: true, allow: [0xad] }, "a\u00adb\u2800", "a\u00adb"],
  [{ maxMarks: 2 }, `Vie\u0323\u0302${PILE}t`, "Vie\u0323\u0302t"],
  [{ maxMarks: 2 }, `VIE\u0323\u0302${PILE.normalize()}T`, "VIE\u0323\u0302T"],
  [{ maxMarks: 2 }, `\u1ec6${PILE}`, `\u1ec6${PILE.slice(0, 2)}`],
  [{ maxMarks: 1 }, [..."hello"].join(PILE), [..."hello"].join(PILE[0])],
  [{ maxMarks: 0 }, "e\u0301 #\ufe0f\u20e3", "e #\ufe0f\u20e3"],
  [{ maxMarks: 8 }, `a${PILE}`, `a${PILE}`],
  [{ maxMarks: 1 }, `a\u0301${"\u2060\u0302".repeat(9)}`, "a\u0301"],
  [{ maxMarks: 0 }, "\u0f67\u0f90\u0fb5\u0fa8\u0fb3 \u05e9\u05bc\u05c1\u05b8\u0591", undefined],
  [{ maxMarks: 2 }, `\u0e01${"\u0e49".repeat(40)}`, "\u0e01\u0e49\u0e49"],
  [{ maxMarks: 2 }, `a${"\u0e49".repeat(9)} 1${"\u064e".repeat(3)}`, "a\u0e49\u0e49 1\u064e\u064e"],
  [{ maxMarks: 0 }, "\u304b\u3099 \u0628\u0651\u064e \u0915\u093f\u0902", undefined],
  [{ maxMarks: 2 }, `see ${getFormat("zalgo").encode("meet at six")}`, "see "],
  [{ also: ["control"] }, "\x1b[1;31mred\x1b[0m\tok\f\r\n", "red\tok\f\r\n"],
  [{ also: ["control"] }, "\x1b]8;;http://a.example\x1b\\link\x1b]8;;\x07.", "link."],
  [{ also: ["control"] }, `a\x1b]0;${"a title ".repeat(90)}\x07b`, "ab"],
  [{ also: ["control"] }, "a\0b\x08c\x7fd\x85e\x9b2Jf\x1b(Bg\x1bch\x1b", "abcd efgh"],
  [{ also: ["control"] }, "a\x1b$(Cb\x1b[2 qc\x1bPq\tdata\x1b\\d\x9d0;title\x9ce", "abcde"],
  [{ also: ["control"] }, "a\x1b_not ended by BEL\x07b", "anot ended by BELb"],
  [{ also: ["control"], allow: [7] }, "a\x07b\x08", "a\x07b"],
  [{ also: ["control", "escaped"] }, "'\\u001b[0m'", undefined],
  [{ also: ["white-space"] }, `ok();${GAP}evil();\nnext`, "ok(); evil();\nnext"],
  [{ also: ["white-space"] }, `ok${" ".repeat(30)}${"\t".repeat(60)}| sh\n`, "ok | sh\n"],
  [{ also: ["white-space"] }, `| a${GAP}| b${GAP}|\nc${GAP}\r\nd${" ".repeat(120)}e`, undefined],
];

describe.each(CASES)("case %# with %j", (options, text, expected = text) => {
  it("is cleaned, and then scans clean", () => {
    expect(clean(text, options)).toBe(expected);
    expect(scan(text, options).length > 0).toBe(expected !== text);
    expect(scan(expected, options)).toEqual([]);
  });

  it.each([1, 7, 1000])("is cleaned alike in pieces of %i", (size) =>
    expect(inPieces(new LiveScanner(options), text, size)).toBe(expected),
  );
});

it("keeps the first marks of a pile that is longer than a window", () => {
  const text = `Vie\u0323\u0302${PILE.repeat(4000)}t`;
  expect(inPieces(new WindowScanner({ maxMarks: 2 }, 8192), text, 999)).toBe("Vie\u0323\u0302t");
});

const EMOJI_LIST = "/usr/share/unicode/emoji/emoji-test.txt";

it.runIf(available("Unicode's emoji list", existsSync(EMOJI_LIST)))(
  "keeps every emoji in Unicode's list with all",
  () => {
    const emoji = Array.from(
      readFileSync(EMOJI_LIST, "utf8").matchAll(/^([\dA-F ]+?) *;/gm),
      ([, codes]) => String.fromCodePoint(...codes.split(" ").map((code) => parseInt(code, 16))),
    );
    expect(emoji.length).toBeGreaterThan(4000);
    expect(
      emoji.filter((each) => clean(`a${each}b`, { all: true }) !== `a${each}b`).map(escape),
    ).toEqual([]);
  },
);

it("still decodes a payload with all, and reveals the rest", () => {
  expect(scan(`a\u2800b${TAGS}`, { all: true })).toMatchObject([
    { kind: "stray" },
    { format: "tags" },
  ]);
  expect(reveal("\u202d+1\u202c", { all: true })).toBe(
    "[U+202D left-to-right override]+1[U+202C pop directional formatting]",
  );
});

it.each([-1, 1.5, NaN, "2"])("refuses %j for maxMarks", (maxMarks) =>
  expect(() => scan("a", { maxMarks })).toThrow(/maxMarks/),
);

it.each([
  "The quick brown fox jumps over the lazy dog, and then it runs home to its bed. ",
  "\u6211\u4eec\u9700\u8981\u4f60\u7684\u914d\u5408\u3002\u8bf7\u52ff\u8f6c\u53d1",
])("removes a watermark that writes each bit as a joiner or none (%#)", (sentence) => {
  const [cover, random] = [sentence.repeat(9), generator()];
  for (let round = 0; round < 50; round++) {
    const bits = Array.from({ length: 64 }, () => random(2));
    const text = cover.replace(/\p{L}/gu, (letter) => (bits.pop() ? `${letter}\u200c` : letter));
    expect([scan(text)[0].kind, clean(text)]).toEqual(["invisible", cover]);
  }
});

it("finds a foreign letter that only a digit or an underscore separates from Latin ones", () => {
  const count = (text) => scan(text, { also: ["lookalike"] }).length;
  expect(
    ["acc0unt_\u0430\u0441\u0441_id", "x1\u0430", "user_\u0438\u043c\u044f"].map(count),
  ).toEqual([1, 1, 0]);
});

it.each([
  "Die Stra\u00dfe ist lang, und der Weg zur \u00dcbung",
  "Pro m\u011b, \u017ee m\u011b: ano, \u56db3D \u201cso\u201d0; \u00dc",
  "\u0410\u041b\u041c \u0418 \u041d \u041e \u041f \u041c",
])("removes only the C1 characters from the mojibake of %j", (prose) => {
  const mojibake = Buffer.from(prose).toString("latin1");
  expect(clean(mojibake, { also: ["control"] })).toBe(mojibake.replace(/[\x80-\x9f]/g, ""));
});

it.each([undefined, { maxMarks: 2 }])("keeps every letter of glitch text with %o", (options) => {
  const random = generator();
  const lost = Array.from({ length: sampleOf(4000) }, () =>
    glitched("COME HERE PLEASE", random),
  ).filter((text) => clean(text, options).replace(/\p{M}/gu, "") !== "COME HERE PLEASE");
  expect(lost.slice(0, 3).map(escape), `${lost.length} lost`).toEqual([]);
});

it("limits the copies of a script's own mark", () =>
  expect(clean(`\u0e01\u0e34${"\u0e49".repeat(30)}`, { maxMarks: 2 })).toBe(
    "\u0e01\u0e34\u0e49\u0e49",
  ));

it("removes a grapheme joiner with the marks around it", () => {
  expect(clean("a\u0301\u034f\u0316\u0317b", { maxMarks: 0 })).toBe("ab");
  expect(clean("a\u0301\u034f\u0316b", { maxMarks: 2 })).toBe("a\u0301\u034f\u0316b");
});
