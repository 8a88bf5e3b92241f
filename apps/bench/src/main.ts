// Usage: `npm run bench -- [SUITE...]`
import { cpus } from "node:os";
import { browser } from "./browser.ts";
import { files, startup } from "./cli.ts";
import { base64, codec, short } from "./codec.ts";
import { entryPoints } from "./entry-points.ts";
import { base122, eachFormat, simd, stega } from "./formats.ts";
import type { Row, Suite } from "./measure.ts";
import { reader } from "./reader.ts";
import { messages, scanning } from "./scan.ts";
import { serde } from "./serde.ts";
import { slowInputs } from "./slow-inputs.ts";
import { trees } from "./trees.ts";
import { watermarks } from "./watermark.ts";
import { worstCases } from "./worst-cases.ts";

const SUITES: Record<string, Suite> = {
  startup,
  base64,
  codec,
  short,
  entries: entryPoints,
  browser,
  base122,
  files,
  serde,
  formats: eachFormat,
  simd,
  stega,
  reader,
  scan: scanning,
  messages,
  worst: worstCases,
  slow: slowInputs,
  trees,
  watermark: watermarks,
};

function line({ work, baseline, ratio, target, detail }: Row): string {
  const verdict =
    target === undefined ? "" : `${Number(target.toFixed(3))}${ratio < target ? " MISSED" : ""}`;
  return `| ${[work, baseline, ratio.toFixed(ratio < 0.1 ? 3 : ratio < 10 ? 2 : 0), verdict, detail].join(" | ")} |`;
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
if (!chosen.every((name) => Object.hasOwn(SUITES, name))) {
  console.error(`The suites are: ${Object.keys(SUITES).join(", ")}`);
  process.exit(2);
}
console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model ?? "unknown CPU"}\n`);
console.log("| Work | Baseline | Speed ratio | Target | Measured |\n|---|---|---|---|---|");
for (const name of chosen) for await (const row of SUITES[name]!()) console.log(line(row));
