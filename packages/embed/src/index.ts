import { zalgoEncode, ZalgoError } from "@zalgo/common";

/**
 * Is replaced at build time by the code in `cluster`, which must be a string literal.
 *
 * As an expression, it has the type `T`. As a statement, it can declare names; describe those to
 * TypeScript with `declare`.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- only the caller knows it
export function zalgoEmbed<T = unknown>(cluster: string): T;
/** Runs only if no plugin has expanded the call. */
export function zalgoEmbed(): never {
  throw new ZalgoError({
    code: "not-expanded",
    reason: "zalgoEmbed is a build macro, and this call was not expanded",
    remedy:
      "Add the plugin for your tool, such as @zalgo/embed/vite or node --import @zalgo/embed/register " +
      "(with the single package, zalgo-codec/embed/vite or zalgo-codec/embed/register). " +
      "If the plugin is set up, check whether this module is an external dependency, which the bundler skips.",
  });
}

/**
 * Is replaced at build time by the cluster for `text`. Without a plugin, it encodes at run time.
 */
export function zalgofy(text: string): string {
  return zalgoEncode(text);
}
