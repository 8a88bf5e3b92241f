import { describe, expect, it } from "vitest";
import { slowIt } from "../../../test/support/effort.ts";
import { trace, traceDocuments, watermarker } from "../src/index.ts";
import { key, mark, recipients } from "./support.ts";

const readers = (count) => Array.from({ length: count }, (_, i) => `reader ${i}`);
const copyFor = watermarker("Go on now");
const without = (kinds, text) => text.replace(new RegExp(`[${kinds}]`, "g"), "");

const DIRECTION = "\u202a-\u202e";
const MOST = "\u200b-\u200f\u202a-\u202e\u2066-\u2069";

describe("a filtered tag", () => {
  slowIt.each([
    ["direction controls", DIRECTION, 400],
    ["the delimiter", "\u034f", 400],
    ["joiners", "\u200b-\u200d", 392],
    ["direction controls and joiners", MOST, 271],
  ])("names its reader among 1,000, or nobody, without %s", (_, kinds, count) => {
    const recipients = readers(1000);
    const named = recipients.slice(0, 400).filter((recipient) => {
      const { matches, partial } = trace(without(kinds, copyFor({ key, recipient })), {
        key,
        recipients,
      });
      expect([matches, partial.filter((match) => match.recipient !== recipient)]).toEqual([[], []]);
      return partial.length > 0;
    });
    expect(named.length).toBe(count);
  });

  it("is reported with its places and its chance, in both spellings", () => {
    const text = without("\u034f", mark("Go \u4f60\u597d\u3002", { every: 1 }));
    const { partial, damaged } = trace(text, { key, recipients });
    const places = Array.from(text.matchAll(/\p{DI}+/gu), ({ 0: run, index }) => ({
      start: index,
      end: index + run.length,
    }));
    expect([partial, damaged]).toEqual([
      [{ recipient: "ada", count: 2, places, chance: 3 * 2 * 2 ** -48 }],
      2,
    ]);
  });

  it("is found after the text's own invisible characters", () => {
    const text = without("\u200d", mark("\u202bGo\u202c"));
    expect(trace(text, { key, recipients }).partial).toMatchObject([{ recipient: "ada" }]);
  });

  it("names neither of two readers who leave it", () => {
    const seen = new Map();
    const sharing = readers(10_000).flatMap((recipient) => {
      const text = without(MOST, copyFor({ key, recipient }));
      const other = seen.get(text);
      seen.set(text, recipient);
      return other ? { text, twins: [other, recipient] } : [];
    });
    const { text, twins } = sharing.sort((a, b) => b.text.length - a.text.length)[0];
    expect(trace(text, { key, recipients: [twins[0]] }).partial).toHaveLength(1);
    expect(trace(text, { key, recipients: twins }).partial).toEqual([]);
  });
});

describe("the chance of a false match", () => {
  const chanceOf = (text, recipients) => trace(text, { key, recipients }).partial[0]?.chance;

  slowIt("is how often foreign keys leave the same remnant", () => {
    // A remnant is stated only if it is rare, so the hits are added up over many.
    const stated = new Map(
      readers(400).flatMap((recipient) => {
        const text = without(MOST, copyFor({ key, recipient }));
        const chance = chanceOf(text, [recipient]);
        return chance ? [[text, chance]] : [];
      }),
    );
    const kindsOf = (text) => new Set(text.match(/\p{DI}/gu));
    const tries = 80_000;
    let hits = 0;
    const sets = [
      ...new Set(Array.from(stated.keys(), (text) => [...kindsOf(text)].sort().join(""))),
    ];
    const patterns = sets.map((kinds) => [kinds.length, new RegExp(`(?![${kinds}])\\p{DI}`, "gu")]);
    const unbreakable = watermarker("\u597d\u3002");
    for (let i = 0; i < tries; i++) {
      const options = { key: `a foreign key ${1000 + i}`, recipient: "ada" };
      for (const copy of [copyFor(options), `Go on${unbreakable(options).slice(1, -1)} now`])
        for (const [size, pattern] of patterns) {
          const left = copy.replace(pattern, "");
          if (stated.has(left) && kindsOf(left).size === size) hits++;
        }
    }
    const expected = tries * [...stated.values()].reduce((sum, chance) => sum + chance);
    expect(expected).toBeGreaterThan(30);
    expect(Math.abs(hits - expected)).toBeLessThan(4 * Math.sqrt(expected));
  });

  it("grows with the readers, the documents and the remnants on offer", () => {
    const text = without(DIRECTION, mark("Go"));
    const alone = chanceOf(text, ["ada"]);
    const forged = readers(9).map((recipient) =>
      without(DIRECTION, copyFor({ key: key + key, recipient })),
    );
    const documents = ["", "a", "b"].map((label) => ({ key, label, recipients: ["ada"] }));
    expect(chanceOf(text, ["ada", ...readers(4)]) / alone).toBeCloseTo(5);
    expect(chanceOf([text, text, ...forged].join(" "), ["ada"]) / alone).toBeCloseTo(10);
    expect(traceDocuments(text, documents).partial[0].chance / alone).toBeCloseTo(3);
  });

  slowIt("keeps a forger from framing anyone, although some of the remnants fit", () => {
    const recipients = readers(10_000);
    const real = new Set(recipients.map((recipient) => without(MOST, copyFor({ key, recipient }))));
    const forged = readers(10_000).map((recipient) =>
      without(MOST, copyFor({ key: key + key, recipient })),
    );
    expect(forged.filter((text) => real.has(text)).length).toBeGreaterThan(5);
    expect(trace(forged.join(" "), { key, recipients }).partial).toEqual([]);
  });
});
