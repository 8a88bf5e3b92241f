import { NAMES_MACROS } from "./bindings.ts";
import { callable } from "./callable.ts";
import type { PluginOptions } from "./options.ts";
import { loaderWith, webpackLike } from "./tools/webpack-like.ts";

/** The parts of the Next.js configuration that `withZalgo` extends. */
interface Parts {
  turbopack?: { rules?: Record<string, unknown> };
  webpack?: ((config: { plugins: unknown[] }, context: unknown) => { plugins: unknown[] }) | null;
}

const FILES = "*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}";

/** Adds the macro to the configuration of Next.js 16 or later, for Turbopack and for webpack. */
export default function withZalgo<Config extends object>(
  config: Config = {} as Config,
  optionsOrIndex?: PluginOptions | number,
): Config {
  // The index comes from `configs.map(withZalgo)`.
  const options = typeof optionsOrIndex === "number" ? {} : optionsOrIndex;
  const { turbopack, webpack } = config as Parts;
  const rule = { condition: { content: NAMES_MACROS }, loaders: [loaderWith(options)] };
  const own = [turbopack?.rules?.[FILES] ?? []].flat();
  const added: Parts = {
    turbopack: { ...turbopack, rules: { ...turbopack?.rules, [FILES]: [...own, rule] } },
    webpack(given, context) {
      const result = webpack?.(given, context) ?? given;
      result.plugins.push(webpackLike(options));
      return result;
    },
  };
  return { ...config, ...added };
}

/** @internal */
const forRequire = callable(withZalgo);
/** @internal */
export { forRequire as "module.exports" };
