import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { root } from "../support/index.ts";
import { emptyProject, sh } from "./support.ts";

const runtimes = emptyProject();
const bin = join(runtimes, "node_modules/.bin");
const node20 = join(runtimes, "node_modules/node20/bin/node");
const node24 = join(runtimes, "node_modules/node24/bin/node");

beforeAll(
  () => void sh(runtimes, "npm install node20@npm:node@20.19.0 node24@npm:node@24 bun@1 deno@2"),
);

it.each([
  ["Node 20.19", node20],
  ["Node 20.19, jitless", `${node20} --jitless`],
  ["Node 24", node24],
  ["Bun", `${bin}/bun`],
  [
    "Deno",
    `DENO_NO_UPDATE_CHECK=1 ${bin}/deno run --no-config --node-modules-dir=manual --allow-read --allow-env`,
  ],
])("the vectors hold on %s", (_, runtime) => {
  const report = JSON.parse(sh(join(root, "test"), `${runtime} portable/run.js`));
  expect(report.failures).toEqual([]);
  expect(report.checked).toBeGreaterThan(100);
});

it.each([node20, node24])("the binary runs on the oldest and the newest Node (%#)", (node) => {
  const expand = `${node} packages/cli/dist/zalgo.cjs expand examples/vite-macro/src/main.ts`;
  expect(sh(root, `${expand} 2>&1`)).toMatch(/^(?![^]*Warning)[^]*\(x \+ y\)/);
});

it("the macro runs with no bundler on Node 24, in TypeScript", () => {
  const example = join(root, "examples/vite-macro");
  expect(sh(example, `${node24} --import @zalgo/embed/register src/main.ts`)).toBe("42 6\n");
});
