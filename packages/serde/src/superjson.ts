import type { ZalgoView } from "@zalgo/common";
import SuperJSON from "superjson";
import { toZalgoString } from "./faults.ts";
import { clusterOf, isCarried, type ReadOptions, type WriteOptions } from "./options.ts";

/** Teaches superjson to carry a `ZalgoString`. Each instance has a registry of its own. */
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
