// Without options, `clean` and `scan` take shortcuts. Options that change nothing turn them off.
import { getFormat } from "@zalgo/formats";
import { expect, it } from "vitest";
import { sampleOf } from "../../../test/support/effort.ts";
import { generator, texts, WRITING } from "../../../test/support/texts.mjs";
import { clean, scan } from "../src/index.ts";

it("cleans a message as the general path does", () => {
  const random = generator();
  const { pick, message, surroundings } = texts(random);
  const tags = () => getFormat("tags").encode(message(2).slice(0, 1 + random(6)));
  const parts = [
    tags,
    tags,
    () => message(2),
    () => pick(WRITING),
    surroundings,
    () => pick([..."\u0301\xad\u00e9\n\u{e007f}\u{1f3f4}"]),
  ];
  for (let round = 0; round < sampleOf(20_000); round++) {
    const text = Array.from({ length: 1 + random(4) }, () => pick(parts)()).join("");
    expect(escape(clean(text)), escape(text)).toBe(escape(clean(text, {})));
  }
});

it("finds the same extent if it keeps only the outline of a finding", () => {
  const text = `${"a\u200b".repeat(70_000)} and ${"x".repeat(300)}${"b\u2060".repeat(2000)}`;
  expect(scan(text)).toHaveLength(2);
  expect(scan(text)).toEqual(scan(text, { allow: [] }));
});
