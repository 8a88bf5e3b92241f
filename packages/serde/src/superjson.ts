import { ZalgoString } from "@zalgo/common";
import SuperJSON from "superjson";
import { toZalgoString } from "./faults.ts";

/** Teaches superjson to carry a `ZalgoString`. Each instance has a registry of its own. */
export function registerZalgo(instance: Pick<SuperJSON, "registerCustom"> = SuperJSON): void {
  instance.registerCustom<ZalgoString, string>(
    {
      isApplicable: (value) => ZalgoString.is(value),
      serialize: (value) => value.toString(),
      deserialize: (encoded) => toZalgoString(encoded),
    },
    "ZalgoString",
  );
}
