import { checkString, fromUtf8, toBytes } from "@zalgo/common/internal";
import { encodeBytes } from "../../engine/encode-digits.ts";
import { ASCII_SELECTOR_RUNS } from "../../engine/ascii-selectors.ts";
import { joinPayloads } from "../../engine/define.ts";
import { parseAll } from "../../engine/parse.ts";
import { definePlain, parsingNumbers } from "../../engine/plain.ts";
import { unencodable } from "../../engine/problems.ts";
import type { CoverOptions, Format } from "../../format.ts";
import { base64Writer } from "./base64.ts";
import { declaration, lowerLevel } from "./declaration.ts";

/** `unisteg` as a `Format`. It behaves like {@link add} and {@link get}. */
export const format: Format<CoverOptions> = definePlain({
  ...declaration,
  // Every unisteg payload is also valid as `selectors`. A short word in `selectors` can be valid
  // Base64, but is unlikely to have padding or to decode to six bytes without a control character.
  isCertain: (payload) =>
    payload.length % 3 !== 0 ||
    payload.length > 6 ||
    (payload.length === 6 && payload.every((byte) => byte >= 0x20)),
  writer: base64Writer,
});

/**
 * Encodes each ASCII character as a variation selector. This is the low-level encoding, without
 * Base64.
 */
export function encode(ascii: string): string {
  checkString(ascii);
  const index = ascii.search(/[^\0-\x7f]/);
  if (index >= 0) throw unencodable("The low-level encode function of unisteg", ascii, index);
  return encodeBytes(lowerLevel, toBytes(ascii));
}

/** Decodes the output of {@link encode}. */
export function decode(text: string): string {
  checkString(text);
  const payloads = parseAll(parsingNumbers(lowerLevel, ASCII_SELECTOR_RUNS), text);
  return fromUtf8(joinPayloads(format, payloads));
}

/** Appends any text to `cover`, as Base64 in variation selectors. */
export function add(cover: string, secret: string): string {
  checkString(cover);
  return format.encode(secret, { cover });
}

/** Returns the secret that {@link add} hid in `text`. */
export function get(text: string): string {
  return fromUtf8(format.decode(text));
}
