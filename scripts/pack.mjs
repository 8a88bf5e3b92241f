// `npm run pack` builds every package, and writes its tarball to `tarballs/`.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build, root, run } from "./workspace.mjs";

const tarballs = join(root, "tarballs");
build();
rmSync(tarballs, { recursive: true, force: true });
const packages = readdirSync(join(root, "packages")).map((name) => join("packages", name));
// Only pnpm replaces `workspace:` dependencies with versions.
for (const folder of [...packages, "."])
  run("pnpm", ["--dir", folder, "pack", "--pack-destination", tarballs, "--loglevel=error"]);
console.log(
  readdirSync(tarballs)
    .map((name) => `tarballs/${name}`)
    .join("\n"),
);
