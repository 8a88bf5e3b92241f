// A text can be crafted so that each removal makes a new finding.
import { expect, it } from "vitest";
import { roundsOf } from "../src/edits.ts";
import { liveCleaner } from "../src/files/index.ts";
import { clean, cleanStream, scan } from "../src/index.ts";
import { hitsIn } from "../src/scan.ts";

const nested = (depth, open, middle, close) => open.repeat(depth) + middle + close.repeat(depth);

it.each([
  ["surrogates", { strict: true }, "\udb40", "\u200b", "\udc41"],
  ["citations", { also: ["citations"] }, "\ue200cite\ue202a ", "", " b\ue201"],
  ["the names of citations", { also: ["citations"] }, "\ue200ci", "", "te\ue201"],
  ["references", { strict: true, also: ["escaped"] }, "&#x2", "&#x200b;", "00b;"],
])("leaves nothing of nested %s, after a few rounds", (_, options, ...parts) => {
  const text = `One ${nested(300, ...parts)} two`;
  expect([...roundsOf(text, (each) => hitsIn(each, options))].length).toBeLessThanOrEqual(10);
  expect(clean(text, options)).toMatch(/^One .* two$/s);
  expect(scan(clean(text, options), options)).toEqual([]);
});

it("removes nested citations whole, in a stream too", async () => {
  const [text, options] = [
    `One ${nested(10, "\ue200cite\ue202a\n", "", " b\ue201")}two`,
    { also: ["citations"] },
  ];
  let streamed = "";
  for await (const piece of ReadableStream.from(text).pipeThrough(cleanStream(options)))
    streamed += piece;
  expect([clean(text, options), streamed]).toEqual(["One two", "One two"]);
});

it("does not join invalid bytes into a hidden character", () => {
  const bytes = Buffer.from("a \xe2\x80\xe2\x80\x8b\x8b b", "latin1");
  const cleaner = liveCleaner(bytes.subarray(0, 2), { strict: true });
  const cleaned = Buffer.concat([Buffer.from(cleaner.write(bytes)), cleaner.end()]);
  expect(cleaned.toString("latin1")).toBe("a \xe2\x80\xef\xbf\xbd\x8b b");
});

it("keeps a whole character next to a lone surrogate", () => {
  expect(clean("\u{1f600}\u200b\udc41", { strict: true })).toBe("\u{1f600}\udc41");
});
