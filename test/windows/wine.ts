// Runs Node for Windows under Wine.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sh } from "../release/support.ts";

// Under Wine, Node cannot write to a Unix pipe. So one Windows process starts the other, and puts
// its output in a file.
const DRIVER = `const fs = require("fs");
const { args, input } = JSON.parse(fs.readFileSync(__dirname + "/request.json"));
const options = { input, encoding: "utf8" };
const { status, stdout, stderr } = require("child_process").spawnSync(process.execPath, args, options);
fs.writeFileSync(__dirname + "/response.json", JSON.stringify({ status, stdout, stderr }));`;

/** Returns the path by which a Windows program reaches a file. */
export const windowsPath = (path) => `Z:${path.replaceAll("/", "\\")}`;

/** Sets up Windows and Node in `folder`. Returns a function that runs Node, and one that stops Wine. */
export function startWine(folder) {
  const env = { ...process.env, WINEPREFIX: join(folder, "wine"), WINEDEBUG: "-all" };
  const run = (program, args, cwd) => execFileSync(program, args, { cwd, env, stdio: "ignore" });
  sh(
    folder,
    "micromamba create -yq --prefix ./node --platform win-64 --channel conda-forge nodejs=22",
  );
  run("winecfg", ["-v", "win10"]);
  writeFileSync(join(folder, "driver.cjs"), DRIVER);
  return {
    node(cwd, args, input = "") {
      writeFileSync(join(folder, "request.json"), JSON.stringify({ args, input }));
      run("wine", [join(folder, "node/node.exe"), windowsPath(join(folder, "driver.cjs"))], cwd);
      return JSON.parse(readFileSync(join(folder, "response.json"), "utf8"));
    },
    stop: () => run("wineserver", ["--wait"]),
  };
}
