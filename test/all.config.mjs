// Runs the tests of every package in one Vitest, which shares its workers and ends with one summary.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { hosts } from "../packages/common/vitest.config.mjs";
import shared from "../vitest.config.mjs";

const root = join(import.meta.dirname, "..");
const { maxWorkers } = shared.test;

// Loading the libraries and warming them up takes longer than most files' tests, so files share them.
// The tests of these packages replace modules or globals, which must not reach the next file.
const ISOLATED = ["packages/common", "packages/formats", "packages/serde"];

const project = (folder, name, { test } = shared) => ({
  test: { ...test, name, root: join(root, folder), isolate: ISOLATED.includes(folder) },
});

const others = readdirSync(join(root, "packages")).filter((name) => name !== "common");

export default defineConfig({
  test: {
    root,
    maxWorkers,
    reporters: [process.stdout.isTTY ? "default" : "dot"],
    silent: "passed-only",
    projects: [
      ...hosts.map((host) => project("packages/common", `common in ${host.test.name}`, host)),
      ...others.map((name) => project(`packages/${name}`, name)),
      project("test", "integration"),
    ],
  },
});
