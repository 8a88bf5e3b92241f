import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { embed, IMPORT, project } from "./support.ts";

const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: "utf8" });

async function likeRollup(bundler, input, file, plugin) {
  const bundle = await bundler({ input, plugins: [plugin] });
  await bundle.write({ file, format: "cjs", sourcemap: true });
}

async function likeWebpack(bundler, entry, file, plugin) {
  const output = {
    path: join(file, ".."),
    filename: "out.cjs",
    devtoolModuleFilenameTemplate: "[absolute-resource-path]",
  };
  const config = {
    entry,
    output,
    mode: "none",
    target: "node",
    devtool: "source-map",
    plugins: [plugin],
  };
  const stats = await promisify(bundler)(config);
  if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
}

const BUNDLERS = {
  rollup: async (...args) => likeRollup((await import("rollup")).rollup, ...args),
  rolldown: async (...args) => likeRollup((await import("rolldown")).rolldown, ...args),
  webpack: async (...args) => likeWebpack((await import("webpack")).default, ...args),
  rspack: async (...args) => likeWebpack((await import("@rspack/core")).rspack, ...args),
  async esbuild(entry, outfile, plugin) {
    const options = {
      entryPoints: [entry],
      outfile,
      bundle: true,
      sourcemap: true,
      logLevel: "silent",
    };
    await (await import("esbuild")).build({ ...options, plugins: [plugin] });
  },
  async vite(entry, file, plugin) {
    const build = {
      lib: { entry, formats: ["cjs"], fileName: () => "out.cjs" },
      sourcemap: true,
      minify: false,
    };
    await (
      await import("vite")
    ).build({ root: join(file, "../.."), logLevel: "silent", plugins: [plugin], build });
  },
};

const PROGRAM = {
  "main.js": `${IMPORT}import { add } from "./lib.js";
console.log(${embed("add(1, 2) + 1")} * 2, zalgofy("hi").length);
${embed("\n\n\n\nthrow new Error('inside')")}`,
  "lib.js":
    IMPORT + embed("import { one } from './one.js'; export const add = (a, b) => a + b * one"),
  "one.js": "export const one = 1;",
};
const BROKEN = { "main.js": `${IMPORT}\n  ${embed("1 1")}` };
const TYPED = {
  "main.ts": `${IMPORT}declare function add(a: number, b: number): number;
declare const base: number;
${embed("const base: number = 1; function add(a: number, b: number) { return a + b }")};
const sum: number = ${embed("add(base, 2)").replace("(", "<number>(")};
console.log(sum, add(1, base), zalgofy("").length);`,
};
const RAN = { stdout: "8 3\n", stderr: expect.stringMatching(/Error: inside\n.*main\.js:4:\d/) };

describe.each(Object.keys(BUNDLERS))("%s", (name) => {
  async function build(files) {
    const folder = project(files);
    const { default: plugin } = await import(`../dist/${name}.js`);
    const file = join(folder, "dist/out.cjs");
    await BUNDLERS[name](join(folder, Object.keys(files)[0]), file, plugin());
    expect(readFileSync(file, "utf8")).not.toMatch(/zalgoEmbed|zalgoEncode/);
    return node(folder, "--enable-source-maps", file);
  }

  it("builds a program that runs, with a source map that points at the call", async () => {
    expect(await build(PROGRAM)).toMatchObject(RAN);
  });

  it("fails with file, line and column", async () => {
    await expect(build(BROKEN)).rejects.toThrow("main.js:3:3");
  });

  if (["vite", "rolldown", "esbuild"].includes(name)) {
    it("builds TypeScript", async () => {
      expect((await build(TYPED)).stdout).toBe("3 2 1\n");
    });
  }
});

it("runs with no bundler", () => {
  const run = (files) =>
    node(project(files), "--enable-source-maps", "--import=@zalgo/embed/register", "main.js");
  expect(run(PROGRAM)).toMatchObject(RAN);
  expect(run(BROKEN)).toMatchObject({ status: 1, stderr: expect.stringContaining("main.js:3:3") });
});

it("type-checks with declare, and catches a wrong type", () => {
  const folder = project({
    ...TYPED,
    "wrong.ts": `${IMPORT}export const s: string = zalgoEmbed<number>("E");`,
  });
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  const { stdout } = node(
    folder,
    tsc,
    "--noEmit",
    "--strict",
    "--module",
    "nodenext",
    "main.ts",
    "wrong.ts",
  );
  expect(stdout).toMatch(/^wrong\.ts\(2,14\): error TS2322.*\n$/);
});
