import type { ZalgoView } from "@zalgo/common";
import SuperJSON from "superjson";
import { toZalgoString } from "./faults.ts";
import { clusterOf, isCarried, type ReadOptions, type WriteOptions } from "./options.ts";

/**
 * Registers `ZalgoString` with superjson. Call it for each instance, on both the sending and the
 * receiving side.
 */
export function registerZalgo(
  instance: Pick<SuperJSON, "registerCustom"> = SuperJSON,
  { sealed, rejectNormalized }: WriteOptions & ReadOptions = {},
): void {
  instance.registerCustom<ZalgoView, string>(
    {
      isApplicable: isCarried,
      serialize: (value) => clusterOf(value, { sealed }),
      deserialize: (encoded) => toZalgoString(encoded, { rejectNormalized }),
    },
    "ZalgoString",
  );
}
