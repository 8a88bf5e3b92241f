import { cpSync, readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "rolldown";
import manifest from "./package.json" with { type: "json" };

/** Returns the licence of each third-party package that has code in a chunk. */
function licencesIn({ moduleIds }) {
  const packages = moduleIds
    .map((id) => /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id.replaceAll("\\", "/")))
    .filter((match) => match !== null);
  return Array.from(new Map(packages), ([folder, name]) => {
    const file = readdirSync(folder).find((each) => each.startsWith("LICENSE"));
    return `/* Includes ${name}.\n\n${readFileSync(`${folder}/${file}`, "utf8")}*/`;
  }).join("\n");
}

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
    // The minifier would otherwise turn our escapes into the invisible characters themselves.
    minify: { codegen: { asciiOnly: true } },
    entryFileNames: "[name].cjs",
    chunkFileNames: "[name].cjs",
    postFooter: licencesIn,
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
  bundle({ worker: "src/scanning/reading/worker.ts" }, [lazyCipher]),
]);
