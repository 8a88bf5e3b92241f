import { expect, it } from "vitest";
import { noise, utf8 } from "../../../../test/support/index.ts";
import { CHANCE, PRICE, THRESHOLD } from "../../src/reader/score/bits.ts";
import { chanceOf, flatChance, periodOf } from "../../src/reader/score/chance.ts";
import { statsOf } from "../../src/reader/propose/sample.ts";
import { score } from "../../src/reader/score/score.ts";

const base = { chance: flatChance(200), prior: 3, data: utf8("meet at six") };
const chanceFor = (digits) => chanceOf(statsOf({ before: "", digits, after: "" }, 0, true));
const picks = (alphabet, count) =>
  Array.from(noise(count), (byte) => alphabet[byte % alphabet.length]).join("");

it("is what chance costs, less the prior and the payload", () => {
  const { evidence, payloadBits, cost, isText } = score(base);
  expect([evidence, cost, isText]).toEqual([197 - payloadBits, 3 + payloadBits, true]);
  expect(payloadBits).toBeLessThan(5 * base.data.length);
  expect(score({ ...base, data: noise(11) })).toMatchObject({ payloadBits: 6 + 88, isText: false });
});

it.each([
  [{ unexplained: 7 }, -7],
  [{ isDamaged: true }, -PRICE.damage],
  [{ isFramed: true }, -PRICE.wholeFrame],
  [{ isFramed: true, isDamaged: true }, -PRICE.damage],
  [{ headStart: 16 }, 0],
])("changes the evidence for %o by %d", (change, bits) => {
  expect(score({ ...base, ...change }).evidence - score(base).evidence).toBeCloseTo(bits);
});

it("lets a head start make any valid reading plausible, but never certain", () => {
  const hopeless = { ...base, chance: flatChance(0), headStart: 16 };
  expect(score(hopeless).rank).toBe(THRESHOLD.plausible);
  expect(score(hopeless).evidence).toBeLessThan(0);
  expect(score({ ...hopeless, isDamaged: true }).rank).toBeLessThan(0);
});

it("prices even noise, skewed noise and a repeated pattern each by its own description", () => {
  const even = chanceFor(picks("\u200b\u200c\u200d\u2060", 200));
  expect([even.even, even.least]).toEqual([4 * CHANCE.name.zeroWidth + 400, even.even]);
  const skewed = chanceFor(picks(`${"\u200b".repeat(13)}\u200c\u200d\u2060`, 200));
  expect([skewed.usual, skewed.least < 0.7 * even.even]).toEqual([even.even, true]);
  expect(chanceFor("\u200b\u200c\u200d\u2060".repeat(50)).usual).toBe(30);
});

it("finds the shortest period", () => {
  expect(["ababa", "aaaa", "abcab", "abcd"].map((text) => periodOf(utf8(text)))).toEqual([
    2,
    1,
    undefined,
    undefined,
  ]);
});
