// Combines the config, its overrides and the flags into the options for each file.
import { resolve } from "node:path";
import { printable } from "@zalgo/common/internal";
import { getFormat } from "@zalgo/formats";
import { CHECKS, type AnyCheck } from "@zalgo/scan";
import type { FileOptions } from "@zalgo/scan/files";
import { usageError } from "../../errors.ts";
import { matcher } from "../choosing/patterns.ts";

/** The format name that reports use for a payload in a PDF, PNG or JPEG. */
export const CARRIED = "lupin";

/** The settings that can be given in the config, in an override, or as a flag. */
export interface Choices {
  readonly strict?: boolean;
  readonly all?: boolean;
  /** It is a string if it comes from a flag. */
  readonly maxMarks?: number | string;
  readonly also?: readonly string[];
  readonly excludeFormat?: readonly string[];
  /** Code points and ranges, such as "U+200B" and "U+200E-U+200F". */
  readonly allow?: readonly string[];
  readonly allowInline?: boolean;
}

/** The content of `zalgo.config.json`. */
export interface Config extends Choices {
  readonly exclude?: readonly string[];
  readonly ignore?: boolean;
  readonly baseline?: string;
  readonly overrides?: readonly (Choices & { readonly files: readonly string[] })[];
}

/** The flags that `scan`, `clean` and `reveal` share. */
export interface ScanFlags extends Choices {
  readonly exclude?: readonly string[];
  /** False with `--no-ignore`. */
  readonly ignore?: boolean;
  /** False with `--no-config`. */
  readonly config?: string | false;
  readonly since?: string;
  readonly staged?: boolean;
  readonly verbose?: boolean;
}

/**
 * Everything that determines how files are scanned. It is plain data, so it can be sent to a
 * worker.
 */
export interface Settings {
  readonly flags: ScanFlags;
  readonly config: Config;
  /** The path of the config, if there is one. Its patterns are relative to its folder. */
  readonly configPath?: string;
}

/** The options for one file. */
export interface PathOptions extends FileOptions {
  readonly also: readonly AnyCheck[];
}

function checkOf(name: string): AnyCheck {
  const check = CHECKS.find((each) => each === name);
  if (check) return check;
  throw usageError(`"${printable(name)}" is not a value of --also`, `Use ${CHECKS.join(", ")}.`);
}

function countOf(given: Choices["maxMarks"]): number | undefined {
  if (typeof given !== "string") return given;
  if (/^\d{1,9}$/.test(given)) return Number(given);
  throw usageError(`--max-marks cannot be "${printable(given)}"`, "Use a whole number, 0 or more.");
}

function codePointsIn(range: string): number[] {
  const [first = 0, last = first] = range.split("-").map((end) => parseInt(end.slice(2), 16));
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

function optionsOf(layers: readonly Choices[]): PathOptions {
  // An override replaces the config's values. The flags, which are the last layer, add to its
  // lists.
  const [flags, chosen] = [layers.at(-1)!, Object.assign({}, ...layers.slice(0, -1)) as Choices];
  const all = (name: "also" | "excludeFormat"): string[] =>
    [...(chosen[name] ?? []), ...(flags[name] ?? [])].flatMap((list) => list.split(","));
  return {
    // Each file gets a copy with its own name, which is quicker to make if the key exists.
    name: undefined,
    strict: flags.strict ?? chosen.strict,
    all: flags.all ?? chosen.all,
    maxMarks: countOf(flags.maxMarks ?? chosen.maxMarks),
    also: all("also").map(checkOf),
    allow: layers.flatMap(({ allow = [] }) => allow.flatMap(codePointsIn)),
    excludeFormats: all("excludeFormat").map((name) =>
      name === CARRIED ? name : getFormat(name).name,
    ),
    allowInline: flags.allowInline ?? chosen.allowInline,
  };
}

/** Returns whether to skip the files that git ignores. */
export function obeysGit({ flags, config }: Settings): boolean {
  return flags.ignore !== false && config.ignore !== false;
}

/** Returns the folder that the config's patterns and paths are relative to. */
export function configFolder({ configPath }: Settings): string {
  return configPath === undefined ? resolve() : resolve(configPath, "..");
}

/** Returns a function that gives the options for a path. An invalid flag throws immediately. */
export function optionsByPath(settings: Settings): (path: string) => PathOptions {
  const { flags, config } = settings;
  const overrides = (config.overrides ?? []).map((choices) => ({
    choices,
    matches: matcher(choices.files, configFolder(settings)),
  }));
  const usual = optionsOf([config, flags]);
  return (path) => {
    const own = overrides.filter(({ matches }) => matches(path)).map(({ choices }) => choices);
    return own.length === 0 ? usual : optionsOf([config, ...own, flags]);
  };
}
