import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { root } from "../support/index.ts";
import { brokenLinksIn } from "../support/markdown.ts";
import { emptyProject, manifestOf, PACKAGES, sh, tool } from "./support.ts";

const copy = emptyProject();
const folders = [root, ...PACKAGES].map((folder) => join(copy, relative(root, folder)));

beforeAll(() => {
  sh(
    root,
    `git ls-files -coz --exclude-standard | tar -c --null --ignore-failed-read -T - | tar -xC ${copy}`,
  );
  sh(copy, `git init -q && ln -s ${root}/node_modules node_modules`);
  writeFileSync(join(copy, ".changeset/trial.md"), '---\n"@zalgo/serde": minor\n---\n\nA trial.\n');
  sh(copy, "npm run release:version");
});

it("the version step moves every package and the facade to one version", () => {
  const versions = new Set(folders.map((folder) => manifestOf(folder).version));
  expect(versions.size).toBe(1);
  expect(versions).not.toContain(manifestOf(root).version);
});

it("the version step leaves docs that are true after a release, and pass the checks", () => {
  const pages = [...folders, join(copy, "docs")].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith(".md"))
      .map((name) => join(folder, name)),
  );
  expect(pages.filter((page) => page.endsWith("CHANGELOG.md"))).toHaveLength(folders.length);
  const outdated = /on npm yet|registry yet|needs a release|^<!-- unreleased/m;
  expect(pages.filter((page) => outdated.test(readFileSync(page, "utf8")))).toEqual([]);
  expect(pages.flatMap(brokenLinksIn)).toEqual([]);
  tool(copy, `prettier --check ${pages.join(" ")}`);
});
