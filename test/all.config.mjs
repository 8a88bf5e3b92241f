// Runs the tests of every package in one Vitest, which shares its workers and ends with one summary.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { hosts } from "../packages/common/vitest.config.mjs";
import shared from "../vitest.config.mjs";

const root = join(import.meta.dirname, "..");
const { maxWorkers } = shared.test;

// These files replace modules, or register extensions, which must not reach the next file.
const ISOLATED = { formats: "test/{fast-paths,simd}.test.ts", serde: "test/*.test.ts" };

// Loading the libraries takes longer than most files' quick tests, so those files share them.
const isolate = process.env.LONG === "1";

const project = (folder, test) => ({
  test: { ...shared.test, isolate, root: join(root, folder), ...test },
});

function projectsOf(name) {
  const folder = `packages/${name}`;
  if (name === "common")
    return hosts.map(({ test }) =>
      project(folder, { ...test, name: `common in ${test.name}`, isolate: true }),
    );
  const isolated = ISOLATED[name];
  if (!isolated) return [project(folder, { name })];
  return [
    project(folder, { name, exclude: [...shared.test.exclude, isolated] }),
    project(folder, { name: `${name}, isolated`, include: [isolated], isolate: true }),
  ];
}

export default defineConfig({
  test: {
    root,
    maxWorkers,
    reporters: [process.stdout.isTTY ? "default" : "dot"],
    silent: "passed-only",
    projects: [
      ...readdirSync(join(root, "packages")).flatMap(projectsOf),
      project("test", { name: "integration" }),
    ],
  },
});
