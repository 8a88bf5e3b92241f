// One lost or extra digit gives the original message or an error.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { detect, getFormat } from "@zalgo/formats";
import { expect, it } from "vitest";
import { sampleOf, slowIt } from "../../../test/support/effort.ts";
import { root, textOf } from "../../../test/support/index.ts";
import { generator } from "../../../test/support/texts.mjs";
import { scan, WindowScanner } from "../src/index.ts";

const WORDS = readFileSync(join(root, "test/samples/words.txt"), "utf8")
  .toLowerCase()
  .match(/[a-z]+/g);

const FIXED_WIDTH = [
  ["zw"],
  ["sneaky-bits"],
  ["hangul-fillers"],
  ["tolgee"],
  ["stega-toolkit"],
  ["zwsp-steg"],
  ["zwsp-steg", { mode: 0 }],
  ["330k"],
  ["330k", { mode: "binary" }],
  ["330k", { chars: "200B,200D,2062" }],
  ...[
    "digits=200B,200C",
    "digits=200B,FEFF",
    "digits=2060,2063 width=7",
    "digits=2060,2063 low-first",
    "digits=200C,200D unit=utf-16",
    "digits=200B,2060 length=2",
    "digits=200B,200D prefix=FEFF suffix=FEFF",
    "digits=200B,200C separator=200D width=8",
    "digits=200D,200B,2060",
    "digits=200B,200C,200D,FEFF",
    "digits=2060-2064",
    "digits=FE00-FE0F",
  ].map((scheme) => ["custom", { scheme }]),
];

function outcomeOf(text) {
  try {
    return detect(text);
  } catch (error) {
    return error;
  }
}

slowIt("misreads few of 4,400 damaged messages, and shows what is left of most", () => {
  // The counts below are exact, so SEED must not change these messages.
  const random = generator(20);
  const rounds = 200;
  const misread = [];
  let explained = 0;
  for (const [name, options] of FIXED_WIDTH) {
    for (let round = 0; round < rounds; round++) {
      const message = Array.from({ length: 4 + random(4) }, () => WORDS[random(WORDS.length)]).join(
        " ",
      );
      const digits = [...getFormat(name).encode(message, options)];
      const [at, other] = [random(digits.length), digits[random(digits.length)]];
      const damaged = round % 2 ? digits.toSpliced(at, 1) : digits.toSpliced(at, 0, other);
      const text = `Notes${damaged.join("")} from Tuesday`;
      const outcome = outcomeOf(text);
      const wrong = [outcome, ...scan(text)].find(
        ({ payload }) => payload && textOf(payload) !== message,
      );
      if (wrong) misread.push(`${message}: ${textOf(wrong.payload)} (${wrong.scheme})`);
      explained += Number(/is damaged.*readable part/.test(outcome.message));
    }
  }
  expect([misread.length, explained], misread.join("\n")).toEqual([21, 3935]);
});

it.each(["prefix", "suffix"])("still reads a scheme with one digit as its %s", (end) => {
  const random = generator();
  const scheme = `digits=200E,200F ${end}=200F`;
  const messages = Array.from({ length: sampleOf(400) }, () =>
    Array.from({ length: 4 }, () => WORDS[random(WORDS.length)]).join(" "),
  );
  const lost = messages.filter((message) => {
    const { payload } = outcomeOf(getFormat("custom").encode(message, { scheme }));
    return !payload || textOf(payload) !== message;
  });
  expect(lost).toEqual([]);
});

it("never reorders the bytes of scattered messages", () => {
  const random = generator();
  for (let round = 0; round < sampleOf(400); round++) {
    const messages = [0, 1].map(
      () => `${WORDS[random(WORDS.length)]} at ${WORDS[random(WORDS.length)]} ${random(99)}`,
    );
    const pieces = new RegExp(`.{1,${8 * (2 + random(4))}}`, "g");
    const text = messages
      .map((each) => getFormat("zw").encode(each).replace(pieces, "x$&"))
      .join("\n\n");
    expect(textOf(detect(text).payload)).toBe(messages.join(""));
  }
});

it.each([
  ["zw", (digits) => digits.slice(0, -3), 'The readable part is "meet me at si".'],
  ["zwc", (digits) => digits.slice(0, -20), 'The readable part is "meet me a".'],
  ["zalgo-sealed", (digits) => digits.slice(0, -3), "None of it could be read."],
  ["zw", (digits) => digits, undefined],
  ["zw", () => "\u200b\u200c\u2060\u200d", undefined],
])("describes what is left of a damaged payload in %s (%#)", (name, change, damage) => {
  const scanner = new WindowScanner();
  const text = `See ${change(getFormat(name).encode("meet me at six"))} you`;
  const findings = [...scanner.write(text), ...scanner.end()].flatMap((each) => each.findings);
  expect(findings.map((finding) => finding.damage)).toEqual([damage]);
});
