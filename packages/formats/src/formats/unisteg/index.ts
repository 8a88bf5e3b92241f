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

/** `unisteg`, as {@link add} and {@link get}, in the shape that all formats share. */
export const format: Format<CoverOptions> = definePlain({
  ...declaration,
  // All unisteg is valid `selectors` too. A short word in those can pass for Base64, but it would
  // hardly have padding, or spell six bytes with no control character among them.
  isCertain: (payload) =>
    payload.length % 3 !== 0 ||
    payload.length > 6 ||
    (payload.length === 6 && payload.every((byte) => byte >= 0x20)),
  writer: base64Writer,
});

/** The lower level: writes each ASCII character as a variation selector. */
export function encode(ascii: string): string {
  checkString(ascii);
  const index = ascii.search(/[^\0-\x7f]/);
  if (index >= 0) throw unencodable("The lower level of unisteg", ascii, index);
  return encodeBytes(lowerLevel, toBytes(ascii));
}

/** Undoes {@link encode}. */
export function decode(text: string): string {
  checkString(text);
  const payloads = parseAll(parsingNumbers(lowerLevel, ASCII_SELECTOR_RUNS), text);
  return fromUtf8(joinPayloads(format, payloads));
}

/** The upper level: hides any text after `cover`, as Base64. */
export function add(cover: string, secret: string): string {
  checkString(cover);
  return format.encode(secret, { cover });
}

/** Undoes {@link add}: gives the secret. */
export function get(text: string): string {
  return fromUtf8(format.decode(text));
}
