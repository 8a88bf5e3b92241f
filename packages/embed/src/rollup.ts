import type { Plugin } from "rollup";
import { callable } from "./callable.ts";
import type { PluginOptions } from "./options.ts";
import { rollupLike } from "./tools/rollup-like.ts";

/** Creates the Rollup plugin that expands `zalgoEmbed` and `zalgofy`. */
export default function zalgo(options?: PluginOptions): Plugin {
  return rollupLike(options);
}

/** @internal */
const forRequire = callable(zalgo);
/** @internal */
export { forRequire as "module.exports" };
