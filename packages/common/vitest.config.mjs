import { defineConfig, mergeConfig } from "vitest/config";
import shared from "../../vitest.config.mjs";

const on = (engine, setupFiles) =>
  mergeConfig(shared, { test: { name: engine, env: { ENGINE: engine }, setupFiles } });

// The same tests on both kernels.
export default defineConfig({
  test: { projects: [on("webassembly", []), on("javascript", ["test/forbid-webassembly.ts"])] },
});
