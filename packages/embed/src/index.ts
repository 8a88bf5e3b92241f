import { zalgoEncode, ZalgoError } from "@zalgo/common";

/**
 * Becomes, at build time, the code in `cluster`, which must be a literal. As an expression it has
 * the type `T`. As a statement it may declare names: tell TypeScript of them with `declare`.
 */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- only the caller knows it
export function zalgoEmbed<T = unknown>(cluster: string): T;
/** Runs only if no plugin has expanded the call. */
export function zalgoEmbed(): never {
  throw new ZalgoError({
    code: "not-expanded",
    reason: "zalgoEmbed is a build macro, and this call was not expanded",
    remedy:
      "Set it up for your tool, as with @zalgo/embed/vite or node --import @zalgo/embed/register. " +
      "If you have, this module went round it: look for a dependency that is left external.",
  });
}

/** Becomes, at build time, the cluster for `text`. With no plugin it encodes at run time. */
export function zalgofy(text: string): string {
  return zalgoEncode(text);
}
