import { buildString } from "../../engine/units.ts";
import { Alphabet } from "../../engine/alphabet.ts";
import type { Writer } from "../../engine/writer.ts";

/** The four digits, followed by two symbols that each represent a doubled digit. */
export const alphabet = new Alphabet([0x200c, 0x200d, 0x2061, 0x2062, 0x2063, 0x2064]);

/** The two digits that the doubling symbols represent, indexed by the payload's first symbol. */
export const PAIRS: readonly (readonly number[])[] = [
  [0, 1],
  [0, 2],
  [0, 3],
  [1, 2],
  [1, 3],
  [2, 3],
];

/** The values of a payload's first digit, which says whether it is encrypted. */
export const Mode = { withHmac: 0, encrypted: 1, plain: 2 } as const;

/** The length in bytes of the salt at the start of an encrypted body. */
export const SALT_LENGTH = 8;
/** The length in bytes of the optional HMAC after the salt. */
export const HMAC_LENGTH = 32;

/**
 * The index in `PAIRS` that the encoder uses. The original picks the most common digits, but
 * decodes any pair. This pair suits inverted ASCII.
 */
const OUR_PAIR = 3;

/**
 * Creates a writer for a payload: the symbol that selects the pair, the mode, and the body's
 * digits.
 */
export function bodyWriter(mode: number): Writer {
  const { digits: symbols } = alphabet;
  const pair = PAIRS[OUR_PAIR]!;
  let opening = String.fromCharCode(symbols[OUR_PAIR]!);
  // Each digit is held back, because the next one may double it.
  let waiting = mode;
  return {
    write(bytes) {
      const text =
        opening +
        buildString(4 * bytes.length, ({ units }) => {
          let to = 0;
          for (let at = 0; at < 4 * bytes.length; at++) {
            const digit = (bytes[at >> 2]! >> (6 - 2 * (at & 3))) & 3;
            const doubled = digit === waiting ? pair.indexOf(digit) : -1;
            if (waiting >= 0) units[to++] = symbols[doubled < 0 ? waiting : 4 + doubled]!;
            waiting = doubled < 0 ? digit : -1;
          }
          return to;
        });
      opening = "";
      return text;
    },
    end: () => opening + (waiting < 0 ? "" : String.fromCharCode(symbols[waiting]!)),
  };
}
