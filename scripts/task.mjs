// Sets up, then runs one task in every package.
import { build, run, WITHOUT_ROOT } from "./workspace.mjs";

// The root is a workspace package too, so a bare `turbo run` calls this script, which calls turbo.
if (process.env.TURBO_HASH) process.exit();

const [given = "build", ...flags] = process.argv.slice(2);
// The long run is the same tests, which read this variable.
if (given === "test:long") process.env.LONG = "1";
const task = given === "test:long" ? "test" : given;
build();
if (task !== "build") {
  // Vitest uses every core, so a second package only fills the gaps. Loose, so tests see the user's tools.
  run("turbo", ["run", task, WITHOUT_ROOT, "--concurrency=2", "--env-mode=loose", ...flags], 1);
}
