import type { PartialMessage, Plugin, PluginBuild } from "esbuild";
import { checkImporter, withInlineMap } from "./as-written.ts";
import { callable } from "./callable.ts";
import { expand } from "./expand.ts";
import type { PluginOptions } from "./options.ts";
import { isLanguage, loaderFor, loadExpanded } from "./tools/esbuild-like.ts";

function setup(build: PluginBuild, options?: PluginOptions): void {
  const { initialOptions } = build;
  const { stdin, loader: loaders } = initialOptions;
  const language = stdin?.loader ?? "js";
  if (stdin && isLanguage(language)) {
    const { contents, sourcefile = "<stdin>" } = stdin;
    const expansion = expand(Buffer.from(contents).toString(), sourcefile, {
      ...options,
      language,
    });
    if (expansion) initialOptions.stdin = { ...stdin, contents: withInlineMap(expansion) };
  }
  build.onLoad({ filter: /./, namespace: "file" }, ({ path, with: attributes }) => {
    // An import with a `type` attribute asks for the file's text or bytes, not for a module.
    if ("type" in attributes) return undefined;
    const warnings: PartialMessage[] = [];
    const onWarning = ({ message }: Error): void => void warnings.push({ text: message });
    const loaded = loadExpanded(path, loaderFor(path, loaders), { ...options, onWarning });
    return loaded && { ...loaded, warnings };
  });
  build.onResolve({ filter: /^(@zalgo|zalgo-codec)\/embed$/ }, ({ importer }) =>
    checkImporter(importer),
  );
}

/** Creates the esbuild plugin that expands `zalgoEmbed` and `zalgofy`. */
export default function zalgo(options?: PluginOptions): Plugin {
  return { name: "zalgo-embed", setup: (build) => setup(build, options) };
}

/** @internal */
const forRequire = callable(zalgo);
/** @internal */
export { forRequire as "module.exports" };
