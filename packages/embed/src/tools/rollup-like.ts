import type { Plugin } from "rollup";
import { checkImporter, expandAsWritten, pathOf, SOURCE_FILE } from "../as-written.ts";
import { NAMES_MACROS, SOURCES } from "../bindings.ts";
import type { PluginOptions } from "../options.ts";

/** Creates the plugin for Rollup and the bundlers that share its interface. */
export function rollupLike(options?: PluginOptions): Plugin {
  return {
    name: "zalgo-embed",
    transform: {
      // Run before every other transform, wherever this plugin is in the list.
      order: "pre",
      filter: { code: NAMES_MACROS },
      handler(code, id, meta) {
        // `?raw` and `?url` import the file as data. A query such as `?lang.ts` selects a
        // component's script.
        const isSource = /[?&](?:raw|url)\b/.test(id)
          ? false
          : SOURCE_FILE.test(id) || SOURCE_FILE.test(pathOf(id));
        // Vite's dependency scan extracts the scripts of a component, and only `moduleType` gives
        // their language.
        const type: unknown = Reflect.get(meta ?? {}, "moduleType");
        const language = type === "ts" || type === "tsx" ? type : undefined;
        const onWarning = ({ message }: Error): void => this.warn(message);
        return isSource
          ? expandAsWritten(code, id, { ...options, language, onWarning })
          : undefined;
      },
    },
    resolveId: {
      order: "pre",
      filter: { id: /\/embed$/ },
      handler(source, importer, context) {
        // Vite's dependency scan sees unexpanded files but never runs them, so it is not checked.
        if (importer && SOURCES.includes(source) && !Reflect.get(context, "scan"))
          checkImporter(importer);
      },
    },
  };
}
