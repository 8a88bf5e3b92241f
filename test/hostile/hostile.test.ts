// Every public function ends, with a result or a typed error, on every kind of hostile input.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, expect, it } from "vitest";
import { slowIt } from "../support/effort.ts";
import { root } from "../support/index.ts";
import { faultsOfCommands } from "./commands.mjs";
import { arbitraries, longCases, printed, shortStrings, wrongTypes } from "./source.mjs";
import { TABLE, WITHOUT_INPUT } from "./table.mjs";
import { Watchdog } from "./watchdog.mjs";

const watchdog = new Watchdog();
afterAll(() => watchdog.stop());

async function expectNoFault(recipe, only) {
  const { faults } = await watchdog.attempt(recipe, only);
  if (faults.length > 0) expect.fail(`${printed(recipe)}\n${faults.join("\n")}`);
}

const specifiers = readdirSync(join(root, "packages")).flatMap((folder) => {
  const { name, exports } = JSON.parse(
    readFileSync(join(root, "packages", folder, "package.json")),
  );
  // Loading `register` would hook this process, and it has no exports.
  const paths = Object.keys(exports).filter((path) => !/internal|register|\.json$/.test(path));
  return paths.map((path) => name + path.slice(1));
});

it.each(specifiers)("the table has every export of %s", async (specifier) => {
  const listed = [...Object.keys(TABLE[specifier] ?? {}), ...(WITHOUT_INPUT[specifier] ?? [])];
  const missing = Object.keys(await import(specifier)).filter((name) => !listed.includes(name));
  expect(missing).toEqual([]);
});

it("reports a call that does not end in time", async () => {
  const impatient = new Watchdog(0.01);
  const { faults } = await impatient.attempt({ repeat: { open: "a\u200b" }, count: 1e7 });
  expect(faults).toEqual([expect.stringContaining("did not end")]);
});

slowIt("takes arguments and options of the wrong type", async () => {
  for (const recipe of wrongTypes()) await expectNoFault(recipe);
});

slowIt("takes every short string of awkward units", async () => {
  for (const text of shortStrings(3)) await expectNoFault({ text });
});

slowIt("takes those of four units in the functions that read any text", async () => {
  const readers = / (scan|clean|reveal|cleanValue|detect|trace|watermark) \(row [12]/;
  for (const text of shortStrings(4)) await expectNoFault({ text }, readers);
});

slowIt("takes long repetitions, and deep, wide, shared and cyclic values", async () => {
  for (const recipe of longCases(6000)) await expectNoFault(recipe);
});

const KINDS = arbitraries(2000);

slowIt.each(Object.keys(KINDS))("takes random %s", (kind) =>
  fc.assert(
    fc.asyncProperty(KINDS[kind], (recipe) => expectNoFault(recipe)),
    { numRuns: kind === "repetitions" ? 40 : 200, endOnFailure: true },
  ),
);

slowIt("takes them as files in the commands that walk folders and open archives", () => {
  const recipes = fc.sample(KINDS["damaged documents"], 2000);
  const names = [...shortStrings(1), "\u200b\u200b\u200b\udc80"].map((text) => ({ text }));
  expect(faultsOfCommands([...names, ...recipes])).toEqual([]);
});

// These once took many seconds, or all of the memory.
slowIt.each([
  [
    { repeat: { open: "\udb40", middle: "\u200b", close: "\udc41" }, count: 600_000 },
    "scan clean ",
  ],
  [{ shape: "deep and wide", leaf: "a\u200b\u2060\u200c", count: 150_000 }, "scanValue .row 1"],
  [{ shape: "cyclic", leaf: "a", count: 300_000 }, "serde"],
  [{ packed: "emoji patterns", count: 200_000 }, "unpack"],
  [{ repeat: { open: "\u2066word " }, count: 1_200_000 }, "watermark watermark"],
  [{ repeat: { head: "[", open: "some words\n" }, count: 2_000_000 }, "watermark watermark"],
])("ends on a large case (%#)", (recipe, only) => expectNoFault(recipe, only));
