// `npm run test:mutants -- FILE...` changes the given source files in many small ways, and lists the
// changes that no test notices. The files must be in one package.
import { existsSync, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { build, root } from "./workspace.mjs";

const paths = process.argv.slice(2).map((path) => resolve(process.env.INIT_CWD ?? ".", path));
const packages = new Set(paths.map((path) => relative(root, path).split(sep, 2).join(sep)));
const [name = ""] = packages;
if (packages.size !== 1 || !name.startsWith(`packages${sep}`) || !paths.every(existsSync)) {
  console.error("Name source files or folders of one package, such as packages/serde/src/json.ts.");
  process.exit(2);
}

build();
// A package's Vitest config may read this, to leave out what is slow.
process.env.MUTANTS = "1";
process.chdir(join(root, name));
const mutate = paths
  .map((path) => relative(".", statSync(path).isDirectory() ? join(path, "**/*.ts") : path))
  .map((path) => path.replaceAll(sep, "/"));
// The sweeps would take ten seconds for each mutant, so the reader gets only its fixed cases.
const isReader = mutate.every((path) => path.startsWith("src/reader/"));

const { Stryker } = await import("@stryker-mutator/core");
await new Stryker({
  mutate: [...mutate, "!**/*.generated.ts"],
  ...(isReader && { testFiles: ["test/reader/*.test.ts"] }),
  testRunner: "vitest",
  plugins: ["@stryker-mutator/vitest-runner", join(root, "scripts/ignore-messages.mjs")],
  ignorers: ["messages"],
  // The tests import helpers from outside the package, which a sandbox would lack.
  inPlace: true,
  disableTypeChecks: false,
  ignorePatterns: ["dist"],
  reporters: ["clear-text", "progress"],
  clearTextReporter: { logTests: false, reportTests: false },
  // A second run tries only the mutants that the changes since the first could affect.
  incremental: true,
  incrementalFile: "node_modules/.cache/stryker.json",
}).runMutationTest();
