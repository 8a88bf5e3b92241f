import type { UnpluginOptions } from "unplugin";
import { IMPORTS_MACROS } from "./bindings.ts";
import { expand } from "./expand.ts";

/** The one transform behind every bundler's plugin. */
export function plugin(): UnpluginOptions {
  return {
    name: "zalgo-embed",
    // Before TypeScript and JSX are compiled, since the code in a cluster may be either.
    enforce: "pre",
    transform: {
      filter: { id: /\.[cm]?[jt]sx?($|\?)/i, code: IMPORTS_MACROS },
      handler: (code, id) => expand(code, id),
    },
  };
}
