import { expect, it } from "vitest";
import { RunMap } from "../src/reader/choose/run-map.ts";
import { joined } from "../src/unicode/characters.ts";

const everyOther = (length) =>
  Array.from({ length }, (_, i) => ({ start: 2 * i, end: 2 * i + 1, needs: 0 }));

it.each([0, 1, 4095, 4096, 4097, 10_000])("joins %i spans in order", (count) => {
  const letters = Array.from({ length: count }, (_, i) => String.fromCharCode(0x4e00 + i));
  expect(joined(letters.join(" "), everyOther(count))).toBe(letters.join(""));
});

it.each([1, 2, 7, 8])("keeps a value for each of %i runs", (count) => {
  const runs = everyOther(count);
  const map = new RunMap(runs);
  for (const run of runs.toReversed()) {
    expect(map.get(run)).toBeUndefined();
    map.set(run, run.start);
  }
  expect(runs.map((run) => map.get(run))).toEqual(runs.map(({ start }) => start));
});

it("has no value for a part of a run, or for a run beyond its list", () => {
  const runs = everyOther(3);
  const map = new RunMap(runs);
  for (const run of runs) map.set(run, true);
  expect(map.get({ ...runs[1] })).toBeUndefined();
  expect(map.get({ start: 9, end: 10 })).toBeUndefined();
});
