import { existsSync, readFileSync } from "node:fs";
import { getFormat } from "@zalgo/formats";
import { expect, it } from "vitest";
import { slowIt } from "../../../test/support/effort.ts";
import { available } from "../../../test/support/index.ts";
import { clean, scan } from "../src/index.ts";
import { hasTranslations, translations } from "./corpus.ts";

const EMOJI_TEST = "/usr/share/unicode/emoji/emoji-test.txt";

it.runIf(available("Debian's unicode-data", existsSync(EMOJI_TEST)))(
  "leaves every emoji alone, even when strict",
  () => {
    const emoji = readFileSync(EMOJI_TEST, "utf8")
      .match(/^[\dA-F ]+(?=;)/gm)
      .map((hex) =>
        String.fromCodePoint(
          ...hex
            .trim()
            .split(" ")
            .map((digits) => parseInt(digits, 16)),
        ),
      );
    expect(emoji.length).toBeGreaterThan(4000);
    for (const separator of ["", " ", "\n"])
      expect(scan(emoji.join(separator), { strict: true })).toEqual([]);
  },
);

it.each(
  Object.entries({
    Persian: "\u0645\u06cc\u200c\u062e\u0648\u0627\u0647\u0645",
    Devanagari: "\u0915\u094d\u200d\u0937 \u0915\u094d\u200c\u0937",
    Malayalam: "\u0d28\u0d4d\u200d",
    Sinhala: "\u0dc1\u0dca\u200d\u0dbb\u0dd3",
    "Khmer, Thai, Lao and Burmese":
      "\u1781\u200b\u1798 \u0e44\u200b\u0e17 \u0ea5\u200b\u0eb2 \u1019\u200b\u1014",
    "selectors on CJK, Mongolian and maths":
      "\u845b\u{e0100} \u6f22\ufe00 \u182d\u180b\u180e\u1820 \u2229\ufe00 0\ufe00",
    "direction controls":
      "\u05e9\u05dc\u05d5\u05dd\u200f \u202aabc\u202c \u2067\u0633\u0644\u0627\u0645\u2069 \u2068%s\u2069\u061c",
    "a translation in code": "msgstr \"\u202b\u05dc\u05d0 \u05e0\u05d9\u05ea\u05df '%s'\";",
    Vietnamese: "VI\u1ec6T \u1ec0 \u1ec2 \u1ec4 ti\u1ebfng".normalize("NFD"),
    Yoruba: "\u1eb8\u0300 \u1eb8\u0301",
    IPA: "e\u031e\u0303\u0330\u0301 t\u0361\u0283",
    Hebrew: "\u05e9\u05bc\u05c1\u05b8\u05bd\u0591\u05dc\u05b7\u034f\u05b4\u05dd",
    "Arabic vowels": "\u0644\u0651\u064e\u0670\u0653",
    Tibetan: "\u0f67\u0f90\u0fb5\u0fa8\u0fb3\u0fba\u0fbc\u0fbb\u0f82",
    "soft hyphens": "Sil\u00adben\u00adtren\u00adnung",
  }),
)("leaves %s alone, even when strict", (_, text) => {
  expect(scan(`\ufeff${`${text}\n`.repeat(100)}`, { strict: true })).toEqual([]);
});

it.each([
  "a\u200bb",
  "a\u200b\u200bb",
  "a\ufeffb",
  "a\u2060b",
  "a\u200eb",
  "a\ufe0fb",
  "a\u3164b",
  "a\u202cb",
])("reports a stray only when strict (%#)", (text) => {
  expect(scan(text.repeat(100))).toEqual([]);
  expect(scan(text, { strict: true })).toMatchObject([{ kind: "stray", start: 1 }]);
  expect(clean(text, { strict: true })).toBe("ab");
});

// To measure other catalogues: TRANSLATIONS=folder npm run test:long -- honest --silent=false
const locales = process.env.TRANSLATIONS ?? "/usr/share/locale";

slowIt.runIf(hasTranslations())(
  "changes at most 1 in 1,000 real translations, and invents no payload",
  () => {
    const corpus = translations(locales);
    expect(corpus.length).toBeGreaterThan(3000);
    const changed = corpus.filter((text) => clean(text) !== text);
    const together = scan(corpus.join("\n"));
    console.log(
      `Of ${corpus.length} translations, ${changed.length} changed. In one text they have ${together.length} findings.`,
    );
    expect(Math.max(changed.length, together.length)).toBeLessThanOrEqual(corpus.length / 1000);
    expect(
      [...together, ...changed.flatMap((text) => scan(text))].filter(({ payload }) => payload),
    ).toEqual([]);
  },
);

it.each(["\u200c", "\u200d"])(
  "keeps a Malayalam joiner before a one-character tolgee tag (%#)",
  (joiner) => {
    const word = `\u0d05\u0d35\u0d28\u0d4d${joiner}`;
    for (const key of "07azAZ") expect(clean(word + getFormat("tolgee").encode(key))).toBe(word);
  },
);

it("accepts a mark before the last placeholder of a message, but not before one of two", () => {
  expect(["px \u200f{0}", "<unit>px \u200f{0}</unit>"].flatMap((text) => scan(text))).toEqual([]);
  expect(scan("x = \u200f{1} - {2}")).toMatchObject([{ kind: "bidi" }]);
});
