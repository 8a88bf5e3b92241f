// `npm run release` publishes each package that the registry does not have at this version. So
// after a failure, running it again completes the set.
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

/** @param {string} folder */
function isPublished(folder) {
  const { name, version } = manifestOf(folder);
  const args = ["view", `${name}@${version}`, "version", "--json", "--prefer-online"];
  const { status, stdout } = spawnSync("npm", args, { cwd: tmpdir(), encoding: "utf8" });
  if (status === 0) return stdout.includes(`"${version}"`);
  if (stdout.includes('"E404"')) return false;
  return refuse(`Cannot tell whether ${name} is published.\n${stdout}`);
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

const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: name, GITHUB_SHA: commit } = process.env;
if (!server || !name || !commit)
  refuse("Only the Release workflow publishes. To try a release, run `npm run release:rehearse`.");
const isVersioned =
  publishedFolders().every((folder) => existsSync(join(folder, "CHANGELOG.md"))) &&
  [...releasedPages()].every(([path, text]) => readFileSync(path, "utf8") === text);
if (!isVersioned) refuse("This commit is not a release. Run `npm run release:version` first.");

const missing = publishedFolders().filter((folder) => !isPublished(folder));
if (missing.length > 0) run("node", ["scripts/pack.mjs"]);
const scratch = mkdtempSync(join(tmpdir(), "zalgo-publish-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
for (const folder of missing) {
  const unpacked = mkdtempSync(join(scratch, "package-"));
  run("tar", ["-xf", tarballOf(folder), "-C", unpacked, "--strip-components", "1"]);
  addAddresses(unpacked, relative(root, folder), { url: `${server}/${name}`, commit });
  run("npm", ["publish", unpacked, "--access", "public"], 1);
}
run("changeset", ["tag"], 1);
