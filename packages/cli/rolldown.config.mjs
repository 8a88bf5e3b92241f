import { cpSync, readFileSync } from "node:fs";
import { defineConfig } from "rolldown";
import manifest from "./package.json" with { type: "json" };

/** The third-party packages in each chunk, whose licences must be included. */
const BUNDLED = {
  zalgo: ["commander"],
  cipher: ["ciphers", "hashes"].map((name) => `@zalgo/formats/node_modules/@noble/${name}`),
};

const licences = (paths) =>
  paths
    .map(
      (path) =>
        `/* Includes ${path.split("node_modules/").at(-1)}.\n\n${readFileSync(`node_modules/${path}/LICENSE`, "utf8")}*/`,
    )
    .join("\n");

const CIPHER = "node_modules/@zalgo/formats/dist/formats/stegcloak/cipher.js";

// StegCloak's ciphers build their tables at load time, so they are in a separate chunk that is
// loaded on first use.
const lazyCipher = {
  name: "lazy-cipher",
  resolveId: (id, importer) =>
    id === "./cipher.js" && importer.includes("stegcloak") ? "\0cipher" : null,
  load: (id) =>
    id === "\0cipher"
      ? ["encrypt", "decrypt"]
          .map(
            (name) =>
              `export const ${name} = (...args) => module.require("./cipher.cjs").${name}(...args);`,
          )
          .join("\n")
      : null,
};

// The CLI is bundled as CommonJS to start faster: loading the libraries and commander as separate
// modules takes twice as long as starting Node. Each command is a separate chunk.
const bundle = (input, plugins, cleanDir = false) => ({
  input,
  platform: "node",
  external: Object.keys(manifest.dependencies),
  plugins,
  output: {
    format: "cjs",
    cleanDir,
    strict: true,
    minify: true,
    entryFileNames: "[name].cjs",
    chunkFileNames: "[name].cjs",
    postFooter: ({ name }) => licences(BUNDLED[name] ?? []),
  },
});

const assets = {
  name: "assets",
  writeBundle() {
    cpSync("node_modules/@zalgo/playground/dist", "dist/playground", { recursive: true });
    cpSync("config.schema.json", "dist/config.schema.json");
  },
};

// The entries are bundled separately, because a shared chunk would be one more file to load at
// startup.
export default defineConfig([
  bundle({ zalgo: "src/bin.ts" }, [lazyCipher, assets], true),
  bundle({ cipher: CIPHER }, []),
  bundle({ worker: "src/scanning/worker.ts" }, [lazyCipher]),
]);
