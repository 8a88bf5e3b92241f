import type { Plugin } from "esbuild";
import { createEsbuildPlugin } from "unplugin";
import { plugin } from "./plugin.ts";

/** Makes the esbuild plugin that expands `zalgoEmbed` and `zalgofy`. */
export default function zalgo(): Plugin {
  return createEsbuildPlugin<undefined, false>(plugin)();
}
