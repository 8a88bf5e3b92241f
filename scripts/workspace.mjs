// Sets up the workspace with only Node and npm. Standard input and output belong to the CLI, so
// everything here prints to standard error and reads nothing.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The folder of the checkout. */
export const root = join(import.meta.dirname, "..");

/** Makes turbo skip the root package, whose scripts are the ones that call turbo. */
export const WITHOUT_ROOT = "--filter=!zalgo-codec";

/**
 * Runs a program of the workspace, and exits this process if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {1 | 2} output The file descriptor that gets its standard output.
 */
export function run(program, args, output = 2) {
  const { status, error } = spawnSync(program, args, {
    cwd: root,
    stdio: ["ignore", output, 2],
    shell: process.platform === "win32",
    env: {
      ...process.env,
      PATH: [join(root, "node_modules/.bin"), process.env.PATH].join(delimiter),
      TURBO_TELEMETRY_DISABLED: "1",
      // A global install of the root package must not make this nested install global too.
      npm_config_global: "false",
      npm_config_loglevel: "warn",
    },
  });
  if (error) console.error(`Cannot run ${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Installs the dependencies with the pinned pnpm, unless they already match the lockfile. */
export function install() {
  const installed = join(root, "node_modules/.pnpm/lock.yaml");
  const wanted = readFileSync(join(root, "pnpm-lock.yaml"));
  if (existsSync(installed) && readFileSync(installed).equals(wanted)) return;

  const manifest = readFileSync(join(root, "package.json"), "utf8");
  const pnpm = /"packageManager": "(.+)"/.exec(manifest)?.[1] ?? "pnpm";
  // Without --ignore-scripts, the root's `prepare` would call this function again.
  const flags = ["--frozen-lockfile", "--ignore-scripts", "--config.confirmModulesPurge=false"];
  run("npm", ["exec", "--yes", `--package=${pnpm}`, "--", "pnpm", "install", ...flags]);
}

/**
 * Installs what is missing, then builds what is out of date.
 * @param {string} filter Which packages, as a flag for turbo.
 */
export function build(filter = WITHOUT_ROOT) {
  install();
  run("turbo", ["run", "build", filter]);
}
