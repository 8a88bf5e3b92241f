// The rule for direction controls, against a real implementation of the bidi algorithm.
import bidiFactory from "bidi-js";
import fc from "fast-check";
import { expect, it } from "vitest";
import { sampleOf } from "../../../test/support/effort.ts";
import { scan } from "../src/index.ts";

const bidi = bidiFactory();
const CONTROLS = [..."\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069"];

/** Returns the display position of each Latin letter and digit of a line. */
function positionsIn(line) {
  const order = bidi.getReorderedIndices(line, bidi.getEmbeddingLevels(line, "ltr"));
  return [...line].flatMap((char, index) => (/[a-z\d]/.test(char) ? [order.indexOf(index)] : []));
}

function isReordered(line) {
  const [shown, plain] = [line, line.replace(/[\u202a-\u202e\u2066-\u2069]/g, "")].map(positionsIn);
  return shown.some((position, i) => position < shown[i - 1] && plain[i] > plain[i - 1]);
}

it.each(["", " \u0645", " \u05d0"])(
  "finds just the lines whose words or digits move (%#)",
  (ending) => {
    const parts = [
      "alice",
      "bob",
      "100",
      "2.5",
      " ",
      " ",
      " (",
      ") ",
      "-",
      ", ",
      "$",
      "!",
      ...CONTROLS,
    ];
    const seen = new Set();
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...parts), { maxLength: 14, size: "max" }), (middle) => {
        const line = `please pay ${middle.join("").replace(/(?<=\p{DI}{2})\p{DI}/gu, "")}${ending}`;
        // Nine open controls are always reported, even if they reorder nothing.
        fc.pre(line.replace(/\P{DI}/gu, "").length < 9);
        seen.add(isReordered(line));
        const kinds = scan(line).map(({ kind }) => kind);
        expect(kinds.includes("bidi"), escape(line)).toBe(isReordered(line));
      }),
      { numRuns: sampleOf(5000) },
    );
    expect(seen.size).toBe(2);
  },
);

it.each([
  "pay \u200f100 - 20 now",
  "pay \u2067alice \u0645 bob\u2069 today",
  `/* note \u2067 */ return; // ${"\u05d0".repeat(40)}`,
  `${"\u05d0".repeat(40)} pay \u202e001\u202c`,
])("finds what a mark or a few right-to-left letters would excuse (%#)", (line) => {
  expect(scan(line)).toMatchObject([{ kind: "bidi" }]);
});

it.each([
  ['"short": "d\u200f/M\u200f/y",', []],
  ['"other": "TB\u200f{0}"', []],
  ["format('\u200f#,##0.00\u00a0\u00a4;\u200f-#,##0.00\u00a0\u00a4')", []],
  ['total = "#\u200f" + 100 - 1;', ["bidi"]],
  ['note = "{0}\u200f 100 - 1";', ["bidi"]],
])("leaves a locale's pattern alone, but no sum beside it (%#)", (line, kinds) => {
  expect(scan(line).map(({ kind }) => kind)).toEqual(kinds);
});
