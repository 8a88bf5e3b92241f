import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { zalgoEncode } from "@zalgo/common";
import { escapeUnit } from "@zalgo/common/internal";
import { transformSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { thrown } from "../../../test/support/index.ts";
import { expand } from "../src/expand.ts";
import { zalgoEmbed, zalgofy } from "../src/index.ts";
import { embed, embedPlain, IMPORT } from "./support.ts";

/** What the expanded module passes to `log`. */
function run(source, loader = "js") {
  const { code } = expand(source, `file.${loader}`);
  expect(code).not.toContain("@zalgo/embed");
  const logged = [];
  const script = transformSync(code, { loader, format: "cjs", jsxFactory: "h" }).code;
  new Function("log", "module", script)((value) => void logged.push(value), {});
  return logged;
}

const nested = (depth) => (depth === 0 ? "1" : embed(nested(depth - 1)));
const escaped = (code) =>
  embed(code).replace(/[^ -~]/g, (c) => `\\u0${c.charCodeAt(0).toString(16)}`);

describe("the program means what the code would mean in that place", () => {
  it.each(
    Object.entries({
      declarations: [`log(add(1, 2)); ${embedPlain("function add(a, b) { return a + b }")}`, 3],
      "a class": [`${embed("class A { n = 3 }")}\nlog(new A().n)`, 3],
      exports: [`${embed("export const a = 3")}; log(a)`, 3],
      precedence: [`const x = 1, y = 2; log(${embedPlain("x + y")} * 2)`, 6],
      "a sequence": [`log(${embed("1, 2")})`, 2],
      "no semicolon before": [`const a = 1\n${embed("[a].forEach(log)")}`, 1],
      "no semicolon before an expression": [`const a = 1\n${embed("[a]")}.forEach(log)`, 1],
      "no semicolon at the end of the code": [`${embed("const a = 1")};\n[a].forEach(log)`, 1],
      "no semicolon after the import": [embed("[1].forEach(log)"), 1],
      "no semicolon after a nested call": [
        `${embed(embed("const a = 1"))}\n${embed("[a].forEach(log)")}`,
        1,
      ],
      "two in a row": [`${embed("const a = 1")};\n${embed("[a].forEach(log)")};`, 1],
      "an expression after a statement": [
        `${embed("const a = 1")};\n${embed("[a]")}.forEach(log)`,
        1,
      ],
      "a comment after a statement": [`${embed("const a = 1 // one")}; log(a)`, 1],
      "a comment after an expression": [`log(${embed("1 // one")} + 1)`, 2],
      "a comment before": [`const a = 1\n${embed("/* c */ (log)(a)")}`, 1],
      "an object as an arrow's body": [`log((() => ${embed("{ a: 1 }")})().a)`, 1],
      "the body of an if": [`if (false) ${embed("log(1); log(2)")}; else log(3)`, 3],
      "a dangling else": [`if (false) ${embed("if (true) log(1)")}; else log(3)`, 3],
      "a labelled loop": [`outer: ${embed("for (const a of [1]) { log(a); continue outer }")}`, 1],
      "a case": [`switch (1) { case 1: ${embed("log(1); break")}\ncase 2: log(2) }`, 1],
      "return and yield": [
        `function* f() { ${embed("yield 1; return")}; yield 2 }\nfor (const a of f()) log(a)`,
        1,
      ],
      "private names": [`log(new (class { #a = 1; b = ${embed("this.#a")} })().b)`, 1],
      "non-ASCII text": [
        `const a = "\u4e16\u{1f419}"; log(a + ${embed("'\u00e9'")})`,
        "\u4e16\u{1f419}\u00e9",
      ],
      "no code": [`if (true) ${embed("")}; ${embed("")}; log(1)`, 1],
      "a dollar sign": [`log(${embed("'$&'")})`, "$&"],
      escapes: [`log(${escaped("1")})`, 1],
      "a template": [`log(${embed("1").replaceAll('"', "`")})`, 1],
      nesting: [`log(${embed(`2 * ${embed("1 + zalgofy('ab').length")}`)})`, 8],
      zalgofy: ["log(zalgofy(`two\nlines`))", zalgoEncode("two\nlines")],
      "a shadowed name": ["((zalgofy) => log(zalgofy(1)))((n) => n + 1)", 2],
      "a hoisted shadow": ["(() => { log(typeof zalgoEmbed); { var zalgoEmbed } })()", "undefined"],
      "a shadow that the code declares": [
        `{ ${embed("const zalgofy = () => 1")}; log(zalgofy('a')) }`,
        1,
      ],
    }),
  )("with %s", (_, [source, value]) => {
    expect(run(IMPORT + source)).toEqual([value]);
  });

  it("with renamed and namespace imports, a BOM, and an import in the middle", () => {
    const source = `\ufeffconst a = 1\nimport { zalgoEmbed as e } from '@zalgo/embed';
      import * as z from "zalgo-codec/embed";
      [a, ${embed("2").replace("zalgoEmbed", "e")}, z.${embed("3")}, z["zalgofy"]("")].forEach(log); export {}`;
    expect(run(source)).toEqual([1, 2, 3, "E"]);
  });

  it("with TypeScript, JSX and declare", () => {
    const source = `${IMPORT}declare const n: number; type Macro = typeof zalgoEmbed;
      const h = (tag: string) => tag + n; ${embed("const n: number = 1")}
      log(${embed("<b />").replace("(", "<string>(")})`;
    expect(run(source, "tsx")).toEqual(["b1"]);
    expect(expand(source, "a.tsx").code).not.toContain("declare");
  });

  it("with a directive", () => {
    expect(expand(`${IMPORT}function f() { ${embed('"use server"')} }`, "a.js").code).toContain(
      '{ "use server"',
    );
  });
});

describe("the build fails, at the call", () => {
  it.each([
    ["missing-base", 'zalgoEmbed("x + y")'],
    ["normalized", embedPlain("Zalgo").normalize()],
    ["normalized", embedPlain("function add(a, b) {}").normalize("NFD")],
    ["unencodable", 'zalgofy("\\t")'],
    ["not-called", "zalgofy.call(null, 'a')"],
    ["not-literal", embed("zalgofy(name)")],
    ["syntax", embed("1 +")],
    ["syntax", embed("{")],
    ["syntax", embed("`")],
    ["syntax", embed("if (a)")],
    ["syntax", embed("let a: number")],
    ["syntax", embed("let before")],
    ["syntax", embed("break")],
    ["syntax", `${embed("a) + (b")}.c`],
    ["syntax", `${embed("let a")}.c`],
    ["syntax", `${embed("a /*")}.c /* */`],
    ["syntax", embed(embed("1 1"))],
  ])("with %s (%#)", (code, call) => {
    const error = thrown(() =>
      expand(`${IMPORT}const before = ${embed("[\n\n]")}\n  ${call}\nafter()`, "a.js"),
    );
    expect(error).toMatchObject({ code, message: expect.stringContaining("a.js:3:3") });
  });

  it("if the code closes the block around it", () => {
    expect(thrown(() => expand(`${IMPORT}if (a) ${embed("} else {")}`, "a.js")).code).toBe(
      "syntax",
    );
  });

  it.each(["name", "`a${b}`", "'E', 1", "1"])("with the argument %s", (argument) => {
    const error = thrown(() => expand(`${IMPORT}zalgoEmbed(${argument})`, "a.js"));
    expect(error).toMatchObject({ code: "not-literal", line: 2, column: 12 });
  });

  it("past 8 levels", () => {
    expect(run(`${IMPORT}log(${nested(8)})`)).toEqual([1]);
    expect(thrown(() => run(`${IMPORT}log(${nested(9)})`))).toMatchObject({
      code: "too-deep",
      line: 2,
      column: 5,
    });
  });
});

it("does not parse a file that does not import the macros", () => {
  expect(expand("not { JavaScript, nor @zalgo/embed", "a.js")).toBeUndefined();
});

it("maps expanded code to the call, and the rest to itself", () => {
  const { code, map } = expand(`${IMPORT}\n  ${embed("first()\nsecond()")}\nthird()`, "a.js");
  const lines = code.split("\n");
  const origin = (word) => {
    const line = lines.findIndex((text) => text.includes(word));
    return originalPositionFor(new TraceMap(map), {
      line: line + 1,
      column: lines[line].indexOf(word),
    });
  };
  expect(["first", "second", "third"].map(origin)).toMatchObject([
    { line: 3, column: 2 },
    { line: 3, column: 2 },
    { line: 4, column: 0 },
  ]);
});

it("without the plugin, zalgofy encodes and zalgoEmbed says how to set it up", () => {
  expect(zalgofy("hi")).toBe(zalgoEncode("hi"));
  expect(thrown(() => zalgoEmbed("E")).message).toContain("@zalgo/embed/vite");
});

it("expands a component's script blocks as one program, and leaves its markup alone", () => {
  const component = (first, second) =>
    `<!-- <script> --><script lang="ts">${first}</script>\n<script setup lang="ts" generic="T extends A<B>">${second}</script><p>{{ a }}</p>`;
  const { code } = expand(component(IMPORT, embed("const a: number = 42")), "App.vue");
  expect(code).toBe(component("\n", "const a: number = 42"));
});

it.each([
  ["in-markup", "App.svelte", `<script>${IMPORT}</script>\n<p>{1 + ${embed("1")}}</p>`],
  ["syntax", "App.vue", `<script>${IMPORT}${embed("'</script>'")}</script>`],
  ["not-imported", "a.cjs", 'const { zalgoEmbed } = require("@zalgo/embed")'],
  ["not-imported", "a.cjs", 'module.exports = require("@zalgo/embed")'],
  ["not-imported", "a.js", IMPORT + embed('export * from "@zalgo/embed"')],
])("refuses with %s (%#)", (code, file, source) => {
  expect(thrown(() => expand(source, file)).code).toBe(code);
});

it.each([
  'export { zalgofy } from "@zalgo/embed"',
  'const { zalgofy } = require("@zalgo/embed"); return',
  '(await import("@zalgo/embed")).zalgofy("zalgoEmbed")',
])("leaves zalgofy to run time in %s", (source) => {
  expect(expand(source, "a.js")).toBeUndefined();
});

it.each([
  ["a scrambled cluster", embedPlain("8080").normalize("NFD"), ["maybe-normalized"]],
  [
    "the same inside a sealed one",
    embed(embedPlain("8800").replace(/[^ -~]/g, escapeUnit)),
    ["maybe-normalized"],
  ],
  ["one that normalisation would change", embedPlain("8080"), []],
  ["one whose marks never move", embedPlain("1+2"), []],
  ["a sealed one", embed("8800"), []],
])("judges %s", (_, call, codes) => {
  const warnings = [];
  expand(`${IMPORT}\n  ${call}`, "a.js", { onWarning: (warning) => warnings.push(warning) });
  expect(warnings).toMatchObject(codes.map((code) => ({ code, line: 3, column: 3 })));
});
