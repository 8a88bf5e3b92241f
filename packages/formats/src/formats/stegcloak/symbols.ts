import { buildString } from "@zalgo/common/internal";
import { Alphabet } from "../../engine/alphabet.ts";
import type { Writer } from "../../engine/writer.ts";

/** Four digits, and then two symbols that each stand for one of them twice. */
export const alphabet = new Alphabet([0x200c, 0x200d, 0x2061, 0x2062, 0x2063, 0x2064]);

/** The two digits that are doubled, by the symbol that opens a payload. */
export const PAIRS: readonly (readonly number[])[] = [
  [0, 1],
  [0, 2],
  [0, 3],
  [1, 2],
  [1, 3],
  [2, 3],
];

/** The first digit of a payload. */
export const Mode = { withHmac: 0, encrypted: 1, plain: 2 } as const;

/** The bytes of the salt that opens an encrypted body. */
export const SALT_LENGTH = 8;
/** The bytes of the HMAC that may follow it. */
export const HMAC_LENGTH = 32;

/**
 * The two digits that we write doubled. The original picks the commonest, but its reader takes any,
 * and these suit inverted ASCII.
 */
const OUR_PAIR = 3;

/** Writes the symbol for the pair, the mode, and the digits of a body. */
export function bodyWriter(mode: number): Writer {
  const { digits: symbols } = alphabet;
  const pair = PAIRS[OUR_PAIR]!;
  let opening = String.fromCharCode(symbols[OUR_PAIR]!);
  // A digit waits, in case the next makes a pair with it.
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
