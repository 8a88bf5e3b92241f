// Sets up, then runs one task in every package.
import { build, run, WITHOUT_ROOT } from "./workspace.mjs";

// The root is a workspace package too, so a bare `turbo run` calls this script, which calls turbo.
if (process.env.TURBO_HASH) process.exit();

const [task = "build", ...flags] = process.argv.slice(2);
build();
if (task !== "build") {
  // One package at a time, since vitest uses every core. Loose, so tests see the user's tools.
  run("turbo", ["run", task, WITHOUT_ROOT, "--concurrency=1", "--env-mode=loose", ...flags], 1);
}
