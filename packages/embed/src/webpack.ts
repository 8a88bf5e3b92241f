import type { WebpackPluginInstance } from "webpack";
import { callable } from "./callable.ts";
import { webpackLike } from "./tools/webpack-like.ts";

/** Creates the webpack plugin that expands `zalgoEmbed` and `zalgofy`. */
export default function zalgo(): WebpackPluginInstance {
  return webpackLike();
}

/** @internal */
const forRequire = callable(zalgo);
/** @internal */
export { forRequire as "module.exports" };
