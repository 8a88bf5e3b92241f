import { defineConfig } from "rolldown";
import manifest from "./package.json" with { type: "json" };

// The binary is bundled, as CommonJS, for its start-up time: loading the libraries as separate ES
// modules takes twice as long as starting Node. Each command stays a chunk of its own.
export default defineConfig({
  input: { zalgo: "src/bin.ts" },
  platform: "node",
  external: Object.keys(manifest.dependencies),
  output: {
    format: "cjs",
    cleanDir: true,
    strict: true,
    entryFileNames: "[name].cjs",
    chunkFileNames: "[name].cjs",
  },
});
