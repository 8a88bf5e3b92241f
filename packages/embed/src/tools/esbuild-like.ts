import { readFileSync } from "node:fs";
import { withInlineMap } from "../as-written.ts";
import { expand } from "../expand.ts";
import type { Language } from "../language.ts";

const LANGUAGES: readonly unknown[] = ["js", "jsx", "ts", "tsx"];

/** Whether a loader of esbuild or Bun reads code. */
export function isLanguage(loader: unknown): loader is Language {
  return LANGUAGES.includes(loader);
}

/** The loader for a file: the user's for its longest extension, or else the usual one. */
export function loaderFor(
  path: string,
  loaders: Readonly<Record<string, string>> = {},
): string | undefined {
  const [own] = Object.keys(loaders)
    .filter((extension) => path.endsWith(extension) && loaders[extension] !== "default")
    .sort((a, b) => b.length - a.length);
  return own === undefined ? /\.[cm]?([jt]sx?)$/.exec(path)?.[1] : loaders[own];
}

/** What `onLoad` returns for a file that uses the macros. Any other is left to the tool. */
export function loadExpanded(
  path: string,
  loader: string | undefined,
  source?: string,
): { contents: string; loader: Language } | undefined {
  if (!isLanguage(loader)) return undefined;
  const expansion = expand(source ?? readFileSync(path, "utf8"), path, { language: loader });
  return expansion && { contents: withInlineMap(expansion), loader };
}
