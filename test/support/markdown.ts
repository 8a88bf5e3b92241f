// Runs the examples of a page, and follows its links. These are the kinds of code block:
//
//   ```console        commands after "$ ", each followed by what it prints
//   ```js or ```ts    a module; what it prints is in the ```text block that follows
//   ```any file=NAME  a file that later examples on the page use
//   ```sh             set-up commands, which must be among those that CI runs
//   ```any release    what needs a registry or a database, and so is run by the release checks
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect } from "vitest";
import { root } from "./index.ts";

const BLOCK = /^```(\w*)( release)?(?: file=(\S+))?\n([^]*?)^```$/gm;

/** Returns TypeScript as JavaScript. */
export const compiled = (source) =>
  ts.transpile(source, { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.ESNext });

/** Runs the examples of a page in the folder `cwd`, and returns the page with what they printed. */
export function runExamples(markdown, cwd, env) {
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
  let printed;
  const updated = markdown.replace(BLOCK, (block, language, isForRelease, file, body) => {
    const fenced = (content) => `\`\`\`${language}\n${content}\`\`\``;
    if (language === "text" && printed !== undefined) {
      [block, printed] = [fenced(printed), undefined];
      return block;
    }
    expect(printed, "an example's output needs a text block").toBeUndefined();
    if (isForRelease) {
      return block;
    } else if (file) {
      write(file, body);
      if (file.endsWith(".mts")) write(file.replace(/ts$/, "js"), compiled(body));
    } else if (language === "js" || language === "ts") {
      write("example.mjs", language === "ts" ? compiled(body) : body);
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
        expect(readFileSync(join(root, ".ci/run"), "utf8")).toContain(line.replace(/ +#.*/, ""));
    } else {
      expect(language, "a block that nothing runs").toBe("text");
    }
    return block;
  });
  expect(printed, "an example's output needs a text block").toBeUndefined();
  return updated;
}

/** Returns the content of each code block of a page, with the name of its file if it is one. */
export const blocksIn = (markdown) =>
  Array.from(markdown.matchAll(BLOCK), ([, language, , file, body]) => ({ language, file, body }));

/** Returns the anchors that GitHub and npm give the headings of a page. */
const anchorsIn = (markdown) =>
  (markdown.replace(BLOCK, "").match(/^#+ .*/gm) ?? []).map((heading) =>
    heading
      .toLowerCase()
      .replace(/^#+ |[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

/** Returns the links of the page at `path` whose file or heading does not exist. */
export function brokenLinksIn(path) {
  const read = (file) => readFileSync(file, "utf8");
  const links = read(path)
    .replace(BLOCK, "")
    .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g);
  const broken = [...links].filter(([, file, anchor]) => {
    const target = file ? join(dirname(path), file) : path;
    return !existsSync(target) || (anchor && !anchorsIn(read(target)).includes(anchor));
  });
  return broken.map(([link]) => link);
}
