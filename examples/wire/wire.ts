import { createTransformer } from "@zalgo/serde/json";

/** The client, the server and the database share this, so no value travels without its seal. */
export const wire = createTransformer({ sealed: true, requireSealed: true });
