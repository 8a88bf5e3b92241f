// `npm run release` publishes each package that the registry does not have at this version. So
// after a failure, running it again completes the set. It runs in the Release workflow, or for a
// package's first publication on a maintainer's machine.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { manifestOf, publishedFolders, root, run, tarballOf } from "../workspace.mjs";
import { releasedPages } from "./pages.mjs";

/**
 * @param {string} message
 * @returns {never}
 */
function refuse(message) {
  console.error(message);
  process.exit(2);
}

/**
 * Runs a program, and returns whether it succeeded and what it printed.
 * @param {string} program
 * @param {string[]} args
 */
function ask(program, args, cwd = root) {
  const { status, stdout } = spawnSync(program, args, { cwd, encoding: "utf8" });
  return { ok: status === 0, text: stdout.trim() };
}

/**
 * Returns the versions that the registry has of a package.
 * @param {string} folder
 * @returns {string[]}
 */
function versionsOf(folder) {
  const { name } = manifestOf(folder);
  const args = ["view", name, "versions", "--json", "--prefer-online"];
  const { ok, text } = ask("npm", args, tmpdir());
  if (ok) return [JSON.parse(text)].flat(2);
  if (text.includes('"E404"')) return [];
  return refuse(`Cannot tell whether ${name} is published.\n${text}`);
}

/** Exits unless the packages are as the version step left them, so that a repeat publishes the same. */
function checkCommit() {
  const isVersioned =
    publishedFolders().every((folder) => existsSync(join(folder, "CHANGELOG.md"))) &&
    [...releasedPages()].every(([path, text]) => readFileSync(path, "utf8") === text);
  if (!isVersioned) refuse("This commit is not a release. Run `npm run release:version` first.");
  if (ask("git", ["status", "--porcelain"]).text !== "")
    refuse("The checkout has changes that are not committed.");
  const { text: versioned } = ask("git", ["rev-list", "-1", "HEAD", "--", "CHANGELOG.md"]);
  if (!ask("git", ["diff", "--quiet", versioned, "HEAD", "--", "packages", "apps"]).ok)
    refuse(`The packages have changed since their version was set. Release ${versioned}.`);
}

/** Returns the web address of the remote `origin`, without any credentials that are in it. */
function repositoryUrl() {
  const { text } = ask("git", ["remote", "get-url", "origin"]);
  const [, host, path] =
    /^(?:(?:https|ssh):\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+)?[:/](.+?)(?:\.git)?\/?$/.exec(text) ??
    [];
  return host?.includes(".") && !host.startsWith(".")
    ? `https://${host}/${path}`
    : refuse("The remote `origin` must be the public repository, which each package links to.");
}

/**
 * Adds the repository's address to an unpacked package.
 * @param {string} unpacked
 * @param {string} directory The package's folder in the repository.
 * @param {{ url: string, commit: string }} repository
 */
function addAddresses(unpacked, directory, { url, commit }) {
  const manifest = {
    ...manifestOf(unpacked),
    repository: { type: "git", url: `git+${url}.git`, directory: directory || "." },
    homepage: directory ? `${url}/tree/HEAD/${directory}#readme` : `${url}#readme`,
    bugs: { url: `${url}/issues` },
    // These need the workspace, and npm would run some of them as it publishes.
    scripts: undefined,
    devDependencies: undefined,
    packageManager: undefined,
  };
  writeFileSync(join(unpacked, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);

  // The registry's page resolves a link in the repository, where a package has no copy of the docs.
  const readme = join(unpacked, "README.md");
  const links = /(?<!!\[[^\]]*)\]\((?=docs\/)/g;
  writeFileSync(readme, readFileSync(readme, "utf8").replace(links, `](${url}/blob/${commit}/`));
}

checkCommit();
const repository = { url: repositoryUrl(), commit: ask("git", ["rev-parse", "HEAD"]).text };
const versions = new Map(publishedFolders().map((folder) => [folder, versionsOf(folder)]));
if (process.env.GITHUB_ACTIONS) {
  if ([...versions.values()].some(({ length }) => length === 0))
    refuse(
      "npm trusts a workflow only for a package that exists. See docs/internals/releasing.md.",
    );
} else if (!ask("npm", ["whoami"], tmpdir()).ok) {
  refuse("Run `npm login` first. To try a release, run `npm run release:rehearse`.");
}

const missing = publishedFolders().filter(
  (folder) => !versions.get(folder)?.includes(manifestOf(folder).version),
);
if (missing.length > 0) run("node", ["scripts/pack.mjs"]);
const scratch = mkdtempSync(join(tmpdir(), "zalgo-publish-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
for (const folder of missing) {
  const unpacked = mkdtempSync(join(scratch, "package-"));
  run("tar", ["-xf", tarballOf(folder), "-C", unpacked, "--strip-components", "1"]);
  addAddresses(unpacked, relative(root, folder), repository);
  // npm asks a maintainer for the second factor.
  run("npm", ["publish", unpacked, "--access", "public"], 1, "inherit");
}
run("changeset", ["tag"], 1);
