// Runs every example in the docs. With UPDATE_DOCS=1 it writes their output into the pages.
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { slowIt } from "./support/effort.ts";
import { LIBRARIES, subpathsOf } from "../scripts/docs/api-reference.mjs";
import { generatedPages, NOTICE } from "../scripts/docs/generated.mjs";
import { installed, isPosix, root, scratchFolder } from "./support/index.ts";
import { blocksIn, brokenLinksIn, runExamples } from "./support/markdown.ts";

const read = (path) => readFileSync(join(root, path), "utf8");
const packages = readdirSync(join(root, "packages")).map((name) => `packages/${name}`);
const pages = [".", "docs", "docs/api", "docs/internals", ...packages].flatMap((folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(".md") && name !== "CHANGELOG.md")
    .map((name) => join(folder, name)),
);
const canRun =
  isPosix() && installed("bash", "git", "python3", "head", "tail", "tee", "cat", "chmod", "tar");

function withOutput(markdown) {
  const [cwd, bin] = [scratchFolder(), scratchFolder()];
  cpSync(join(root, "test/samples"), cwd, { recursive: true });
  symlinkSync(join(root, "test/node_modules"), join(cwd, "node_modules"));
  writeFileSync(
    join(bin, "zalgo"),
    `#!/bin/sh\nexec node "${root}/packages/cli/dist/zalgo.cjs" "$@"\n`,
    { mode: 0o755 },
  );
  const PATH = [bin, join(root, "test/node_modules/.bin"), process.env.PATH].join(delimiter);
  return runExamples(markdown, cwd, { ...process.env, NO_COLOR: "1", PATH });
}

slowIt.runIf(canRun).each(pages.filter((page) => !read(page).startsWith(NOTICE)))(
  "%s shows what its examples print",
  (page) => {
    const updated = withOutput(read(page));
    if (process.env.UPDATE_DOCS) writeFileSync(join(root, page), updated);
    expect(read(page)).toBe(updated);
  },
);

slowIt("has examples that compile as strict TypeScript", () => {
  const folder = scratchFolder();
  symlinkSync(join(root, "test/node_modules"), join(folder, "node_modules"), "junction");
  const files = pages
    .filter((page) => !read(page).startsWith(NOTICE))
    .flatMap((page) =>
      blocksIn(read(page))
        .filter(({ language }) => language === "js" || language === "ts")
        .map(({ file, body }, index) => {
          const path = join(folder, page, (file ?? `${index}.mts`).replace(/\.m?[jt]s$/, ".mts"));
          mkdirSync(dirname(path), { recursive: true });
          writeFileSync(path, body);
          return path;
        }),
    );
  const program = ts.createProgram([...files, join(root, "test/frameworks.test.ts")], {
    ...{ strict: true, noEmit: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext },
    ...{ types: ["node"], typeRoots: [join(root, "node_modules/@types")] },
  });
  const host = {
    getCurrentDirectory: () => folder,
    getCanonicalFileName: String,
    getNewLine: () => "\n",
  };
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe("");
});

it.each(pages)("%s links to files and headings that exist", (page) => {
  expect(brokenLinksIn(join(root, page))).toEqual([]);
});

it("keeps the pages for users short", () => {
  const forUsers = pages.filter((page) =>
    /^(?:README|docs.(?!performance|upgrading)[\w-]+)\.md$/.test(page),
  );
  expect(forUsers.length).toBeGreaterThan(10);
  expect(forUsers.flatMap((page) => read(page).match(/\S+/g)).length).toBeLessThan(17_000);
});

it.each(packages)("%s has a README of at most 120 lines", (folder) => {
  expect(read(`${folder}/README.md`).trimEnd().split("\n").length).toBeLessThanOrEqual(120);
});

it("has generated pages that are up to date, or else run `npm run docs`", async () => {
  for (const [page, text] of await generatedPages()) expect(read(page), page).toBe(text);
});

// This asks the running modules, so it does not depend on how the generator finds the exports.
describe.each(LIBRARIES)("the reference of @zalgo/%s", (name) => {
  const specifiers = subpathsOf(name).map(([specifier]) => specifier);
  // Importing that subpath would install the macro's hooks in this process.
  it.each(specifiers.filter((specifier) => specifier !== "@zalgo/embed/register"))(
    "has every export of %s",
    async (specifier) => {
      const documented = read(`docs/api/${name}.md`)
        .split(/^(?=### )/m)
        .filter(
          (each) =>
            each.startsWith(`### \`${specifier}\`\n`) || each.includes(`\nFrom \`${specifier}\`.`),
        )
        .flatMap((section) => section.match(/^(###+ |Also exported as ).*/gm))
        .join();
      const names = Object.keys(await import(specifier)).filter((key) => key !== "module.exports");
      expect(names.length).toBeGreaterThan(0);
      expect(names.filter((key) => !documented.includes(`\`${key}\``))).toEqual([]);
    },
  );
});
