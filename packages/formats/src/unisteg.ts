import {
  base64Decoder,
  checkString,
  codePointBefore,
  fromUtf8,
  relocating,
  runCoder,
  toBase64,
  toBytes,
  toText,
  tryUtf8,
} from "@zalgo/common/internal";
import { Alphabet, range } from "./engine/alphabet.ts";
import { attach, COVER } from "./engine/cover.ts";
import { defineFormat, joinText } from "./engine/define.ts";
import { damaged, unspellable } from "./engine/problems.ts";
import { Radix } from "./engine/radix.ts";
import { sourceOf } from "./engine/reader.ts";
import { byteRunReader, payloadAt, readRuns } from "./engine/runs.ts";
import { isIdeograph } from "./engine/writing.ts";
import type { CoverOptions, Format, Payload } from "./format.ts";

const alphabet = new Alphabet(range(0xe0100, 0xe017f));
const radix = new Radix(alphabet, 8);

/** Reads each run of selectors as ASCII, and lets `interpret` make text of it. */
function findWith(
  text: string,
  interpret: (ascii: Uint8Array, start: number) => string,
): Payload<string>[] {
  checkString(text);
  const readRun = byteRunReader(sourceOf(text));
  return readRuns(text, {
    alphabet,
    shortest: 2,
    // The selectors that ideographs really have spell control codes, which no Base64 starts with.
    coversPart: (start) =>
      alphabet.valueAt(text, start) < 0x20 && isIdeograph(codePointBefore(text, start)) ? 2 : 0,
    read(start) {
      const { bytes, end } = readRun(radix, start);
      return [payloadAt(interpret(bytes, start), start, end)];
    },
  });
}

function textInBase64(ascii: Uint8Array, start: number): string {
  const text = tryUtf8(
    relocating(
      () => runCoder(base64Decoder(), ascii),
      (index) => start + 2 * index,
    ),
  );
  if (text === undefined) throw damaged("invalid-utf8", "The payload is not UTF-8 text", start);
  return text;
}

const find = (text: string): Payload<string>[] => findWith(text, textInBase64);

/** The lower level: writes each ASCII character as a variation selector. */
export function encode(ascii: string): string {
  checkString(ascii);
  const index = ascii.search(/[^\0-\x7f]/);
  if (index >= 0) throw unspellable("The lower level of unisteg", ascii, index);
  return radix.write(toBytes(ascii));
}

/** Undoes {@link encode}. */
export function decode(text: string): string {
  return joinText("unisteg", findWith(text, fromUtf8));
}

/** The upper level: hides any text after `cover`, as Base64. */
export function add(cover: string, secret: string): string {
  return attach(find, cover, radix.write(toBase64(toBytes(secret))));
}

/** Undoes {@link add}: gives the secret. */
export function get(text: string): string {
  return joinText("unisteg", find(text));
}

/** `unisteg`, as {@link add} and {@link get}, in the shape that all formats share. */
export const format: Format<CoverOptions> = defineFormat({
  name: "unisteg",
  origin: "the library unisteg",
  carries: "text",
  bytesPerByte: [5.33, 5.33],
  visible: false,
  checksum: false,
  survivesNormalization: true,
  options: [COVER],
  alphabet,
  encode: (data, options?: CoverOptions) => add(options?.cover ?? "", toText(data)),
  find,
  // All unisteg is valid `selectors` too. A short word in those can pass for Base64, but it would
  // hardly have padding, or spell six bytes with no control character among them.
  isCertain: (payload) =>
    payload.length % 3 !== 0 ||
    payload.length > 6 ||
    (payload.length === 6 && payload.every((byte) => byte >= 0x20)),
});
