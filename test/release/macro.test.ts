// The macro in the heavy tools. Each case runs what the real tool has built.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { dirname, join } from "node:path";
import { zalgoSeal } from "@zalgo/common";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { launch } from "../support/browser.ts";
import { root } from "../support/index.ts";
import { emptyProject, env, sh, tool } from "./support.ts";

const TOOLS = `vite@8 vue@3 @vitejs/plugin-vue@6 svelte@5 @sveltejs/vite-plugin-svelte@7 next@16 react@19
  react-dom@19 tsx@4 bun@1 jest@30 @babel/core@7 @babel/preset-env@7 @babel/preset-typescript@7 rollup@4
  @rollup/plugin-typescript@12 tslib@2 typescript@5 webpack@5 vue-loader@17 superjson@2 node24@npm:node@24`;

const tools = emptyProject();
const bin = (name) => join(tools, "node_modules/.bin", name);
const NODES = {
  "Node 20": process.execPath,
  "Node 24": join(tools, "node_modules/node24/bin/node"),
};

beforeAll(() => {
  for (const name of ["carriers", "common", "embed", "formats", "scan", "serde"])
    tool(join(root, "packages", name), `pnpm pack --pack-destination ${tools}`);
  sh(tools, `npm install ./zalgo-*.tgz ${TOOLS.replace(/\s+/g, " ")}`);
});

const IMPORT = 'import { zalgoEmbed } from "@zalgo/embed";\n';
const Z = (code) => `zalgoEmbed("${zalgoSeal(code)}")`;

