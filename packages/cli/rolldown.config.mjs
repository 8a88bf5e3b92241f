import { cpSync, readFileSync } from "node:fs";
import { defineConfig } from "rolldown";
import manifest from "./package.json" with { type: "json" };

const commanderLicence = readFileSync("node_modules/commander/LICENSE", "utf8");

// The binary is bundled, as CommonJS, for its start-up time: loading our libraries and commander as
// separate modules takes twice as long as starting Node. Each command stays a chunk of its own.
export default defineConfig({
  input: { zalgo: "src/bin.ts" },
  platform: "node",
  external: Object.keys(manifest.dependencies),
  plugins: [
    {
      name: "playground",
      writeBundle: () =>
        cpSync("node_modules/@zalgo/playground/dist", "dist/playground", { recursive: true }),
    },
  ],
  output: {
    format: "cjs",
    cleanDir: true,
    strict: true,
    minify: true,
    entryFileNames: "[name].cjs",
    chunkFileNames: "[name].cjs",
    postFooter: ({ isEntry }) => (isEntry ? `/* Includes commander.\n\n${commanderLicence}*/` : ""),
  },
});
