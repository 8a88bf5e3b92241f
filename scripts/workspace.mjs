// Sets up the workspace with only Node and npm. Standard input and output belong to the CLI, so
// everything here prints to standard error and reads nothing.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The folder of the checkout. */
export const root = join(import.meta.dirname, "..");

/**
 * Returns the `package.json` in a folder.
 * @param {string} folder
 */
export const manifestOf = (folder) =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** Returns the folder of each `@zalgo/*` package. */
export const packageFolders = () =>
  readdirSync(join(root, "packages")).map((name) => join(root, "packages", name));

/** Returns the folder of each package that is published, after those that it depends on. */
export function publishedFolders() {
  /** @type {(folder: string) => string[]} */
  const withDependencies = (folder) => [
    ...Object.keys(manifestOf(folder).dependencies ?? {})
      .filter((name) => name.startsWith("@zalgo/"))
      .flatMap((name) => withDependencies(join(root, name.replace("@zalgo", "packages")))),
    folder,
  ];
  return [...new Set([...packageFolders(), root].flatMap(withDependencies))];
}

/**
 * Returns the file that `npm run pack` writes for a package.
 * @param {string} folder
 */
export function tarballOf(folder) {
  const { name, version } = manifestOf(folder);
  return join(root, "tarballs", `${name.replace("@", "").replace("/", "-")}-${version}.tgz`);
}

/** Makes turbo skip the root package, whose scripts are the ones that call turbo. */
export const WITHOUT_ROOT = "--filter=!zalgo-codec";

/**
 * Runs a program of the workspace, and exits this process if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {1 | 2} output The file descriptor that gets its standard output.
 * @param {"ignore" | "inherit"} input Whether it may ask the user something.
 */
export function run(program, args, output = 2, input = "ignore") {
  const { status, error } = spawnSync(program, args, {
    cwd: root,
    stdio: [input, output, 2],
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

  const pnpm = manifestOf(root).packageManager;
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
