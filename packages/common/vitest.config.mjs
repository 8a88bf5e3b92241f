import { defineConfig, mergeConfig } from "vitest/config";
import shared from "../../vitest.config.mjs";

const without = (name, ...globals) =>
  mergeConfig(shared, {
    test: {
      name,
      exclude: ["test/paths.test.ts"],
      env: { ENGINE: "javascript", HIDDEN_GLOBALS: globals.join() },
      setupFiles: ["test/hide-globals.ts"],
    },
  });

// Each mutant runs the tests again, so mutation testing uses one host, and no other program.
const forMutants = { test: { exclude: ["test/{python,files}.test.ts"], isolate: false } };
const node = mergeConfig(shared, { test: { name: "node", env: { ENGINE: "webassembly" } } });

/** The same tests run as in Node, as in a page with a strict CSP, and as in a bare engine. */
export const hosts = [
  node,
  without("page", "WebAssembly", "Buffer"),
  without("engine", "WebAssembly", "Buffer", "TextEncoder", "TextDecoder"),
];

export default process.env.MUTANTS
  ? mergeConfig(node, forMutants)
  : defineConfig({ test: { projects: hosts } });
