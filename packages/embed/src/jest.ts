import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { invalidArgument, printable } from "@zalgo/common/internal";
import { withInlineMap } from "./as-written.ts";
import { expand } from "./expand.ts";
import type { PluginOptions } from "./options.ts";

interface StepOptions {
  readonly config: { readonly rootDir: string };
  readonly transformerConfig?: object;
}

type Step = (source: string, path: string, options: StepOptions) => unknown;
const STEPS = ["process", "processAsync", "getCacheKey", "getCacheKeyAsync"] as const;

/** A Jest transformer, or a module that creates one. */
interface Transformer extends Partial<Record<(typeof STEPS)[number], Step>> {
  readonly canInstrument?: boolean | undefined;
  readonly default?: Transformer;
  readonly createTransformer?: (options: object) => Transformer | Promise<Transformer>;
}

/** Resolves the module `name` from `folder`. Returns `undefined` if it is not found. */
function resolveFrom(folder: string, name: string): string | undefined {
  // babel-jest comes with Jest, and need not be a dependency of the project.
  const paths = name.startsWith(".") ? [folder] : [folder, process.argv[1] ?? "."];
  try {
    return createRequire(join(folder, "x")).resolve(name, { paths });
  } catch {
    return undefined;
  }
}

function transformerIn(module: Transformer, config: object): Transformer | Promise<Transformer> {
  while (module.default && !module.createTransformer) module = module.default;
  return module.createTransformer?.(config) ?? module;
}

/**
 * Loads a transformer lazily, because it is resolved from `rootDir` and Jest passes that only with
 * the first file.
 */
function loadedOnFirstUse(name: string, config: object): Transformer {
  let inner: Transformer | Promise<Transformer> | undefined;
  function load({ config: { rootDir } }: StepOptions): Transformer | Promise<Transformer> {
    if (inner) return inner;
    const path = resolveFrom(rootDir, name.replace("<rootDir>", "."));
    if (path === undefined) {
      const reason = `The transformer "${printable(name)}" is not found from ${printable(rootDir)}`;
      throw invalidArgument(reason, "Give a package, or a path from <rootDir>.");
    }
    return (inner = transformerIn(createRequire(path)(path) as Transformer, config));
  }
  function loadNow(options: StepOptions): Transformer {
    const loaded = load(options);
    if (!(loaded instanceof Promise)) return loaded;
    const reason = `The transformer "${printable(name)}" is created asynchronously`;
    throw invalidArgument(reason, "Give its absolute path, as require.resolve does.");
  }
  return {
    get canInstrument() {
      return (inner as Transformer | undefined)?.canInstrument;
    },
    process: (...args) => loadNow(args[2]).process!(...args),
    getCacheKey: (...args) => loadNow(args[2]).getCacheKey?.(...args),
    async processAsync(...args) {
      const loaded = (inner = await load(args[2]));
      return loaded.processAsync ? loaded.processAsync(...args) : loaded.process!(...args);
    },
    async getCacheKeyAsync(...args) {
      const loaded = (inner = await load(args[2]));
      return loaded.getCacheKeyAsync?.(...args) ?? loaded.getCacheKey?.(...args);
    },
  };
}

/**
 * Creates a transformer that expands the macros and then calls `transformer`, which gets the other
 * options.
 */
async function createTransformer({
  transformer = "babel-jest",
  requireSealed,
  ...config
}: PluginOptions & { transformer?: string } = {}): Promise<object> {
  const path = resolveFrom(process.cwd(), transformer);
  const inner =
    path === undefined
      ? loadedOnFirstUse(transformer, config)
      : await transformerIn((await import(pathToFileURL(path).href)) as Transformer, config);
  const outer = Object.create(inner) as Transformer;
  for (const step of STEPS.filter((name) => inner[name])) {
    outer[step] = (source, file, options) => {
      const expansion = expand(source, file, { requireSealed });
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
