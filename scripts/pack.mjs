// `npm run pack` builds every package, and writes its tarball to `tarballs/`.
import { readdirSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { build, publishedFolders, root, run } from "./workspace.mjs";

const tarballs = join(root, "tarballs");
build();
rmSync(tarballs, { recursive: true, force: true });
// Only pnpm replaces `workspace:` dependencies with versions.
for (const folder of publishedFolders())
  run("pnpm", [
    "--dir",
    relative(root, folder) || ".",
    "pack",
    "--pack-destination",
    tarballs,
    "--loglevel=error",
  ]);
console.log(
  readdirSync(tarballs)
    .map((name) => `tarballs/${name}`)
    .join("\n"),
);
