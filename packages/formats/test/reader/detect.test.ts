import { zalgoEncode, zalgoSeal } from "@zalgo/common";
import { describe, expect, it } from "vitest";
import { noise, textOf, thrown, utf8 } from "../../../../test/support/index.ts";
import { isDetected } from "../../../../test/support/texts.mjs";
import {
  detect,
  detectByHead,
  detectWithAlternatives,
  formats,
  getFormat,
  readAs,
  recognize,
} from "../../src/index.ts";

const hide = (name, data, options) => getFormat(name).encode(data, options);

describe.each(["zalgo", "zalgo-bare", "zalgo-sealed", "dollcode", "base256"])(
  "%s in a message",
  (name) => {
    it.each([
      ["look: ", ""],
      ['"', '"'],
      ["Hi \u{1f44b}, try this:\n", "\nThanks! \u{1f600}"],
      ["(", "), he said"],
    ])("is found, with the rest as its cover (%#)", (before, after) => {
      for (const message of ["meet at six", "hello", "A longer one, with 2 lines\nand {signs}."]) {
        const text = before + hide(name, message) + after;
        const expected = { format: getFormat(name), payload: utf8(message), cover: before + after };
        expect([detect(text), readAs(getFormat(name), text)]).toEqual([expected, expected]);
      }
    });
  },
);

it.each(["\u0360", "\u20dd", "\u200b", "x", " ", "\n"])(
  "refuses a cluster with something foreign in it (%#)",
  (foreign) => {
    for (const cluster of [zalgoEncode, zalgoSeal].map((encode) =>
      encode("the word is under the old mat"),
    )) {
      for (const before of ["", "look: "]) {
        const error = thrown(() =>
          detect(before + cluster.slice(0, 12) + foreign + cluster.slice(12)),
        );
        expect(error).toMatchObject({
          index: before.length + 12,
          message: expect.stringContaining("read as zalgo"),
        });
      }
    }
  },
);

it.each([
  "Just words.",
  "E\u0301 verdade",
  "Ela disse: E\u0301 verdade",
  "So good \u{1f600}\u{1f600}\u{1f602} \u{1f389}",
  "\u{1f600} hello",
  "\u258c\u258c\u2596 a bar chart",
  "H\u0332\u0305E\u0332\u0305Y\u0332\u0305",
])("finds nothing in an honest message (%#)", (text) => {
  expect(recognize(text)).toEqual([]);
  expect(() => detect(text)).toThrow(/no known payload|read as zalgo/);
});

it("counts the invisible characters of an unknown tool, and names no format", () => {
  const digits = Array.from(noise(90), (byte) => "\u200b\u200c\u200d\u2060\ufeff"[byte % 5]).join(
    "",
  );
  expect(thrown(() => detect(`Hello\u200b\u200b\u200b\u200b${digits} there`))).toMatchObject({
    code: "no-payload",
    index: 5,
    reason: "The text holds no known payload: it has 94 invisible characters, in no known format",
  });
});

it.each(["zwc", "vercel-stega", "stega-toolkit"])(
  "names %s when it is cut short, since its frame is there",
  (name) => {
    const whole = hide(name, '{"id":"meet at six"}');
    expect(thrown(() => detect(`a${whole.slice(0, -11)}`)).reason).toContain(`(read as ${name})`);
  },
);

it("gives no part of a text in which one payload of several is damaged", () => {
  const text = `a${hide("zw", "the first part")} b${hide("zw", "the second part").slice(0, -3)}`;
  expect(thrown(() => detect(text)).code).toBe("truncated");
});

it("accepts a name in any case, and the short names of the zalgo formats", () => {
  const names = ["ZWC", "Sealed", "bare"].map((name) => getFormat(name).name);
  expect(names).toEqual(["zwc", "zalgo-sealed", "zalgo-bare"]);
});

it.each(formats.filter(({ carries, name }) => carries !== "json" && name !== "snow"))(
  "decodes an empty payload in $name if that is named",
  (format) => expect(textOf(readAs(format, format.encode("")).payload)).toBe(""),
);

it.each(formats.filter(isDetected))("detects $name from the start of a long text", (format) => {
  const text = format.encode(JSON.stringify(Array.from(noise(9000)).join(" and then ")));
  expect(
    detectByHead(
      text
        .slice(0, 20_000)
        .toWellFormed()
        .replace(/\ufffd$/, ""),
    ),
  ).toBe(format);
});

it.each(["zw", "sneaky-bits", "tolgee", "zwsp-steg", "zero-width-lib", "hiddencoder", "dollcode"])(
  "joins a short second payload in %s to the first",
  (name) => {
    const text = `a ${hide(name, "meet me at the gate at ")} b ${hide(name, "6p")} c`;
    expect(textOf(detect(text).payload)).toBe("meet me at the gate at 6p");
  },
);

it("keeps the established reading, and gives a close second beside it", () => {
  const readings = detectWithAlternatives(hide("hiddencoder", "313507"));
  expect(readings.map(({ format, payload }) => [format.name, textOf(payload)])).toEqual([
    ["selectors", "CACE@G"],
    ["hiddencoder", "313507"],
  ]);
  expect(detectWithAlternatives(hide("selectors", "meet at six"))).toHaveLength(1);
});
