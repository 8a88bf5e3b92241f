import { fileURLToPath } from "node:url";
import type { Compiler } from "webpack";
import { checkImporter, SOURCE_FILE } from "../as-written.ts";
import { SOURCES } from "../bindings.ts";
import type { PluginOptions } from "../options.ts";

const NAME = "zalgo-embed";

/** Returns the webpack loader, by its absolute path, with options that Turbopack can serialise. */
export function loaderWith(given?: PluginOptions): { loader: string; options: PluginOptions } {
  const loader = fileURLToPath(new URL("../loader.js", import.meta.url));
  return { loader, options: { requireSealed: given?.requireSealed ?? false } };
}

/** Creates the plugin for webpack and the bundlers that share its interface. */
export function webpackLike(given?: PluginOptions): { apply(compiler: Compiler): void } {
  return {
    apply({ hooks, options }) {
      // Loaders run from last to first, so this one is added after all other plugins have added
      // theirs.
      hooks.afterPlugins.tap(NAME, () => {
        options.module.rules.push({ enforce: "pre", test: SOURCE_FILE, ...loaderWith(given) });
      });
      hooks.normalModuleFactory.tap(NAME, (factory) => {
        factory.hooks.beforeResolve.tap(NAME, ({ request, contextInfo: { issuer } }) => {
          if (issuer && SOURCES.includes(request)) checkImporter(issuer);
        });
      });
    },
  };
}
