import type { RspackPluginInstance } from "@rspack/core";
import { createRspackPlugin } from "unplugin";
import { plugin } from "./plugin.ts";

/** Makes the Rspack plugin that expands `zalgoEmbed` and `zalgofy`. */
export default function zalgo(): RspackPluginInstance {
  return createRspackPlugin<undefined, false>(plugin)();
}
