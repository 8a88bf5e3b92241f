import type { Plugin, UserConfig } from "vite";
import { callable } from "./callable.ts";
import forEsbuild from "./esbuild.ts";
import type { PluginOptions } from "./options.ts";
import { rollupLike } from "./tools/rollup-like.ts";

/** Creates the Vite plugin that expands `zalgoEmbed` and `zalgofy`. */
export default function zalgo(options?: PluginOptions): Plugin {
  const forModules = (): Plugin => ({ ...(rollupLike(options) as Plugin), enforce: "pre" });
  return {
    ...forModules(),
    // Vite bundles workers and dev-server dependencies separately, each with its own plugin list.
    config(this: { meta?: object } | undefined): UserConfig {
      const hasRolldown = "rolldownVersion" in (this?.meta ?? {});
      const optimizeDeps = hasRolldown
        ? { rolldownOptions: { plugins: [forModules()] } }
        : { esbuildOptions: { plugins: [forEsbuild(options)] } };
      return { worker: { plugins: () => [forModules()] }, optimizeDeps };
    },
  };
}

/** @internal */
const forRequire = callable(zalgo);
/** @internal */
export { forRequire as "module.exports" };
