import { fileURLToPath } from "node:url";
import type { Compiler } from "webpack";
import { checkImporter, SOURCE_FILE } from "../as-written.ts";
import { SOURCES } from "../bindings.ts";

const NAME = "zalgo-embed";

/** The path of the loader. */
export const LOADER = fileURLToPath(new URL("../loader.js", import.meta.url));

/** The plugin for webpack and for the tools that have its interface. */
export function webpackLike(): { apply(compiler: Compiler): void } {
  return {
    apply({ hooks, options }) {
      // Loaders run from the last to the first, so this waits until other plugins have added theirs.
      hooks.afterPlugins.tap(NAME, () => {
        options.module.rules.push({ enforce: "pre", test: SOURCE_FILE, loader: LOADER });
      });
      hooks.normalModuleFactory.tap(NAME, (factory) => {
        factory.hooks.beforeResolve.tap(NAME, ({ request, contextInfo: { issuer } }) => {
          if (issuer && SOURCES.includes(request)) checkImporter(issuer);
        });
      });
    },
  };
}
