import * as json from "@zalgo/serde/json";
import { pack, unpack } from "@zalgo/serde/msgpack";
import { registerZalgo } from "@zalgo/serde/superjson";
import superjson from "superjson";

registerZalgo();

/**
 * How a message is written and read in each of the three forms.
 * @type {Record<string, { write(value: unknown): string | Uint8Array<ArrayBuffer>, read(body: Buffer): any }>}
 */
export const forms = {
  json: { write: json.stringify, read: (body) => json.parse(String(body)) },
  superjson: { write: superjson.stringify, read: (body) => superjson.parse(String(body)) },
  msgpack: { write: pack, read: unpack },
};
