// Sets up, then runs one task in every package.
import { build, run } from "./workspace.mjs";

const [task = "build", ...flags] = process.argv.slice(2);
build();
if (task !== "build") {
  // One package at a time, since vitest uses every core. Loose, so tests see the user's tools.
  run("turbo", ["run", task, "--concurrency=1", "--env-mode=loose", ...flags], 1);
}
