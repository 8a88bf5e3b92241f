// What an import costs a page: minified and gzipped, in bytes.
import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { bundle } from "./support/bundle.ts";

it.each([
  ["zalgoEncode", "@zalgo/common", 3500],
  ["clean", "@zalgo/formats/vercel-stega", 1200],
  ["scan", "@zalgo/scan", 53_000],
])("%s from %s stays under %i bytes", async (name, from, budget) => {
  const code = await bundle(`import { ${name} } from "${from}"; globalThis.kept = ${name};`);
  const size = gzipSync(code).length;
  console.log(`${name} from ${from}: ${size} bytes`);
  expect(size).toBeLessThan(budget);
});

it("loads nothing for files with the main entry of @zalgo/scan", async () => {
  const code = await bundle('import * as all from "@zalgo/scan"; globalThis.kept = all;');
  expect(code).not.toMatch(/fcharset|gb18030|IEND|postal-mime/);
});
