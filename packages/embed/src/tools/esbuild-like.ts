import { readFileSync } from "node:fs";
import { withInlineMap } from "../as-written.ts";
import { expand } from "../expand.ts";
import type { Language } from "../language.ts";
import type { TransformOptions } from "../options.ts";

const LANGUAGES: readonly unknown[] = ["js", "jsx", "ts", "tsx"];

/** Returns whether an esbuild or Bun loader name is one of the JavaScript or TypeScript loaders. */
export function isLanguage(loader: unknown): loader is Language {
  return LANGUAGES.includes(loader);
}

/**
 * Returns the loader for a file. The user's setting for the longest matching extension comes first.
 */
export function loaderFor(
  path: string,
  loaders: Readonly<Record<string, string>> = {},
): string | undefined {
  const [own] = Object.keys(loaders)
    .filter((extension) => path.endsWith(extension) && loaders[extension] !== "default")
    .sort((a, b) => b.length - a.length);
  return own === undefined ? /\.[cm]?([jt]sx?)$/.exec(path)?.[1] : loaders[own];
}

/**
 * Returns the `onLoad` result for a file that uses the macros, or `undefined` to let the bundler
 * load it.
 */
export function loadExpanded(
  path: string,
  loader: string | undefined,
  options: TransformOptions | undefined,
  source?: string,
): { contents: string; loader: Language } | undefined {
  if (!isLanguage(loader)) return undefined;
  const expansion = expand(source ?? readFileSync(path, "utf8"), path, {
    ...options,
    language: loader,
  });
  return expansion && { contents: withInlineMap(expansion), loader };
}
