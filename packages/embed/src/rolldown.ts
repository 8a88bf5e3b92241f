import type { Plugin } from "rolldown";
import { callable } from "./callable.ts";
import type { PluginOptions } from "./options.ts";
import { rollupLike } from "./tools/rollup-like.ts";

/** Creates the Rolldown plugin that expands `zalgoEmbed` and `zalgofy`. */
export default function zalgo(options?: PluginOptions): Plugin {
  return rollupLike(options) as Plugin;
}

/** @internal */
const forRequire = callable(zalgo);
/** @internal */
export { forRequire as "module.exports" };
