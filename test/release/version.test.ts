import { writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, it } from "vitest";
import { root } from "../support/index.ts";
import { emptyProject, manifestOf, PACKAGES, sh, tool } from "./support.ts";

const copy = emptyProject();

it("changeset version moves every package and the facade to one version", () => {
  sh(
    root,
    `git ls-files -coz --exclude-standard | tar -c --null --ignore-failed-read -T - | tar -xC ${copy}`,
  );
  sh(copy, `git init -q && ln -s ${root}/node_modules node_modules`);
  writeFileSync(join(copy, ".changeset/trial.md"), '---\n"@zalgo/serde": minor\n---\n\nA trial.\n');
  tool(copy, "changeset version");

  const versions = new Set(
    [root, ...PACKAGES].map((folder) => manifestOf(join(copy, relative(root, folder))).version),
  );
  expect(versions.size).toBe(1);
  expect(versions).not.toContain(manifestOf(root).version);
});
