import { checkString, toText } from "@zalgo/common/internal";
import { Alphabet } from "./engine/alphabet.ts";
import { attach, COVER, coverOf } from "./engine/cover.ts";
import { atLeastOne, defineFormat, joinText } from "./engine/define.ts";
import { mapLeaves, toJson, tryJson } from "./engine/json.ts";
import { Numerals } from "./engine/numerals.ts";
import { damaged } from "./engine/problems.ts";
import { payloadAt, readRuns } from "./engine/runs.ts";
import type { CoverOptions, Format, Payload } from "./format.ts";

const NAME = "stega-toolkit";
const SEPARATOR = "\u200c";
const alphabet = new Alphabet([0x200b, 0x200c, 0x200d]);
const numerals = new Numerals({
  symbols: ["\u200b", "\u200d", SEPARATOR],
  firstValue: 0,
  width: 8,
  unit: "UTF-16",
  terminated: true,
});

const LENGTH_DIGITS = { least: 4, most: 10 };
/** A decimal digit takes eight bits and a separator. */
const DIGIT_UNITS = 9;

const ISO_DATE_TIME = /\d{4}-\d\d-\d\dT\d\d:\d\d/;
const WHOLE_ISO_DATE_TIME =
  /^(\d{4}|[+-]\d{6})-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/;

interface Part extends Payload<string> {
  /** The length that stood before the data, or `""` if there was none. */
  readonly length: string;
}

/** The length at the start of a decoded run of `units` characters, if there is one that fits. */
function lengthIn(decoded: string, units: number): string | undefined {
  for (let digits = LENGTH_DIGITS.least; digits <= LENGTH_DIGITS.most; digits++) {
    const length = String(units - DIGIT_UNITS * digits).padStart(LENGTH_DIGITS.least, "0");
    if (length.length === digits && decoded.startsWith(length)) return length;
  }
  return undefined;
}

/** Data with no length is what `encode` writes. But if it looks like a length, it was cut short. */
function findParts(text: string, cutShort = /^(\d{4}|\d+$)/): Part[] {
  checkString(text);
  return readRuns(text, {
    alphabet,
    shortest: 4,
    coversPart: (start) => (start > 0 && text[start] === SEPARATOR ? 1 : 0),
    read(start): Part[] {
      const { text: decoded, end } = numerals.read(text, start);
      const length = lengthIn(decoded, end - start) ?? "";
      if (length === "" && cutShort.test(decoded)) {
        throw damaged("truncated", "The payload is not as long as it says", end);
      }
      return [{ ...payloadAt(decoded.slice(length.length), start, end), length }];
    },
  });
}

const find = (text: string): Part[] => findParts(text);

/** Writes a string as it is, and anything else as JSON, in zero-width characters. */
export function encode(data: unknown): string {
  return numerals.write(typeof data === "string" ? data : toJson(data));
}

/** Gives the cover, the length and the data, decoded and run together; and the length alone. */
export function decode(text: string): { result: string; encodedDataLength: string } {
  checkString(text);
  // With no cover this may be the output of `encode`, for data such as "2024".
  const parts = atLeastOne(
    NAME,
    alphabet.valueAt(text, 0) < 0 ? find(text) : findParts(text, /^0\d{3}/),
  );
  let result = "";
  let from = 0;
  for (const { data, length, spans } of parts) {
    result += text.slice(from, spans[0]!.start) + length + data;
    from = spans[0]!.end;
  }
  return { result: result + text.slice(from), encodedDataLength: parts[0]!.length };
}

/** Hides `data` after `cover`. With `skip` as `"auto"`, a URL or a date comes back as it is. */
export function combine(cover: string, data: unknown, skip: boolean | "auto" = "auto"): string {
  checkString(cover);
  if (skip === "auto" ? /^https?:\/\//.test(cover) || ISO_DATE_TIME.test(cover) : skip)
    return cover;
  const encoded = encode(data);
  return attach(
    find,
    cover,
    encode(String(encoded.length).padStart(LENGTH_DIGITS.least, "0")) + encoded,
  );
}

/** Undoes {@link combine}. Data that is not JSON stays a string. */
export function split(combined: string): { text: string; data: unknown } {
  const parts = find(combined);
  const data = joinText(NAME, parts);
  const value = tryJson(data);
  return { text: coverOf(combined, parts), data: value === undefined ? data : value };
}

/** A copy of `value` in which each valid `Date`, at any depth, is its ISO string. */
export function encodeDates(value: unknown): unknown {
  return mapLeaves(value, (leaf) =>
    leaf instanceof Date && !Number.isNaN(+leaf) ? leaf.toISOString() : leaf,
  );
}

/** A copy of `value` in which each ISO date and time with a zone, at any depth, is a `Date`. */
export function decodeDates(value: unknown): unknown {
  return mapLeaves(value, (leaf) => {
    const isDate =
      typeof leaf === "string" && WHOLE_ISO_DATE_TIME.test(leaf) && !Number.isNaN(Date.parse(leaf));
    return isDate ? new Date(leaf) : leaf;
  });
}

/** `stega-toolkit`, as {@link combine} and {@link split} on a string, in the shared shape. */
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
  find,
});
