// `node manual.mjs add` copies the manual into the current package before it is packed, and points
// the README's links at that copy. `node manual.mjs remove` undoes both.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./workspace.mjs";

const [IN_REPOSITORY, IN_TARBALL] = ["](../../docs/", "](docs/"];
const isAdding = process.argv[2] === "add";

// In the root, `docs` is the manual itself.
if (process.cwd() === root) throw new Error("Run this in the folder of a package.");
rmSync("docs", { recursive: true, force: true });
if (isAdding)
  cpSync(join(root, "docs"), "docs", { recursive: true, filter: (path) => !path.endsWith(".png") });

const [from, to] = isAdding ? [IN_REPOSITORY, IN_TARBALL] : [IN_TARBALL, IN_REPOSITORY];
writeFileSync("README.md", readFileSync("README.md", "utf8").replaceAll(from, to));
