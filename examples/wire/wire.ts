import { createTransformer } from "@zalgo/serde/json";
import { registerZalgo } from "@zalgo/serde/superjson";
import SuperJSON from "superjson";

const SEALED = { sealed: true, requireSealed: true };

/** The client and the server share this. It also keeps a `Date`, as tRPC's types promise. */
export const transformer = new SuperJSON();
registerZalgo(transformer, SEALED);

/** This converts the values of a JSON column. */
export const wire = createTransformer(SEALED);
