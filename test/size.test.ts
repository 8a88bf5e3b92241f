// What an import costs a page: minified and gzipped, in bytes.
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "vite";
import { expect, it } from "vitest";

it.each([
  ["zalgoEncode", "@zalgo/common", 3500],
  ["clean", "@zalgo/formats/vercel-stega", 1200],
  ["scan", "@zalgo/scan", 48_000],
])("%s from %s stays under %i bytes", async (name, from, budget) => {
  const entry = join(import.meta.dirname, "entry.js");
  const source = `import { ${name} } from "${from}"; globalThis.kept = ${name};`;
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
    build: { write: false, rolldownOptions: { input: entry } },
  });
  const size = gzipSync(output.map(({ code }) => code).join("")).length;
  console.log(`${name} from ${from}: ${size} bytes`);
  expect(size).toBeLessThan(budget);
});
