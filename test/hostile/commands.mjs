// Gives hostile files to the commands that read many at once. Only those open archives.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CHECKS } from "@zalgo/scan";
import { inputOf } from "./source.mjs";

const BIN = join(import.meta.dirname, "../../packages/cli/dist/zalgo.cjs");
const EVERY_CHECK = ["--strict", ...CHECKS.flatMap((check) => ["--also", check])];
const COMMANDS = [
  ["scan", "files", ...EVERY_CHECK],
  ["trace", "files", "--ledger", "ledger"],
  ["clean", "files", "--write", ...EVERY_CHECK],
];
/** The milliseconds after which a command counts as endless. */
const PATIENCE = 100_000;

/** Saves each case as a file, and returns a sentence for each command that crashes or does not end. */
export function faultsOfCommands(recipes) {
  const cwd = mkdtempSync(join(tmpdir(), "zalgo-hostile-"));
  mkdirSync(join(cwd, "files"));
  writeFileSync(
    join(cwd, "ledger"),
    JSON.stringify({ version: 1, key: "0".repeat(32), recipients: ["a"] }),
  );
  recipes.forEach((recipe, index) => {
    const { bytes } = inputOf(recipe);
    // A short case is its file's name too, where names can hold any bytes.
    const suffix =
      recipe.text && process.platform === "linux"
        ? bytes.filter((byte) => byte > 0 && byte !== 0x2f)
        : [];
    writeFileSync(
      Buffer.concat([Buffer.from(join(cwd, "files", `${index}-`)), Buffer.from(suffix)]),
      bytes,
    );
  });
  const faults = COMMANDS.flatMap((args) => {
    const options = {
      cwd,
      timeout: PATIENCE,
      encoding: "utf8",
      stdio: ["ignore", "ignore", "pipe"],
      maxBuffer: Infinity,
    };
    const { status, stderr } = spawnSync(
      process.execPath,
      ["--max-old-space-size=512", BIN, ...args],
      options,
    );
    const hasEnded = status !== null && status <= 2 && !/^\s+at /m.test(stderr);
    return hasEnded
      ? []
      : [`zalgo ${args[0]} ended with ${status} in ${cwd}: ${stderr.slice(-1000)}`];
  });
  if (faults.length === 0) rmSync(cwd, { recursive: true });
  return faults;
}
