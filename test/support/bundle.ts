import { join } from "node:path";
import { build } from "vite";
import { allVectors } from "../portable/vector-files.js";

/** Bundles a module for browsers, as a script. Its imports are resolved from the folder `test`. */
export async function bundle(source) {
  const entry = join(import.meta.dirname, "../entry.js");
  const { output } = await build({
    configFile: false,
    logLevel: "silent",
    plugins: [
      {
        name: "entry",
        resolveId: (id) => (id === entry ? id : null),
        load: (id) => (id === entry ? source : null),
      },
    ],
    build: { write: false, rolldownOptions: { input: entry, output: { format: "iife" } } },
  });
  return output.map(({ code }) => code).join("");
}

/** Returns a script that defines the global function `checkVectors`, which resolves to a report. */
export const bundleChecks = () =>
  bundle(`import { checkVectors } from "./portable/checks.js";
globalThis.checkVectors = () => checkVectors(${JSON.stringify(allVectors())});`);
