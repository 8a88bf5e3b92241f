import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { bundle, bundleChecks } from "../support/bundle.ts";
import { available, root, vectors } from "../support/index.ts";
import { emptyProject, sh } from "./support.ts";

const runtimes = emptyProject();
const bin = join(runtimes, "node_modules/.bin");
const node20 = join(runtimes, "node_modules/node20/bin/node");
const node24 = join(runtimes, "node_modules/node24/bin/node");

const RUNTIMES = `node20@npm:node@20.19.0 node24@npm:node@24 bun@1 deno@2 workerd@1 jest@30
  jest-environment-jsdom@30 hermes-engine-cli@0.12 @react-native/babel-preset@0.89 @babel/core@7`;
const write = (name, text) => writeFileSync(join(runtimes, name), text);

beforeAll(async () => {
  sh(runtimes, `npm install ${RUNTIMES.replace(/\s+/g, " ")}`);
  write("checks.cjs", await bundleChecks());
});

function expectToHold(output, features) {
  const report = JSON.parse(/^\{.*/m.exec(output)[0]);
  expect(report).toMatchObject({ failures: [], ...features });
  expect(report.checked).toBeGreaterThan(500);
}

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
  expectToHold(sh(join(root, "test"), `${runtime} portable/run.js`), { hasStreams: true });
});

it.each([
  ["with", ["nodejs_compat"], "function"],
  ["without", [], "undefined"],
])("the vectors hold on workerd, %s nodejs_compat", (_, flags, typeOfBuffer) => {
  write(
    "worker.js",
    `import "checks.js";
export default {
  async test() {
    console.log(JSON.stringify({ ...(await checkVectors()), typeOfBuffer: typeof Buffer }));
  },
};`,
  );
  write(
    "config.capnp",
    `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [(name = "main", worker = (
  modules = [
    (name = "worker.js", esModule = embed "worker.js"),
    (name = "checks.js", esModule = embed "checks.cjs"),
  ],
  compatibilityDate = "2026-01-01",
  compatibilityFlags = ${JSON.stringify(flags)},
))]);`,
  );
  expectToHold(sh(runtimes, `${bin}/workerd test config.capnp`), {
    hasStreams: true,
    typeOfBuffer,
  });
});

it.runIf(available("QuickJS", !spawnSync("qjs", ["--quit"]).error))(
  "the vectors hold on QuickJS",
  () => {
    write(
      "quickjs.js",
      `import "./checks.cjs";
print(JSON.stringify({ ...(await checkVectors()), typeOfEncoder: typeof TextEncoder }));`,
    );
    expectToHold(sh(runtimes, "qjs --module quickjs.js"), { typeOfEncoder: "undefined" });
  },
);

it("the codec and JSON hold on Hermes, compiled by React Native's Babel preset", async () => {
  const data = JSON.stringify({ zalgo: vectors("zalgo"), "zalgo-sealed": vectors("zalgo-sealed") });
  write(
    "app.js",
    await bundle(`import { corePairs, reportOn } from "./portable/core-checks.js";
print(JSON.stringify(reportOn(corePairs(${data}))));`),
  );
  // The preset's usual profile keeps classes for a newer Hermes, which npm does not have.
  write(
    "compile.cjs",
    `const options = { enableBabelRuntime: false, unstable_transformProfile: "default" };
const presets = [["@react-native/babel-preset", options]];
process.stdout.write(require("@babel/core").transformFileSync("app.js", { presets }).code);`,
  );
  const hermes = "node_modules/hermes-engine-cli/linux64-bin/hermes";
  const output = sh(runtimes, `${node24} compile.cjs > compiled.js && ${hermes} -w compiled.js`);
  expect(JSON.parse(output)).toEqual({ checked: expect.toSatisfy((n) => n > 100), failures: [] });
});

it("the vectors hold in Jest with jsdom", () => {
  write(
    "jsdom.test.cjs",
    `require("./checks.cjs");
test("vectors", async () => {
  const report = { ...(await checkVectors()), typeOfWindow: typeof window };
  process.stdout.write(JSON.stringify(report) + "\\n");
}, 600_000);`,
  );
  const jest = `${process.execPath} node_modules/jest/bin/jest.js --env=jsdom --transform={}`;
  expectToHold(sh(runtimes, jest), { typeOfWindow: "object" });
});

it.each([node20, node24])("the binary runs on the oldest and the newest Node (%#)", (node) => {
  const expand = `${node} packages/cli/dist/zalgo.cjs expand examples/vite-macro/src/main.ts`;
  expect(sh(root, `${expand} 2>&1`)).toMatch(/^(?![^]*Warning)[^]*\(x \+ y\)/);
});

it("the macro runs with no bundler on Node 24, in TypeScript", () => {
  const example = join(root, "examples/vite-macro");
  expect(sh(example, `${node24} --import @zalgo/embed/register src/main.ts`)).toBe("42 6\n");
});
