import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { slowIt } from "../../../test/support/effort.ts";
import { embed, embedPlain, IMPORT, project } from "./support.ts";

const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: "utf8" });

/** What the bundlers have warned of. */
const warnings = [];
const onwarn = ({ message, text }) => void warnings.push(message ?? text);

async function likeRollup(bundler, input, file, plugin) {
  const bundle = await bundler({ input, plugins: [plugin], onwarn });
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
  stats.toJson().warnings.forEach(onwarn);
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
    const result = await (await import("esbuild")).build({ ...options, plugins: [plugin] });
    result.warnings.forEach(onwarn);
  },
  async vite(entry, file, plugin) {
    const build = {
      lib: { entry, formats: ["cjs"], fileName: () => "out.cjs" },
      sourcemap: true,
      minify: false,
      rolldownOptions: { onwarn },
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
const SCRAMBLED = { "main.js": `${IMPORT}console.log(${embedPlain("8080").normalize("NFC")})` };
const TYPED = {
  "main.ts": `${IMPORT}declare function add(a: number, b: number): number;
declare const base: number;
${embed("const base: number = 1; function add(a: number, b: number) { return a + b }")};
const sum: number = ${embed("add(base, 2)").replace("(", "<number>(")};
console.log(sum, add(1, base), zalgofy("").length);`,
};
const RAN = { stdout: "8 3\n", stderr: expect.stringMatching(/Error: inside\n.*main\.js:4:\d/) };

describe.each(Object.keys(BUNDLERS))("%s", (name) => {
  async function build(files, options) {
    const folder = project(files);
    const { default: plugin } = await import(`../dist/${name}.js`);
    const file = join(folder, "dist/out.cjs");
    await BUNDLERS[name](join(folder, Object.keys(files)[0]), file, plugin(options));
    expect(readFileSync(file, "utf8")).not.toMatch(/zalgoEmbed|zalgoEncode/);
    return node(folder, "--enable-source-maps", file);
  }

  it("builds a program that runs, with a source map that points at the call", async () => {
    expect(await build(PROGRAM)).toMatchObject(RAN);
  });

  it("fails with file, line and column", async () => {
    await expect(build(BROKEN)).rejects.toThrow("main.js:3:3");
  });

  it("warns of a cluster that may be scrambled, or refuses it with requireSealed", async () => {
    warnings.length = 0;
    expect((await build(SCRAMBLED)).stdout).toBe("8800\n");
    expect(warnings).toEqual([expect.stringMatching(/may have scrambled.*main\.js:2:13/)]);
    await expect(build(SCRAMBLED, { requireSealed: true })).rejects.toThrow(
      /not sealed.*main\.js:2:13/,
    );
    expect(await build(PROGRAM, { requireSealed: true })).toMatchObject(RAN);
  });

  it.each([
    'export { zalgoEmbed } from "@zalgo/embed";',
    'export * from "@zalgo/embed";',
    'import("@zalgo/embed").then(({ zalgoEmbed }) => zalgoEmbed);',
  ])("fails on %s", async (line) => {
    await expect(build({ "main.js": `\n${line}` })).rejects.toThrow(
      /cannot be followed.*main\.js:2:1/,
    );
  });

  it("is a function for require too", () => {
    const script = `const zalgo = require("@zalgo/embed/${name}"); console.log(typeof zalgo(), zalgo.default === zalgo)`;
    expect(node(project({ "a.cjs": script }), "a.cjs").stdout).toBe("object true\n");
  });

  if (["vite", "rolldown", "esbuild"].includes(name)) {
    it("builds TypeScript", async () => {
      expect((await build(TYPED)).stdout).toBe("3 2 1\n");
    });
  }
});

const SHOWN = `${IMPORT}console.log(${embed("1 + 1")})`;
const plugin = async (name) => (await import(`../dist/${name}.js`)).default();

describe("esbuild", () => {
  async function run(files, options) {
    const folder = project(files);
    const settings = {
      absWorkingDir: folder,
      bundle: true,
      outfile: "out.cjs",
      logLevel: "silent",
      ...options,
    };
    await (
      await import("esbuild")
    ).build({ ...settings, plugins: [...(options.plugins ?? []), await plugin("esbuild")] });
    return node(folder, "out.cjs").stdout;
  }

  it("keeps to the user's loaders, and expands standard input", async () => {
    const main = `${IMPORT}import text from "./shown.js" with { type: "text" };
const h = (tag) => tag; console.log(${embed("<b />")}, JSON.stringify(text))`;
    const options = { entryPoints: ["main.js"], loader: { ".js": "jsx" }, jsxFactory: "h" };
    expect(await run({ "main.js": main, "shown.js": SHOWN }, options)).toBe(
      `b ${JSON.stringify(SHOWN)}\n`,
    );
    expect(await run({}, { stdin: { contents: SHOWN } })).toBe("2\n");
  });

  it("fails if another plugin loads the file first", async () => {
    const setup = (build) => build.onLoad({ filter: /main/ }, () => ({ contents: SHOWN }));
    const built = run(
      { "main.js": SHOWN },
      { entryPoints: ["main.js"], plugins: [{ name: "first", setup }] },
    );
    await expect(built).rejects.toThrow(/compiled before the macro.*main\.js:1:/);
  });
});

it.each([
  ["webpack", async () => (await import("webpack")).default],
  ["rspack", async () => (await import("@rspack/core")).rspack],
])(
  "%s gives a file's text as it is, and runs the macro before other loaders",
  async (name, load) => {
    const folder = project({
      "main.js":
        'import raw from "./shown.js?raw"; import "./shown.js"; console.log(JSON.stringify(raw))',
      "shown.js": SHOWN,
      "loader.cjs": "module.exports = (code) => code.replace('1 + 1', '3')",
    });
    const rules = [
      { resourceQuery: /raw/, type: "asset/source" },
      { resourceQuery: { not: [/raw/] }, enforce: "pre", loader: join(folder, "loader.cjs") },
    ];
    const config = {
      context: folder,
      entry: "./main.js",
      mode: "none",
      output: { path: folder, filename: "out.cjs" },
    };
    await promisify(await load())({ ...config, module: { rules }, plugins: [await plugin(name)] });
    expect(node(folder, "out.cjs").stdout).toBe(`3\n${JSON.stringify(SHOWN)}\n`);
  },
);

it("Rollup runs the macro before a transform that is listed first, and refuses what a loader has compiled", async () => {
  const { rollup } = await import("rollup");
  const input = join(project({ "main.js": SHOWN }), "main.js");
  const compile = (code) => `// compiled\n${code.replace("1 + 1", "3")}`;
  const bundle = await rollup({ input, plugins: [{ transform: compile }, await plugin("rollup")] });
  expect((await bundle.generate({})).output[0].code).toContain("(3)");
  const loaded = rollup({
    input,
    plugins: [await plugin("rollup"), { load: () => compile(SHOWN) }],
  });
  await expect(loaded).rejects.toThrow(/compiled before the macro.*main\.js:1:/);
});

slowIt("expands an ES module that is required, or says why it cannot", () => {
  const run = (files) =>
    node(
      project({ "main.cjs": 'require("./a.js")', ...files }),
      "--import=@zalgo/embed/register",
      "main.cjs",
    );
  expect(run({ "a.js": SHOWN }).stdout).toBe("2\n");
  const { stdout, stderr } = run({ "a.js": 'import "./b.js"', "b.js": SHOWN });
  expect(stdout + stderr).toMatch(/^2\n|cannot expand macros.*b\.js:1:/);
  const quoted = 'const code = `\nimport "./b.js"\n`; /*\nimport "./b.js" */ console.log(1)';
  expect(run({ "main.cjs": quoted, "b.js": SHOWN }).stdout).toBe("1\n");
});

slowIt("runs with no bundler", () => {
  const run = (files) =>
    node(project(files), "--enable-source-maps", "--import=@zalgo/embed/register", "main.js");
  expect(run(PROGRAM)).toMatchObject(RAN);
  expect(run(BROKEN)).toMatchObject({ status: 1, stderr: expect.stringContaining("main.js:3:3") });
});

slowIt("type-checks with declare, and catches a wrong type", () => {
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

slowIt("warns once in Node, which takes requireSealed from the environment", () => {
  const [cwd, args] = [project(SCRAMBLED), ["--import", "@zalgo/embed/register", "main.js"]];
  const { stdout, stderr } = node(cwd, ...args);
  expect([stdout, stderr.match(/may have scrambled.*main\.js:2:13/g)?.length]).toEqual([
    "8800\n",
    1,
  ]);
  const env = { ...process.env, ZALGO_REQUIRE_SEALED: "1" };
  expect(String(spawnSync(process.execPath, args, { cwd, env }).stderr)).toContain("not-sealed");
});
