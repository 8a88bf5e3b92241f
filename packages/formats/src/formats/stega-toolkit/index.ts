import { DecodeError } from "@zalgo/common";
import { checkString, checkWellFormed, fromUtf8, through, toText } from "@zalgo/common/internal";
import { attach, COVER } from "../../engine/cover.ts";
import { atLeastOne, defineFormat } from "../../engine/define.ts";
import { mapLeaves, toJson, tryJson } from "../../engine/json.ts";
import { parseAll, parseStream } from "../../engine/parse.ts";
import { parsingNumbers } from "../../engine/plain.ts";
import { inPieces, takingUtf8, writeStream } from "../../engine/writer.ts";
import { encodeText } from "../../engine/encode-digits.ts";
import type { CoverOptions, Format } from "../../format.ts";
import { variant, lengthFor, lengthsIn, codec, runLength, runs, WRONG_LENGTH } from "./parser.ts";

const NAME = "stega-toolkit";
const { alphabet, createParser } = variant;

const ISO_DATE_TIME = /\d{4}-\d\d-\d\dT\d\d:\d\d/;
const WHOLE_ISO_DATE_TIME =
  /^(\d{4}|[+-]\d{6})-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/;

/** Encodes a string directly, or any other value as JSON, in zero-width characters. */
export function encode(data: unknown): string {
  const text = typeof data === "string" ? data : toJson(data);
  checkWellFormed(text);
  return encodeText(codec, text);
}

/**
 * Decodes in place, as the original does. `result` is the cover followed by the length field and
 * the data, and `encodedDataLength` is the length field alone.
 */
export function decode(text: string): { result: string; encodedDataLength: string } {
  checkString(text);
  // Text without a cover may be the output of `encode` for data such as "2024", which only looks
  // like a length.
  const cutShort = alphabet.valueAt(text, 0) < 0 ? /^(\d{4}|\d+$)/ : /^0\d{3}/;
  let encodedDataLength: string | undefined;
  let result = "";
  let from = 0;
  for (const { data, spans } of atLeastOne(NAME, parseAll(parsingNumbers(codec, runs), text))) {
    const { start, end } = spans[0]!;
    const decoded = fromUtf8(data);
    const length = lengthsIn(decoded).find((each) => runLength(each) === end - start);
    if (length === undefined && cutShort.test(decoded)) throw new DecodeError(WRONG_LENGTH, end);
    encodedDataLength ??= length ?? "";
    result += text.slice(from, start) + decoded;
    from = end;
  }
  return { result: result + text.slice(from), encodedDataLength: encodedDataLength! };
}

/**
 * Appends `data` to `cover`. If `skip` is `"auto"`, a cover that is a URL or a date is returned
 * unchanged.
 */
export function combine(cover: string, data: unknown, skip: boolean | "auto" = "auto"): string {
  checkString(cover);
  if (skip === "auto" ? /^https?:\/\//.test(cover) || ISO_DATE_TIME.test(cover) : skip)
    return cover;
  const encoded = encode(data);
  return attach(createParser, cover, encode(lengthFor(encoded.length)) + encoded);
}

/** Reverses {@link combine}. Data that is not valid JSON is returned as a string. */
export function split(combined: string): { text: string; data: unknown } {
  const { cover, payload } = format.split(combined);
  const data = fromUtf8(payload);
  const value = tryJson(data);
  return { text: cover, data: value === undefined ? data : value };
}

/** Deep-copies `value`, and converts each valid `Date` to its ISO string. */
export function encodeDates(value: unknown): unknown {
  return mapLeaves(value, (leaf) =>
    leaf instanceof Date && !Number.isNaN(+leaf) ? leaf.toISOString() : leaf,
  );
}

/** Deep-copies `value`, and converts each ISO date-time string that has a time zone to a `Date`. */
export function decodeDates(value: unknown): unknown {
  return mapLeaves(value, (leaf) => {
    const isDate =
      typeof leaf === "string" && WHOLE_ISO_DATE_TIME.test(leaf) && !Number.isNaN(Date.parse(leaf));
    return isDate ? new Date(leaf) : leaf;
  });
}

/** The length field precedes the data, so a first pass counts the digits. */
function* encodeInPasses(
  read: () => Iterable<Uint8Array>,
  { cover = "" }: CoverOptions = {},
): Generator<Uint8Array> {
  const counter = takingUtf8({ write: encode, end: () => "" });
  let units = 0;
  for (const piece of inPieces(read())) units += counter.write(piece).length;
  counter.end();
  // This call throws if the cover is unusable.
  combine(cover, "", false);
  const writer = takingUtf8({ write: encode, end: () => "" });
  yield* through(writeStream(writer, cover + encode(lengthFor(units))), inPieces(read()));
}

/**
 * `stega-toolkit` as a `Format`. It behaves like {@link combine} and {@link split} with
 * string data.
 */
export const format: Format<CoverOptions> = defineFormat({
  name: NAME,
  origin: "the npm package stega-toolkit",
  carries: "text",
  bytesPerByte: [27, 27],
  visible: false,
  checksum: false,
  survivesNormalization: true,
  options: [COVER],
  alphabet,
  encode: (data, options?: CoverOptions) => combine(options?.cover ?? "", toText(data), false),
  find: (text) => parseAll(createParser, text),
  encodeInPasses,
  decoder: () => parseStream(format, createParser),
});
