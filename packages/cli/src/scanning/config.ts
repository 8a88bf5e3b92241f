import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import schema from "../../config.schema.json" with { type: "json" };
import { readJsonFile } from "./json-file.ts";
import type { Config, ScanFlags, Settings } from "./settings.ts";

const NAME = "zalgo.config.json";

/** The config in the current folder, or in one above it in the same repository. */
function findConfig(): string | undefined {
  let nearest: string | undefined;
  for (let folder = resolve(); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, NAME))) nearest ??= relative("", join(folder, NAME));
    if (existsSync(join(folder, ".git"))) return nearest;
  }
  // Outside a repository, a folder above may be anybody's.
  return existsSync(NAME) ? NAME : undefined;
}

/** The flags, with the config that they leave in force. */
export async function loadSettings(flags: ScanFlags): Promise<Settings> {
  const configPath = flags.config === false ? undefined : (flags.config ?? findConfig());
  if (configPath === undefined) return { flags, config: {} };
  const config = await readJsonFile(configPath, schema, "Correct it, or pass --no-config.");
  return { flags, config: config as Config, configPath };
}
