import type { WebpackPluginInstance } from "webpack";
import { callable } from "./callable.ts";
import type { PluginOptions } from "./options.ts";
import { webpackLike } from "./tools/webpack-like.ts";

/** Creates the webpack plugin that expands `zalgoEmbed` and `zalgofy`. */
export default function zalgo(options?: PluginOptions): WebpackPluginInstance {
  return webpackLike(options);
}

/** @internal */
const forRequire = callable(zalgo);
/** @internal */
export { forRequire as "module.exports" };
