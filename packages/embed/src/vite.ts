import type { Plugin } from "vite";
import { createVitePlugin } from "unplugin";
import { plugin } from "./plugin.ts";

/** Makes the Vite plugin that expands `zalgoEmbed` and `zalgofy`. */
export default function zalgo(): Plugin {
  return createVitePlugin<undefined, false>(plugin)() as Plugin;
}
