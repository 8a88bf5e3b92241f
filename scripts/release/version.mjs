// `npm run release:version` turns the notes in .changeset into the next version of every package.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { install, manifestOf, publishedFolders, root, run } from "../workspace.mjs";
import { releasedPages } from "./pages.mjs";

const NO_CHANGE = "This package has not changed. All packages share one version.";

install();
const before = manifestOf(root).version;
run("changeset", ["version"]);
if (manifestOf(root).version !== before) {
  for (const folder of publishedFolders()) {
    // Changesets leaves the entry empty for a package that only follows the others.
    const path = join(folder, "CHANGELOG.md");
    const text = readFileSync(path, "utf8");
    writeFileSync(path, text.replace(/^## .*\n(?=\s*(## |(?![^])))/m, `$&\n${NO_CHANGE}\n`));
  }
  for (const [path, text] of releasedPages()) writeFileSync(path, text);
}