function app(files) {
  const folder = mkdtempSync(join(tools, "app-"));
  for (const [name, text] of Object.entries({ "package.json": '{"type":"module"}', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** A compiler that runs first renames the parameter, and drops the import. */
const TRAPS = {
  "main.ts": `${IMPORT}import { only } from "./only.ts";
const name = "outer";
function f(name: string) { return ${Z("name as string")} }
export const result = [f("inner"), name, ${Z("only")}].join(" ");
console.log(result);`,
  "only.ts": 'export const only: string = "kept";',
};
const RIGHT = "inner outer kept";

/** Starts a server, and gives the text of the page at its root once `ready` matches it. */
async function visit(cwd, command, ready) {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  const options = {
    cwd,
    env: { ...env, NEXT_TELEMETRY_DISABLED: "1" },
    detached: true,
    stdio: "ignore",
  };
  const server = spawn("bash", ["-c", `${command} --port ${port}`], options);
  const browser = await launch();
  onTestFinished(() => browser.close().finally(() => process.kill(-server.pid)));
  const page = await browser.newPage();
  const patience = { timeout: 180_000 };
  await expect
    .poll(() => page.goto(`http://127.0.0.1:${port}/`).then(() => true, String), patience)
    .toBe(true);
  await expect.poll(() => page.locator("body").innerText(), patience).toMatch(ready);
}

describe.each(Object.keys(NODES))("tsx on %s", (version) => {
  it.each(
    ["module", "commonjs"].flatMap((type) => [
      [type, `${tools}/node_modules/tsx/dist/cli.mjs --import @zalgo/embed/register`],
      [type, "--import tsx --import @zalgo/embed/register"],
      [type, "--import @zalgo/embed/register --import tsx"],
    ]),
  )("runs a %s package (%#)", (type, flags) => {
    const folder = app({ ...TRAPS, "package.json": JSON.stringify({ type }) });
    expect(sh(folder, `${NODES[version]} ${flags} main.ts`)).toBe(`${RIGHT}\n`);
  });
});

describe("Bun", () => {
  const files = {
    ...TRAPS,
    "entry.ts":
      'import "./main.ts"; import old from "./old.cjs"; import text from "./text.js" with { type: "text" }; console.log(old.value, text.length)',
    "old.cjs": "exports.value = require('node:path').sep.length",
    "text.js": IMPORT + Z("throw 1"),
  };
  const expected = `${RIGHT}\n1 ${files["text.js"].length}\n`;

  it("runs it", () => {
    const folder = app({ ...files, "bunfig.toml": 'preload = ["@zalgo/embed/register"]' });
    expect(sh(folder, `${bin("bun")} entry.ts`)).toBe(expected);
  });

  it("runs modules that are imported with a query, also in bun test", () => {
    const folder = app({
      ...TRAPS,
      "plain.mjs": "export default 1",
      "a.test.ts": `import { expect, test } from "bun:test";
import { result } from "./main.ts?v=1"; import one from "./plain.mjs?v=1";
test("macro", () => expect([result, one]).toEqual(["${RIGHT}", 1]));`,
      "bunfig.toml": '[test]\npreload = ["@zalgo/embed/register"]',
    });
    expect(sh(folder, `${bin("bun")} test 2>&1`)).toContain("1 pass");
  });

  it("bundles it", () => {
    const build = `import zalgo from "@zalgo/embed/bun";
await Bun.build({ entrypoints: ["entry.ts"], outdir: "out", target: "node", plugins: [zalgo()] });`;
    expect(
      sh(app({ ...files, "build.js": build }), `${bin("bun")} build.js && node out/entry.js`),
    ).toBe(expected);
  });
});

const VUE = {
  "Typed.vue": `<script setup lang="ts">\n${IMPORT}const half: number = 21;\n${Z("const a: number = 2 * half")}\n</script>\n<template><p>typed {{ a }}</p></template>`,
  "Plain.vue": `<script setup>\n${IMPORT}${Z("const a = 43")}\n</script>\n<template><p>plain {{ a }}</p></template>`,
};

describe("Vite, with Vue, Svelte, a worker and a dependency", () => {
  const files = {
    ...VUE,
    "App.svelte": `<script lang="ts">\n${IMPORT}const first: number = 44;\n${Z("let a: number = $state(first)")}\n</script>\n<p>svelte {a}</p>`,
    "worker.js": `${IMPORT}postMessage(${Z("45")})`,
    "node_modules/dependency/package.json":
      '{"name":"dependency","version":"1.0.0","type":"module","main":"index.js"}',
    "node_modules/dependency/index.js": `${IMPORT}export default ${Z("46")}`,
    "index.html": `<div id="a"></div><div id="b"></div><div id="c"></div><script type="module" src="/main.js"></script>
<script type="module">${IMPORT}document.body.append("page " + ${Z("47")})</script>`,
    "main.js": `import { createApp } from "vue"; import { mount } from "svelte"; import value from "dependency";
import Typed from "./Typed.vue"; import Plain from "./Plain.vue"; import App from "./App.svelte";
createApp(Typed).mount("#a"); createApp(Plain).mount("#b"); mount(App, { target: document.querySelector("#c") });
new Worker(new URL("./worker.js", import.meta.url), { type: "module" }).onmessage = ({ data }) =>
  document.body.append(\` worker \${data} dependency \${value}\`);`,
    "vite.config.js": `import vue from "@vitejs/plugin-vue"; import { svelte } from "@sveltejs/vite-plugin-svelte";
import zalgo from "@zalgo/embed/vite"; export default { plugins: [vue(), svelte(), zalgo()] };`,
  };

  it.each([
    ["the dev server", `${bin("vite")} --host 127.0.0.1`],
    ["a build", `${bin("vite")} build && ${bin("vite")} preview --host 127.0.0.1`],
  ])("works in %s", (_, command) =>
    visit(app(files), command, /typed 42\s+plain 43\s+svelte 44\s+page 47 worker 45 dependency 46/),
  );

  it("lets the dev server scan typed components for dependencies", () => {
    expect(sh(app(files), `${bin("vite")} optimize --force 2>&1`)).toMatch(/dependency.*vue/);
  });
});

it("webpack builds Vue, from a CommonJS config", () => {
  const folder = app({
    ...VUE,
    "main.js": `import { createSSRApp } from "vue"; import { renderToString } from "vue/server-renderer";
import Plain from "./Plain.vue"; renderToString(createSSRApp(Plain)).then(console.log);`,
    "build.cjs": `const { VueLoaderPlugin } = require("vue-loader");
require("webpack")({
  entry: "./main.js", mode: "development", target: "node", output: { filename: "out.cjs" },
  module: { rules: [{ test: /\\.vue$/, loader: "vue-loader" }] },
  plugins: [require("@zalgo/embed/webpack")(), new VueLoaderPlugin()],
}, (error, stats) => { if (error || stats.hasErrors()) throw error ?? stats.toString("errors-only") });`,
  });
  expect(sh(folder, "node build.cjs && node dist/out.cjs")).toBe("<p>plain 43</p>\n");
});

describe("Next.js", () => {
  const files = {
    "next.config.js": `import withZalgo from "@zalgo/embed/next"; export default withZalgo({ turbopack: { root: ${JSON.stringify(tools)} } });`,
    "app/layout.js": "export default ({ children }) => <html><body>{children}</body></html>",
    "app/page.js": `${IMPORT}import Client from "./client.js"; const name = "outer";
const f = (name) => ${Z("<p>server {name}</p>")};
export default () => <>{f("inner")}{name}${`{${Z("<Client />")}}`}</>;`,
    "app/client.js": `"use client";\n${IMPORT}import { useEffect, useState } from "react";
export default function Client() { const [n, set] = useState(0); ${Z("useEffect(() => set(42), [])")}; return <p>client {n}</p> }`,
  };
  const next = bin("next");

  it.each([
    ["Turbopack's dev server", `${next} dev -H 127.0.0.1`],
    ["Turbopack's build", `${next} build && ${next} start -H 127.0.0.1`],
    ["webpack's build", `${next} build --webpack && ${next} start -H 127.0.0.1`],
  ])("works in %s", (_, command) => visit(app(files), command, /server inner\s+outer\s+client 42/));
});

it("@rollup/plugin-typescript, which reads the files itself, fails the build", () => {
  const config = `import typescript from "@rollup/plugin-typescript"; import zalgo from "@zalgo/embed/rollup";
export default { input: "main.ts", plugins: [zalgo(), typescript({ tsconfig: false, noCheck: true })] };`;
  const folder = app({ ...TRAPS, "rollup.config.js": config });
  expect(() => sh(folder, `${bin("rollup")} -c`)).toThrow(/compiled before the macro.*main\.ts:1:/);
});

describe("Jest", () => {
  const BABEL = JSON.stringify({
    presets: [["@babel/preset-env", { targets: { node: "current" } }], "@babel/preset-typescript"],
  });
  const valueTest = `import { ZalgoString } from "@zalgo/common";
test("values", () => {
  expect(new ZalgoString("a")).toStrictEqual(ZalgoString.withCapacity(9).encodeAndPush("a"));
  expect(new ZalgoString("a")).not.toEqual(new ZalgoString("b"));
});`;
  const jest = `${process.execPath} ${tools}/node_modules/jest/bin/jest.js 2>&1`;

  it("expands through the transformer, and loads our packages through Babel", () => {
    const config = {
      transform: { "\\.[jt]sx?$": "@zalgo/embed/jest" },
      transformIgnorePatterns: ["node_modules/(?!.*zalgo)"],
    };
    const folder = app({
      ...TRAPS,
      "package.json": JSON.stringify({ jest: config }),
      "babel.config.json": BABEL,
      "a.test.ts": `import { result } from "./main.ts"; test("macro", () => expect(result).toBe("${RIGHT}"));${valueTest}`,
    });
    expect(sh(folder, jest)).toContain("2 passed");
  });

  it("takes the option requireSealed", () => {
    const config = { transform: { "\\.js$": ["@zalgo/embed/jest", { requireSealed: true }] } };
    const files = { "package.json": JSON.stringify({ jest: config }), "babel.config.json": BABEL };
    expect(() => sh(app({ ...files, "a.test.js": `${IMPORT}zalgoEmbed("E")` }), jest)).toThrow(
      "not sealed",
    );
  });

  it("loads every library with the manual's pattern", () => {
    const manual = readFileSync(join(root, "docs/codec.md"), "utf8");
    const folder = app({
      "package.json": `{ "jest": ${/\{\s+"transformIgnorePatterns"[^}]+\}/.exec(manual)[0]} }`,
      "babel.config.json": BABEL,
      "a.test.ts": `import "@zalgo/formats"; import "@zalgo/scan"; import "@zalgo/serde/superjson"; ${valueTest}`,
    });
    expect(sh(folder, jest)).toContain("1 passed");
  });

  it.each(["<rootDir>/t.cjs", "./t.cjs"])(
    "finds the transformer %s from a subfolder",
    (transformer) => {
      const config = {
        transform: { "\\.ts$": ["@zalgo/embed/jest", { transformer, ...JSON.parse(BABEL) }] },
      };
      const folder = app({
        "sub/main.ts": TRAPS["main.ts"],
        "sub/only.ts": TRAPS["only.ts"],
        "package.json": JSON.stringify({ jest: config }),
        "t.cjs": 'module.exports = require("babel-jest")',
        "sub/a.test.ts": `import { result } from "./main.ts"; test("macro", () => expect(result).toBe("${RIGHT}"));`,
      });
      expect(sh(join(folder, "sub"), `${jest} --coverage`)).toMatch(
        /only\.ts +\| +100[^]*1 passed/,
      );
    },
  );

  it("loads our packages as ES modules", () => {
    const folder = app({ "a.test.js": valueTest });
    expect(sh(folder, `NODE_OPTIONS=--experimental-vm-modules ${jest}`)).toContain("1 passed");
  });
});
