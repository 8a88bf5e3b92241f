// Runs every example in the docs. With UPDATE_DOCS=1 it writes their output into the pages.
//
//   ```console        commands after "$ ", each followed by what it prints
//   ```js             a module; what it prints is in the ```text block that follows
//   ```any file=NAME  a file that later examples on the page use
//   ```sh             set-up commands, which must be among those that CI runs
import { spawnSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { LIBRARIES, subpathsOf } from "../scripts/docs/api-reference.mjs";
import { generatedPages, NOTICE } from "../scripts/docs/generated.mjs";
import { anchorsIn } from "../scripts/docs/package-readmes.mjs";
import { installed, isPosix, root, scratchFolder } from "./support/index.ts";

const BLOCK = /^```(\w*)(?: file=(\S+))?\n([^]*?)^```$/gm;
const read = (path) => readFileSync(join(root, path), "utf8");
const packages = readdirSync(join(root, "packages")).map((name) => `packages/${name}`);
const pages = [".", "docs", "docs/api", ...packages].flatMap((folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(".md") && name !== "CHANGELOG.md")
    .map((name) => join(folder, name)),
);
const canRun =
  isPosix() && installed("bash", "git", "python3", "head", "tail", "tee", "cat", "chmod", "tar");

function sandbox() {
  let cwd = scratchFolder();
  const bin = scratchFolder();
  cpSync(join(root, "test/samples"), cwd, { recursive: true });
  symlinkSync(join(root, "test/node_modules"), join(cwd, "node_modules"));
  writeFileSync(
    join(bin, "zalgo"),
    `#!/bin/sh\nexec node "${root}/packages/cli/dist/zalgo.cjs" "$@"\n`,
    { mode: 0o755 },
  );
  const env = {
    ...process.env,
    NO_COLOR: "1",
    PATH: [bin, join(root, "test/node_modules/.bin"), process.env.PATH].join(delimiter),
  };
  function run(command) {
    // Each command has its own shell, so a change of folder is tracked here.
    if (/^cd \S+$/.test(command)) {
      cwd = join(cwd, command.slice(3));
      return "";
    }
    const { stdout } = spawnSync("bash", ["-c", `exec 2>&1; ${command}`], {
      cwd,
      env,
      encoding: "utf8",
    });
    expect(stdout).not.toMatch(/Node\.js v|Unexpected failure|command not found/);
    return stdout === "" || stdout.endsWith("\n") ? stdout : `${stdout}\n`;
  }
  function write(name, content) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true });
    writeFileSync(join(cwd, name), content);
  }
  return { run, write };
}

function withOutput(markdown) {
  const { run, write } = sandbox();
  let printed;
  const updated = markdown.replace(BLOCK, (block, language, file, body) => {
    const fenced = (content) => `\`\`\`${language}\n${content}\`\`\``;
    if (language === "text" && printed !== undefined) {
      [block, printed] = [fenced(printed), undefined];
      return block;
    }
    expect(printed, "an example's output needs a text block").toBeUndefined();
    if (file) {
      write(file, body);
    } else if (language === "js") {
      write("example.mjs", body);
      printed = run("node example.mjs");
    } else if (language === "console") {
      return fenced(
        body
          .match(/^\$ .*/gm)
          .map((line) => `${line}\n${run(line.slice(2))}`)
          .join(""),
      );
    } else if (language === "sh") {
      for (const line of body.trim().split("\n"))
        expect(read(".ci/run")).toContain(line.replace(/ +#.*/, ""));
    } else {
      expect(language, "a block that nothing runs").toBe("text");
    }
    return block;
  });
  expect(printed, "an example's output needs a text block").toBeUndefined();
  return updated;
}

// A generated page only repeats the examples of other pages.
it.runIf(canRun).each(pages.filter((page) => !read(page).startsWith(NOTICE)))(
  "%s shows what its examples print",
  (page) => {
    const updated = withOutput(read(page));
    if (process.env.UPDATE_DOCS) writeFileSync(join(root, page), updated);
    expect(read(page)).toBe(updated);
  },
);

it.each(pages)("%s links to files and headings that exist", (page) => {
  const links = read(page)
    .replace(BLOCK, "")
    .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g);
  const broken = [...links].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(root, target)) || (anchor && !anchorsIn(read(target)).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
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
      const section = read(`docs/api/${name}.md`)
        .split(/^## /m)
        .find((each) => each.startsWith(`\`${specifier}\`\n`));
      const documented = section.match(/^(### |Also exported as ).*/gm).join();
      const names = Object.keys(await import(specifier)).filter((key) => key !== "module.exports");
      expect(names.length).toBeGreaterThan(0);
      expect(names.filter((key) => !documented.includes(`\`${key}\``))).toEqual([]);
    },
  );
});
