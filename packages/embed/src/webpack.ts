import type { WebpackPluginInstance } from "webpack";
import { createWebpackPlugin } from "unplugin";
import { plugin } from "./plugin.ts";

/** Makes the webpack plugin that expands `zalgoEmbed` and `zalgofy`. */
export default function zalgo(): WebpackPluginInstance {
  return createWebpackPlugin<undefined, false>(plugin)();
}
