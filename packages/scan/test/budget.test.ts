// No text buys more work than its size, and noise takes nothing from a payload.
import { getFormat } from "@zalgo/formats";
import { ALLOWANCE, BEST_GUESS, Budget, CERTAINTY, readText } from "@zalgo/formats/internal";
import { describe, expect, it } from "vitest";
import { slowIt } from "../../../test/support/effort.ts";
import { textOf } from "../../../test/support/index.ts";
import { generator, texts } from "../../../test/support/texts.mjs";
import { clean, LiveScanner, scan, scanValue } from "../src/index.ts";
import { BUDGET } from "../src/scan.ts";

const random = generator();
const { pick, message } = texts(random);
const picks = (chars, count) => Array.from({ length: count }, () => pick(chars)).join("");
const SLOW = [..."a\ufe00\u200d\u2060 \u200b\u202a\u200e"];
const inScheme = (scheme) => (data) => getFormat("custom").encode(data, { scheme });
const payloadsIn = (text) => scan(text).flatMap(({ payload }) => (payload ? textOf(payload) : []));

slowIt("counts work that is linear in the text, and has to refuse some", () => {
  const all = [
    ...SLOW,
    ..."\u200c\u034f\ufeff\u2062\u2064\u202c\uffa0\u3164\u{e0041}\u{e0141}\xad",
  ];
  let refusals = 0;
  for (let round = 0; round < 120; round++) {
    const chars = round === 0 ? SLOW : ["a", ...picks(all, 3 + random(8))];
    const text = pick([
      () => picks(chars, 12_000),
      () =>
        picks(chars, 5 + random(60))
          .padEnd(9, "a")
          .repeat(300),
    ])();
    const budget = new Budget();
    readText(text, { ...pick([CERTAINTY, BEST_GUESS]), budget });
    // A run earns alone, by family, and in its part and its chain. Both stages get a chain's allowance.
    expect(budget.spent).toBeLessThanOrEqual(
      2 * ALLOWANCE.chain + 4 * ALLOWANCE.unit * text.length,
    );
    refusals += budget.refusals;
  }
  expect(refusals).toBeGreaterThan(0);
});

it("still reports and removes what it could not afford to read", () => {
  const text = picks(SLOW, 20_000);
  expect([scan(text).length > 0, clean(text)]).toEqual([true, text.replace(/\p{DI}/gu, "")]);
});

const WRITERS = [
  (data) => getFormat("zw").encode(data),
  inScheme("digits=200B,200D prefix=FEFF suffix=FEFF"),
  inScheme("digits=2064,2060,2062,2061,2063 unit=utf-16 prefix=FEFF suffix=200B"),
];

it.each(WRITERS)("reads a payload that follows noise (%#)", (write) => {
  const text = `${picks(SLOW, 9000)}${" word".repeat(60)}${write("meet at six by the gate")}`;
  expect(payloadsIn(text)).toContain("meet at six by the gate");
});

it.each(WRITERS)("reads a payload on every line (%#)", (write) => {
  const messages = Array.from({ length: 80 }, () => message(5));
  expect(payloadsIn(messages.map((each) => `Line.${write(each)}`).join("\n"))).toEqual(messages);
});

describe("many short texts share one budget", () => {
  const noise = Array.from({ length: 100 }, () => picks([..."\u200b\u200c\u200d\u2060"], 25));
  const inStream = (pieces, options) => {
    const scanner = new LiveScanner(options);
    const windows = pieces.flatMap((piece) => [...scanner.write(`${piece} and\n`)]);
    return [...windows, ...scanner.end()].flatMap(({ findings }) => findings);
  };

  it.each([
    ["a value", scanValue],
    ["a stream", inStream],
  ])("in %s", (_, read) => {
    const budget = Budget.shared();
    // A pool that starts empty keeps the test short.
    budget.admit(-ALLOWANCE.chain / ALLOWANCE.unit);
    const named = getFormat("tags").encode("meet at six by the gate");
    const findings = read([...noise, `${"word ".repeat(999)}${named}`], { [BUDGET]: budget });
    expect(budget.refusals).toBeGreaterThan(0);
    expect(textOf(findings.at(-1).payload)).toBe("meet at six by the gate");
  });

  it("and each still has its own scheme read", () => {
    const messages = Array.from({ length: 12 }, () => message(5));
    const findings = scanValue(messages.map((each, i) => `Line.${WRITERS[i % 3](each)}`));
    expect(findings.map(({ payload }) => textOf(payload))).toEqual(messages);
  });
});
