import fc from "fast-check";
import { expect, it } from "vitest";
import { cut, textOf, through, thrown, utf8, vectors } from "../../../test/support/index.ts";
import { CHOICES, decode, encode, encodeStream } from "../src/typos/index.ts";
import { KEYMAPS, neighboursOn } from "../src/typos/keymaps.ts";

const { cover, cases } = vectors("fincher");
const shifter = (displacementStrategy, offset, codepointShift) => ({
  displacementStrategy,
  replacementStrategy: "n-shifter",
  charOffset: offset,
  wordOffset: offset,
  codepointShift,
});

it.each(cases)("holds for vector %#", ({ displacement, offset, shift, message, encoded }) => {
  const options = shifter(displacement, offset, shift);
  const { text, warning } = encode(cover, message, options);
  expect(text).toBe(encoded);
  // The last typo of this one is an "e" in place of an "e".
  const isLossy = message === "Hello there";
  expect([decode(cover, encoded, options), warning !== undefined]).toEqual([
    isLossy ? "Hello ther" : message,
    isLossy,
  ]);
});

it("has fincher's defaults, and gives the same text for the same seed", () => {
  const essay = `${cover}\r\n`.repeat(40);
  const { text, seed, typos } = encode(essay, "Meet at sin");
  expect(encode(essay, "Meet at sin", { seed, wordOffset: 38, keymap: "en-US_qwerty" }).text).toBe(
    text,
  );
  expect(decode(essay, `${text}\n`)).toBe("meet at sin");
  expect(typos.map(({ index }) => text[index])).toEqual(typos.map(({ typo }) => typo));
  expect(
    encode(essay, "a", { displacementStrategy: "char-offset", replacementStrategy: "n-shifter" })
      .typos,
  ).toMatchObject([{ index: 130, typo: "h" }]);
  expect([1, 2].map((seed) => encode("meet me", "meet", { seed, wordOffset: 0 }).text))
    .toMatchInlineSnapshot(`
    [
      "KwsY me",
      "KWsy me",
    ]
  `);
});

it("counts code points, and words in any script", () => {
  expect(encode("\u{1f419}\u{1f419}\n\u{1f419}a", "xy", shifter("char-offset", 1, 0)).text).toBe(
    "\u{1f419}x\nya",
  );
  expect(
    encode("it's \u043c\u0438\u0440 e\u0301-a_1 b", "xyz", shifter("word-offset", 1, 0)).text,
  ).toBe("it's x\u0438\u0440 y\u0301-a_1 z");
  expect(encode("a aa a a", "aa", shifter("matching-char-offset", 1, 1)).text).toBe("a ba a b");
});

it("decodes rightly or has warned, and streams however it is cut", async () => {
  const unit = fc.constantFrom("a", "b", "A", " ", "\r\n", "\u00e9", "\u{1f419}");
  const strategy = fc.constantFrom("char-offset", "word-offset", "matching-char-offset");
  await fc.assert(
    fc.asyncProperty(
      fc.string({ unit, minLength: 1, maxLength: 6 }),
      strategy,
      fc.constantFrom(0, 1, 32),
      fc.integer({ min: 1, max: 9 }),
      async (message, where, shift, size) => {
        const long = "ab A\u00e9\r\n\u{1f419}b a ".repeat(60);
        const options = shifter(where, 2, shift);
        const { text, warning } = encode(long, message, options);
        if (!warning) expect(decode(long, text, options)).toBe(message);
        expect(
          textOf(await through(encodeStream(message, options), cut(utf8(long), [size, 50]))),
        ).toBe(text);
      },
    ),
  );
});

