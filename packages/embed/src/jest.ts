import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { withInlineMap } from "./as-written.ts";
import { expand } from "./expand.ts";

type Step = (source: string, path: string, options: object) => unknown;
const STEPS = ["process", "processAsync", "getCacheKey", "getCacheKeyAsync"] as const;

/** A transformer of Jest, or the module that makes one. */
interface Transformer extends Partial<Record<(typeof STEPS)[number], Step>> {
  readonly default?: Transformer;
  readonly createTransformer?: (options: object) => Transformer | Promise<Transformer>;
}

/** Makes a transformer that expands the macros, and hands on to `transformer`, with the other options. */
async function createTransformer({
  transformer = "babel-jest",
  ...config
}: { transformer?: string } = {}): Promise<object> {
  // babel-jest comes with Jest, and need not be a dependency of the project.
  const paths = [process.cwd(), process.argv[1] ?? "."];
  const path = createRequire(join(process.cwd(), "x")).resolve(transformer, { paths });
  let module = (await import(pathToFileURL(path).href)) as Transformer;
  while (module.default && !module.createTransformer) module = module.default;
  const inner = (await module.createTransformer?.(config)) ?? module;
  const outer = Object.create(inner) as Transformer;
  for (const step of STEPS.filter((name) => inner[name])) {
    outer[step] = (source, file, options) => {
      const expansion = expand(source, file);
      return inner[step]!(expansion ? withInlineMap(expansion) : source, file, {
        ...options,
        transformerConfig: config,
      });
    };
  }
  return outer;
}

/** The transformer for Jest that expands `zalgoEmbed` and `zalgofy`. */
export default { createTransformer };
