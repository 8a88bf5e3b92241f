import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import schema from "../../../config.schema.json" with { type: "json" };
import { unambiguous } from "../choosing/paths.ts";
import { readJsonFile } from "../../io/json-file.ts";
import type { Config, ScanFlags, Settings } from "./settings.ts";

const NAME = "zalgo.config.json";

/** Finds the config in the current folder, or in a parent folder within the same repository. */
function findConfig(): string | undefined {
  let nearest: string | undefined;
  for (let folder = resolve(); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, NAME))) nearest ??= relative("", join(folder, NAME));
    if (existsSync(join(folder, ".git"))) return nearest;
  }
  // Outside a repository, a parent folder may belong to someone else, so it is not searched.
  return existsSync(NAME) ? NAME : undefined;
}

/** Loads the config that the flags select, and returns it together with the flags. */
export async function loadSettings(flags: ScanFlags): Promise<Settings> {
  const given = flags.config === false ? undefined : (flags.config ?? findConfig());
  if (given === undefined) return { flags, config: {} };
  const configPath = unambiguous(given);
  const config = await readJsonFile(configPath, schema, "Correct it, or pass --no-config.");
  return { flags, config: config as Config, configPath };
}
