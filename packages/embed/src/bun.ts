import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { checkImporter, pathOf } from "./as-written.ts";
import { callable } from "./callable.ts";
import type { PluginOptions } from "./options.ts";
import { loaderFor, loadExpanded } from "./tools/esbuild-like.ts";

/** The part of Bun's plugin builder that the plugin uses. */
interface Builder {
  onLoad(
    options: { filter: RegExp },
    callback: (args: { path: string; loader?: string }) => object | undefined,
  ): unknown;
  onResolve(
    options: { filter: RegExp },
    callback: (args: { importer: string }) => undefined,
  ): unknown;
}

const IMPORTS_AS_DATA =
  /["'](\.[^"']+)["']\s*(?:,\s*\{\s*with:|with)\s*\{\s*type:\s*["'](?:text|file)["']/g;

function setup(build: Builder, options?: PluginOptions): void {
  // Bun does not tell a plugin when a file is imported as text, so such imports are collected from
  // the importers.
  const data = new Set<string>();
  build.onLoad({ filter: /\.[cm]?[jt]sx?(?:\?.*)?$/ }, ({ path: id, loader: given }) => {
    const path = pathOf(id);
    const loader = given ?? loaderFor(path);
    if (data.has(path) || /[?&]raw\b/.test(id)) return undefined;
    const source = readFileSync(path, "utf8");
    for (const [, specifier] of source.matchAll(IMPORTS_AS_DATA))
      data.add(resolve(dirname(path), specifier!));
    // Bun accepts JSX in every .js file.
    return loadExpanded(path, loader === "js" ? "jsx" : loader, options, source);
  });
  build.onResolve({ filter: /^(@zalgo|zalgo-codec)\/embed$/ }, ({ importer }) =>
    checkImporter(importer),
  );
}

/** Creates the plugin for `Bun.build` and `Bun.plugin` that expands `zalgoEmbed` and `zalgofy`. */
export default function zalgo(options?: PluginOptions): {
  name: string;
  setup(build: unknown): void;
} {
  return { name: "zalgo-embed", setup: (build) => setup(build as Builder, options) };
}

/** @internal */
const forRequire = callable(zalgo);
/** @internal */
export { forRequire as "module.exports" };
