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
import { installed, isPosix, root, scratchFolder } from "./support/index.ts";

const BLOCK = /^```(\w*)(?: file=(\S+))?\n([^]*?)^```$/gm;
const read = (path) => readFileSync(join(root, path), "utf8");
const packages = readdirSync(join(root, "packages")).map((name) => `packages/${name}`);
const pages = [".", "docs", ...packages].flatMap((folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith(".md") && name !== "CHANGELOG.md")
    .map((name) => join(folder, name)),
);
const canRun =
  isPosix() && installed("bash", "git", "python3", "head", "tail", "tee", "cat", "chmod", "cp");

function sandbox() {
  const cwd = scratchFolder();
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

describe.each(pages)("%s", (page) => {
  it.runIf(canRun)("shows what its examples print", () => {
    const updated = withOutput(read(page));
    if (process.env.UPDATE_DOCS) writeFileSync(join(root, page), updated);
    expect(read(page)).toBe(updated);
  });

  it("links to files that exist", () => {
    const links = [
      ...read(page)
        .replace(BLOCK, "")
        .matchAll(/\]\((?!https?:|#)([^)#]+)/g),
    ].map(([, link]) => link);
    expect(links.filter((link) => !existsSync(join(root, dirname(page), link)))).toEqual([]);
  });
});
