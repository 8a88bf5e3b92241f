import { defineConfig, mergeConfig } from "vitest/config";
import shared from "../../vitest.config.mjs";

const on = (engine, setupFiles, exclude = []) =>
  mergeConfig(shared, { test: { name: engine, exclude, env: { ENGINE: engine }, setupFiles } });

// Python runs the same wrapper whichever kernel wrote it, so only the long run tries both.
const slowOnBoth = process.env.LONG === "1" ? [] : ["test/python.test.ts"];

// The same tests run on both kernels.
export default defineConfig({
  test: {
    projects: [on("webassembly", []), on("javascript", ["test/forbid-webassembly.ts"], slowOnBoth)],
  },
});
