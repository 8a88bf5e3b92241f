import { fileURLToPath } from "node:url";
import type { Compiler } from "webpack";
import { checkImporter, SOURCE_FILE } from "../as-written.ts";
import { SOURCES } from "../bindings.ts";

const NAME = "zalgo-embed";

/** The absolute path of the webpack loader. */
export const LOADER = fileURLToPath(new URL("../loader.js", import.meta.url));

/** Creates the plugin for webpack and the bundlers that share its interface. */
export function webpackLike(): { apply(compiler: Compiler): void } {
  return {
    apply({ hooks, options }) {
      // Loaders run from last to first, so this one is added after all other plugins have added
      // theirs.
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
