// Seeded trials of what the reader makes of noise, of damage and of short words.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { detect, detectWithAlternatives, formats } from "@zalgo/formats";
import { describe, expect, it } from "vitest";
import { sampleOf, slowIt } from "../../../test/support/effort.ts";
import { root, textOf } from "../../../test/support/index.ts";
import { generator, isDetected, isInvisible, payloadFor } from "../../../test/support/texts.mjs";
import { clean, scan } from "../src/index.ts";

function outcome(text, read = detect) {
  try {
    return read(text);
  } catch (error) {
    return error;
  }
}

const COVER =
  "The committee met on Tuesday at 10 (in room 4) to discuss the new library, and all agreed.";
const ZERO_WIDTH = [
  ..."\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u202d\u2060\u2061\u2062\u2063\u2064\ufeff",
];
const ANY = [
  ...ZERO_WIDTH,
  ..."\u00ad\u034f\u180e\u202e\u2066\u2069\u3164\uffa0\ufe00\ufe0f\u{e0041}\u{e0065}\u{e0158}\u{e0164}",
];

describe.each([
  ["zero-width characters", ZERO_WIDTH],
  ["the four most common", [..."\u200b\u200c\u200d\ufeff"]],
  ["any invisible characters", ANY],
])("noise in %s", (_, pool) => {
  slowIt.each([
    ["in one piece", 8, 1],
    ["in a few pieces", 16, 4],
    ["scattered", 16, Infinity],
  ])("%s is hardly ever a payload, and is always removed", (_, shortest, pieces) => {
    const random = generator();
    const [invented, left] = [[], []];
    const rounds = 2000;
    for (let round = 0; round < rounds; round++) {
      const rest = [...pool];
      const chars = Array.from(
        { length: Math.min(pool.length, 3 + random(4)) },
        () => rest.splice(random(rest.length), 1)[0],
      );
      const count = shortest + random(64);
      const places = Array.from(
        { length: Math.min(pieces, count) },
        () => 1 + random(COVER.length - 1),
      );
      const parts = [...COVER];
      for (let i = 0; i < count; i++)
        parts[places[i % places.length]] += chars[random(chars.length)];
      const text = parts.join("");
      if (scan(text).some(({ payload }) => payload)) invented.push(escape(text));
      if (clean(text) !== COVER) left.push(escape(text));
    }
    expect(left.slice(0, 3)).toEqual([]);
    expect(invented.length, invented.slice(0, 3).join("\n")).toBeLessThanOrEqual(rounds / 1000);
  });
});

// To try another list: WORDS=file pnpm --filter @zalgo/scan test
const WORDS = readFileSync(process.env.WORDS ?? join(root, "test/samples/words.txt"), "utf8").match(
  /[A-Za-z]+/g,
);
// A single word is too short to tell a later format from the established one that it resembles.
const FIRST_RELEASE = JSON.parse(readFileSync(join(root, "test/released/c79a5c1/stored.json")));
const established = formats.filter(
  (format) => isDetected(format) && FIRST_RELEASE.texts.some(({ name }) => name === format.name),
);

it.each(established)("every English word comes back from $name", (format) => {
  const lost = WORDS.slice(0, sampleOf(WORDS.length)).filter((word) => {
    const found = outcome(
      format.encode(payloadFor(format, word), format.visible ? {} : { cover: "Hi there." }),
    );
    const isRight = found.format === format && textOf(found.payload) === payloadFor(format, word);
    return !isRight;
  });
  expect(WORDS.length).toBeGreaterThan(400);
  expect(lost).toEqual([]);
});

slowIt.each(formats.filter(isInvisible))(
  "$name that is cut, or has lost a digit, is no other format",
  (format) => {
    const random = generator();
    const mistaken = [];
    for (let round = 0; round < 300; round++) {
      const message = Array.from({ length: 4 + random(5) }, () => WORDS[random(WORDS.length)]).join(
        " ",
      );
      const digits = [
        ...format.encode(payloadFor(format, message), { cover: "a b" }).replace(/[ab ]/g, ""),
      ];
      // The first few digits of one format are a whole, short payload of another.
      const at = Math.floor(digits.length / 4) + random((3 * digits.length) / 4);
      for (const damaged of [digits.slice(0, at), digits.toSpliced(random(digits.length), 1)]) {
        const text = `See here.${damaged.join("")}`;
        // An answer that lists the right format as an alternative is not silently wrong.
        const names = [
          [outcome(text, detectWithAlternatives)].flat().map((reading) => reading.format?.name),
          ...scan(text).map((found) =>
            [found, ...(found.alternatives ?? [])].map((each) => each.format),
          ),
        ].map((all) => (all.includes(format.name) ? format.name : all[0]));
        const others = names.filter((name) => name && name !== format.name);
        // One spare digit is also a valid prefix or suffix. damage.test.ts measures what that costs.
        const { scheme = "" } = outcome(text);
        if (others.length > 0 && !/ (pre|suf)fix=\w+( |$)/.test(scheme))
          mistaken.push(`${others} ${damaged.length}/${digits.length} ${message} (${scheme})`);
      }
    }
    expect(mistaken).toEqual([]);
  },
);
