import type { Plugin, PluginBuild } from "esbuild";
import { checkImporter, withInlineMap } from "./as-written.ts";
import { callable } from "./callable.ts";
import { expand } from "./expand.ts";
import { isLanguage, loaderFor, loadExpanded } from "./tools/esbuild-like.ts";

function setup(build: PluginBuild): void {
  const { initialOptions } = build;
  const { stdin, loader: loaders } = initialOptions;
  const language = stdin?.loader ?? "js";
  if (stdin && isLanguage(language)) {
    const { contents, sourcefile = "<stdin>" } = stdin;
    const expansion = expand(Buffer.from(contents).toString(), sourcefile, { language });
    if (expansion) initialOptions.stdin = { ...stdin, contents: withInlineMap(expansion) };
  }
  build.onLoad({ filter: /./, namespace: "file" }, ({ path, with: attributes }) =>
    // An import with a `type` attribute asks for the file's text or bytes, not for a module.
    "type" in attributes ? undefined : loadExpanded(path, loaderFor(path, loaders)),
  );
  build.onResolve({ filter: /^(@zalgo|zalgo-codec)\/embed$/ }, ({ importer }) =>
    checkImporter(importer),
  );
}

/** Creates the esbuild plugin that expands `zalgoEmbed` and `zalgofy`. */
export default function zalgo(): Plugin {
  return { name: "zalgo-embed", setup };
}

/** @internal */
const forRequire = callable(zalgo);
/** @internal */
export { forRequire as "module.exports" };
