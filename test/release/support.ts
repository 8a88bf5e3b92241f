import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { manifestOf, packageFolders, tarballOf } from "../../scripts/workspace.mjs";
import { root } from "../support/index.ts";

export { manifestOf, tarballOf };
export const PACKAGES = packageFolders();

/** A user's environment: nothing of the scripts that started these tests. */
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_|pnpm_|TURBO_|NODE_PATH|INIT_CWD)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(":")
    .filter((folder) => !folder.startsWith(root))
    .join(":"),
  NO_COLOR: "1",
};

/** Runs a shell command, and returns what it printed. Fails if it does. */
export function sh(cwd, command, variables = env) {
  const { status, stdout, stderr } = spawnSync("bash", ["-eo", "pipefail", "-c", command], {
    cwd,
    env: variables,
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`${command}\n${stdout}${stderr}`);
  return stdout;
}

/** Runs one of the workspace's tools. */
export const tool = (cwd, command) =>
  sh(cwd, `PATH="${root}/test/node_modules/.bin:${root}/node_modules/.bin:$PATH" ${command}`);

/** An empty project outside the checkout, which lasts until the suite ends. */
export function emptyProject() {
  const folder = mkdtempSync(join(tmpdir(), "zalgo-release-"));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
