import type { Plugin } from "rolldown";
import { createRolldownPlugin } from "unplugin";
import { plugin } from "./plugin.ts";

/** Makes the Rolldown plugin that expands `zalgoEmbed` and `zalgofy`. */
export default function zalgo(): Plugin {
  return createRolldownPlugin<undefined, false>(plugin)() as Plugin;
}
