// Installs and builds if necessary, and then runs one task in every package.
import { spawnSync } from "node:child_process";
import { delimiter } from "node:path";
import { build, run, WITHOUT_ROOT } from "./workspace.mjs";

// The root is also a workspace package, so a bare `turbo run` calls this script. Exit to avoid
// recursion.
if (process.env.TURBO_HASH) process.exit();

/** The tests start Node and Python hundreds of times, so this removes what slows each start. */
function speedUpChildProcesses() {
  // Node parses these certificates as it starts, and no test uses the network.
  delete process.env.NODE_EXTRA_CA_CERTS;
  // A version manager's shim takes far longer to start than Python does.
  const script = "import os, sys; print(os.path.dirname(sys.executable))";
  const { status, stdout } = spawnSync("python3", ["-c", script], { encoding: "utf8" });
  const isShim = status === 0 && !process.env.PATH?.split(delimiter).includes(stdout.trim());
  if (isShim) process.env.PATH = [stdout.trim(), process.env.PATH].join(delimiter);
}

const [given = "build", ...flags] = process.argv.slice(2);
// The long run uses the same test files, which read this variable.
if (given === "test:long") process.env.LONG = "1";
const task = given === "test:long" ? "test" : given;
build();
if (task === "test") {
  speedUpChildProcesses();
  run("vitest", ["run", "--config", "test/all.config.mjs", ...flags], 1);
} else if (task !== "build") {
  // Vitest already uses every core, so a second package only fills idle time. The loose mode lets
  // tests see the user's PATH.
  const mode = ["--concurrency=2", "--env-mode=loose"];
  // The loose mode has its own cache, so without --only turbo would build everything again.
  run("turbo", ["run", task, WITHOUT_ROOT, "--only", ...mode, ...flags], 1);
}
