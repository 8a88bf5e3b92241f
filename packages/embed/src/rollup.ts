import type { Plugin } from "rollup";
import { createRollupPlugin } from "unplugin";
import { plugin } from "./plugin.ts";

/** Makes the Rollup plugin that expands `zalgoEmbed` and `zalgofy`. */
export default function zalgo(): Plugin {
  return createRollupPlugin<undefined, false>(plugin)() as Plugin;
}
