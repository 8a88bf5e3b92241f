import { defineConfig, mergeConfig } from "vitest/config";
import shared from "../../vitest.config.mjs";

// Python runs the same wrapper whichever code wrote it, so only the long run tries every host.
const slow = process.env.LONG === "1" ? [] : ["test/python.test.ts"];

const without = (name, ...globals) =>
  mergeConfig(shared, {
    test: {
      name,
      exclude: slow,
      env: { ENGINE: "javascript", HIDDEN_GLOBALS: globals.join() },
      setupFiles: ["test/hide-globals.ts"],
    },
  });

// The same tests run as in Node, as in a page with a strict CSP, and as in a bare engine.
export default defineConfig({
  test: {
    projects: [
      mergeConfig(shared, { test: { name: "node", env: { ENGINE: "webassembly" } } }),
      without("page", "WebAssembly", "Buffer"),
      without("engine", "WebAssembly", "Buffer", "TextEncoder", "TextDecoder"),
    ],
  },
});