it("has no fault exactly if the message comes back, from a text without controls", () => {
  const settings = fc.record({
    displacementStrategy: fc.constantFrom(...CHOICES.displacementStrategy),
    replacementStrategy: fc.constantFrom(...CHOICES.replacementStrategy),
    keymap: fc.constantFrom(...KEYMAPS),
    charOffset: fc.nat(3),
    wordOffset: fc.integer({ min: 1, max: 3 }),
    codepointShift: fc.constantFrom(0, 1, 7, -22, -19, -32, 32),
  });
  const message = fc.string({ unit: fc.constantFrom(..."aAbx "), minLength: 1, maxLength: 5 });
  fc.assert(
    fc.property(settings, message, (options, message) => {
      const long = "ab Ax\r\nb a\n".repeat(60);
      const { text, typos, fault, warning } = encode(long, message, options);
      let back;
      try {
        back = decode(long, text, options);
      } catch {
        back = undefined;
      }
      const expected = options.replacementStrategy === "keymap" ? message.toLowerCase() : message;
      const isSound = back === expected && !typos.some(({ typo }) => /\p{Cc}/u.test(typo));
      expect([!fault, !warning]).toEqual([isSound, isSound && back === message]);
    }),
    { numRuns: 500 },
  );
});

it.each([
  ["Meet", { wordOffset: 0 }, undefined, "lower case"],
  ["meet", { displacementStrategy: "word-offset", wordOffset: 1 }, "unreadable", "own letters"],
  ["me", shifter("matching-char-offset", 0, 0), "unreadable", 'for "e" equals'],
  ["xa", shifter("word-offset", 1, 7), "unprintable", "control character U+007F"],
])("says what becomes of %j (%#)", (message, options, code, words) => {
  const { fault, warning } = encode(cover, message, options);
  expect([fault?.code, warning]).toEqual([code, expect.stringContaining(words)]);
});

it("names a character that the cover lacks, instead of its length", () => {
  const error = thrown(() => encode("a b ".repeat(99), "aBz", { wordOffset: 0 }));
  expect(error).toMatchObject({ index: 2, reason: expect.stringContaining('has no "z"') });
});

it("derives neighbours from the rows", () => {
  const around = (keymap, char) => neighboursOn(keymap).get(char).join("");
  expect(KEYMAPS.map((keymap) => around(keymap, "s"))).toEqual([
    "wWeEaAdDzZxX",
    "wWeEaAdDyYxX",
    "zZeEqQdDwWxX",
  ]);
  expect(around("en-US_qwerty", " ")).toBe("cCvVbBnNmM");
  for (const keymap of KEYMAPS) {
    const message = [...neighboursOn(keymap).keys()].join("");
    const options = { keymap, wordOffset: 0 };
    expect(decode(message, encode(message, message, options).text, options)).toBe(
      message.toLowerCase(),
    );
  }
});

it("says how much fitted, and what else is wrong", () => {
  expect(thrown(() => encode("abcd", "xyz", shifter("char-offset", 1, 0))).message).toContain(
    "2 of the message's 3",
  );
  expect(thrown(() => encode(cover, "a\u00e9"))).toMatchObject({ code: "no-typo", index: 1 });
  expect(thrown(() => encode(cover, "a", shifter("char-offset", 1, -200))).code).toBe("no-typo");
  expect(thrown(() => encode(cover, "")).code).toBe("empty-payload");
  for (const options of [
    { keymap: "dvorak" },
    { seed: -1 },
    { charOffset: 1.5 },
    shifter("word-offset", 0, 1),
  ]) {
    expect(thrown(() => encode(cover, "a", options)).code).toBe("invalid-argument");
  }
  expect(encode(cover, "a", { displacementStrategy: "char-offset" }).warning).toContain(
    "only with",
  );
  expect(thrown(() => decode(cover, cover, { displacementStrategy: "char-offset" })).code).toBe(
    "invalid-argument",
  );
  expect(thrown(() => decode(cover, cover)).code).toBe("no-payload");
  expect(thrown(() => decode(cover, cover.replace("h", "p")))).toMatchObject({
    code: "mismatch",
    index: 1,
  });
  expect(thrown(() => decode(cover, `${cover}x`)).code).toBe("mismatch");
});

it.each([
  ["\n", "\r\n"],
  ["\r\n", "\n"],
])("decodes after line ends have changed (%#)", (before, after) => {
  const lines = `one two${before}`.repeat(9);
  for (const options of [{ wordOffset: 2 }, shifter("word-offset", 3, 1)]) {
    expect(
      decode(lines, encode(lines, "note", options).text.replaceAll(before, after), options),
    ).toBe("note");
  }
});
