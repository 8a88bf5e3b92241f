import { checkString, toText } from "@zalgo/common/internal";
import { Alphabet } from "./engine/alphabet.ts";
import { attach, COVER } from "./engine/cover.ts";
import { defineFormat, joinText } from "./engine/define.ts";
import { Numerals } from "./engine/numerals.ts";
import { payloadAt, readRuns } from "./engine/runs.ts";
import type { CoverOptions, Format, Payload } from "./format.ts";

const SEPARATOR = "\u200d";
const alphabet = new Alphabet([0x200b, 0x200c, 0x200d]);
const numerals = new Numerals({
  symbols: ["\u200b", "\u200c", SEPARATOR],
  firstValue: 0,
  width: 1,
  unit: "code point",
  terminated: false,
});

function find(text: string): Payload<string>[] {
  checkString(text);
  return readRuns(text, {
    alphabet,
    shortest: 4,
    coversPart: (start) => (start > 0 && text[start] === SEPARATOR ? 1 : 0),
    read(start) {
      const { text: data, end } = numerals.read(text, start);
      return [payloadAt(data, start, end)];
    },
  });
}

/** Writes each code point in binary, as zero-width characters. */
export function encode(data: string | Uint8Array, { cover = "" }: CoverOptions = {}): string {
  return attach(find, cover, numerals.write(toText(data)));
}

/** Reads the text that is hidden in `text`. */
export function decode(text: string): string {
  return joinText("evapyrate", find(text));
}

export { decode as condense, encode as evaporate };

/** `evapyrate` in the shape that all formats share. */
export const format: Format<CoverOptions> = defineFormat({
  name: "evapyrate",
  origin: "the Python package evapyrate",
  carries: "text",
  bytesPerByte: [21, 24],
  visible: false,
  checksum: false,
  survivesNormalization: true,
  options: [COVER],
  alphabet,
  encode,
  find,
});
