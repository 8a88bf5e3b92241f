import type { Plugin } from "rollup";
import { checkImporter, expandAsWritten, pathOf, SOURCE_FILE } from "../as-written.ts";
import { NAMES_MACROS, SOURCES } from "../bindings.ts";

/** The plugin for Rollup and for the tools that have its interface. */
export function rollupLike(): Plugin {
  return {
    name: "zalgo-embed",
    transform: {
      // Before every other transform, wherever this plugin is listed.
      order: "pre",
      filter: { code: NAMES_MACROS },
      handler(code, id, meta) {
        // A query such as `?raw` has made the file a string, and `?lang.ts` a script of a part of it.
        const isSource = /[?&](?:raw|url)\b/.test(id)
          ? false
          : SOURCE_FILE.test(id) || SOURCE_FILE.test(pathOf(id));
        // Vite's dependency scan cuts the scripts out of a component, and only this says their language.
        const type: unknown = Reflect.get(meta ?? {}, "moduleType");
        const language = type === "ts" || type === "tsx" ? type : undefined;
        return isSource ? expandAsWritten(code, id, { language }) : undefined;
      },
    },
    resolveId: {
      order: "pre",
      filter: { id: /\/embed$/ },
      handler(source, importer, options) {
        // Vite's scan for dependencies reads files as they are, and runs nothing.
        if (importer && SOURCES.includes(source) && !Reflect.get(options, "scan"))
          checkImporter(importer);
      },
    },
  };
}
