import type { ZalgoView } from "@zalgo/common";
import SuperJSON from "superjson";
import { createRevive } from "./clusters.ts";
import { clusterOf, isCarried, type ReadOptions, type WriteOptions } from "./options.ts";

/**
 * Registers `ZalgoString` with superjson. Call it for each instance, on both the sending and the
 * receiving side.
 */
export function registerZalgo(
  instance: Pick<SuperJSON, "registerCustom"> = SuperJSON,
  optionsOrIndex?: (WriteOptions & ReadOptions) | number,
): void {
  // The index comes from `instances.forEach(registerZalgo)`.
  const options = typeof optionsOrIndex === "number" ? {} : { ...optionsOrIndex };
  instance.registerCustom<ZalgoView, string>(
    {
      isApplicable: isCarried,
      serialize: (value) => clusterOf(value, options),
      deserialize: createRevive(options),
    },
    "ZalgoString",
  );
}
