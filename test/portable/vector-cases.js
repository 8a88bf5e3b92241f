// Gives the vectors of every format one shape. The files keep the shape of their sources.
import { fromHex, utf8 } from "./bytes.js";

/** These formats write something different each time, so their vectors are only read. */
const RANDOM = ["330k", "stegcloak"];

/**
 * Returns the cases in the vector file of the format `name`. `toRead` has the options that a reader
 * needs. `toWrite` has those that reproduce `encoded`, if any do.
 */
export function casesOf(name, file) {
  // We do not support the options that snow's `args` select, such as compression.
  const supported = file.cases.filter(({ options }) => !options?.args?.length);
  return supported.map(({ text, hex, data, encoded, combined, cover, bits, checksum, options }) => {
    const json = name === "stega-toolkit" && typeof data === "string" ? data : JSON.stringify(data);
    return {
      payload: hex === undefined ? utf8(text ?? json) : fromHex(hex),
      cover: cover ?? "",
      encoded: combined ?? encoded,
      toRead: options?.encrypt ? { passphrase: options.password } : {},
      toWrite: RANDOM.includes(name)
        ? undefined
        : { cover, bits, checksum, mode: options?.mode, runtime: options?.runtime },
    };
  });
}
