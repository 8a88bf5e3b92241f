import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { decodeInput, encodingWarnings, fallbackFor, formats, getFormat } from "../src/index.ts";

const hidden = (name, message = "meet at six") => getFormat(name).encode(message);
const FAMILY = "\u{1f469}\u200d\u{1f469}\u200d\u{1f467}";

describe("encodingWarnings", () => {
  it.each([
    ["hangul-fillers", {}, /blanks/],
    ["custom", { scheme: "digits=3164,200B width=8" }, /blanks/],
    ["steganographr", { cover: `ab${FAMILY}cd` }, /splits/],
    ["zero-width-lib", { cover: "e\u0301cole" }, /splits/],
    ["zwc", { cover: `Hi${hidden("zw")}` }, /already holds/],
  ])("warns of %s with %j", (name, options, warning) => {
    expect(encodingWarnings(name, options)).toEqual([expect.stringMatching(warning)]);
  });

  it("has nothing to say about any other format in an ordinary cover", () => {
    const cover = `Lovely weather for all of us today, ${FAMILY}`;
    expect(formats.filter((format) => encodingWarnings(format, { cover }).length > 0)).toEqual([
      getFormat("hangul-fillers"),
    ]);
  });
});

it("suggests a format that takes any bytes, and is as invisible", () => {
  for (const format of formats)
    expect(fallbackFor(format)).toMatchObject({ carries: "bytes", visible: format.visible });
});

describe("decodeInput", () => {
  it.each([
    ["zw", "zwc"],
    ["zwc", "zw"],
    ["zalgo", "zw"],
    ["tags", "sneaky-bits"],
    ["zw", "zalgo-sealed"],
  ])("tells of a cut payload beside one in %s, which is in %s", async (first, second) => {
    const whole = `One ${hidden(first)} and\ntwo `;
    const cut = Array.from(hidden(second, "the second message is longer")).slice(0, -13).join("");
    expect((await decodeInput(whole + cut)).unread).toMatch(/second payload.*line 2, column 5/);
    expect(await decodeInput(`${whole}\u200b`)).not.toHaveProperty("unread");
  });

  it.each(["\u200b\u200c", "\u200d\u2060", "\u2062\u2064", "\u3164\uffa0", "\u{e0100}\u{e0101}"])(
    "reads the bits of a file in either order (%#)",
    async (pair) => {
      const files = [
        gzipSync("Hello"),
        Buffer.from("PK\x03\x04\x14\0\0\0\x08\0\xb9\xbe\x9f\x5d\x85\x11", "latin1"),
      ];
      for (const file of files)
        for (const digits of [[...pair], [...pair].reverse()]) {
          const bits = Array.from(file, (byte) => byte.toString(2).padStart(8, "0")).join("");
          const { payload } = await decodeInput(`Hi ${bits.replace(/./g, (bit) => digits[bit])}`);
          expect(Buffer.from(payload)).toEqual(file);
        }
    },
  );

  it.each(["evapyrate", "zero-width-lib"])(
    "only guesses at %s without its last digit",
    async (name) => {
      for (const message of ["meet at six", "Hello world", "call me tonight"]) {
        const text = hidden(name, message);
        const answers = await Promise.all(
          [text, text.slice(0, -1)].map((each) => decodeInput(each)),
        );
        expect(answers.map(({ certainty }) => certainty)).toEqual(["likely", "guess"]);
      }
    },
  );
});
