import type { RspackPluginInstance } from "@rspack/core";
import { callable } from "./callable.ts";
import type { PluginOptions } from "./options.ts";
import { webpackLike } from "./tools/webpack-like.ts";

/** Creates the Rspack plugin that expands `zalgoEmbed` and `zalgofy`. */
export default function zalgo(options?: PluginOptions): RspackPluginInstance {
  return webpackLike(options) as unknown as RspackPluginInstance;
}

/** @internal */
const forRequire = callable(zalgo);
/** @internal */
export { forRequire as "module.exports" };
