import { toUtf8, tryUtf8 } from "@zalgo/common/internal";
import { range } from "../../engine/alphabet.ts";
import { NOT_JSON, splitJson, tryJson } from "../../engine/json.ts";
import type { Variant } from "../../engine/variant.ts";
import { RadixParser } from "../../engine/radix-parser.ts";
import { RadixCodec } from "../../engine/radix.ts";
import type { ParserFactory, Source } from "../../engine/parse.ts";
import { parsingRuns, type RunParser } from "../../engine/runs.ts";
import type { ParseResult } from "../../engine/parse-result.ts";
import type { Payload } from "../../format.ts";
import { endsCover, PREFIX } from "./runs.ts";

/** The current form: four digits per byte of UTF-8. */
export const current = new RadixCodec({
  digits: [0x200b, 0x200c, 0x200d, 0xfeff],
  unit: "byte",
  width: 4,
});

/**
 * The legacy form: two digits per Latin-1 character. Its alphabet includes that of the current
 * form.
 */
export const legacy = new RadixCodec({
  digits: [
    0x200b,
    0x200c,
    0x200d,
    0x2062,
    0x2063,
    0x2060,
    0xfeff,
    0x2061,
    ...range(0x1d173, 0x1d17a),
  ],
  unit: "latin-1",
  width: 2,
});

/** A payload with its parsed JSON value. */
export interface Part extends Payload {
  readonly value: unknown;
}

/** One of several adjacent payloads in a run: its bytes, and its encoded length in units. */
type Cut = readonly [json: Uint8Array, units: number];

/** Splits payloads in the current form at their prefixes, which decode to zero bytes. */
function* cutCurrent(bytes: Uint8Array): Generator<Cut> {
  for (let start = 0, end; start <= bytes.length; start = end + 1) {
    end = bytes.indexOf(0, start);
    if (end < 0) end = bytes.length;
    yield [bytes.slice(start, end), PREFIX.length + 4 * (end - start)];
  }
}

/** Legacy payloads have no prefix, so they are split at the end of each JSON value. */
function* cutLegacy(bytes: Uint8Array): Generator<Cut> {
  // The data is Latin-1, which the parser has already converted to UTF-8.
  for (const json of splitJson(tryUtf8(bytes)!)) {
    let units = 0;
    // The digits from 8 up are surrogate pairs, and take two units.
    for (let at = 0; at < json.length; at++)
      units += 2 + (json.charCodeAt(at) >> 7) + ((json.charCodeAt(at) >> 3) & 1);
    yield [toUtf8(json), units];
  }
}

class JsonParser implements RunParser {
  readonly #digits: RadixParser;
  readonly #result: ParseResult;
  /** The index of the run in the whole text. */
  readonly #start: number;
  #prefixLength: number;

  constructor(result: ParseResult, text: string, start: number) {
    const isCurrent = text.startsWith(PREFIX, start);
    this.#digits = new RadixParser(isCurrent ? current : legacy, result);
    this.#prefixLength = isCurrent ? PREFIX.length : 0;
    this.#result = result;
    this.#start = result.offset + start;
    result.isHeld = true;
  }

  read(source: Source, from: number, until: number): number {
    const result = this.#result;
    const end = this.#digits.read(source, from + this.#prefixLength, until);
    this.#prefixLength = 0;
    // A run is buffered until it ends, so one that cannot be JSON must fail immediately.
    if (result.length > result.start && !/[-\d"[{tfn\s]/.test(String.fromCharCode(result.open[0]!)))
      result.fault ??= { problem: NOT_JSON, index: this.#start };
    // The prefix alone is no proof, because many formats start with four zeros.
    result.isFramed ||= result.length > 0 && '{["'.includes(String.fromCharCode(result.bytes[0]!));
    return end;
  }

  end(index: number): Part[] {
    const result = this.#result;
    this.#digits.end(index);
    const parts: Part[] = [];
    let { start } = result.spans[0]!;
    const cut = this.#digits.codec === current ? cutCurrent : cutLegacy;
    for (const [data, units] of result.fault ? [] : cut(result.open)) {
      const value = tryJson(tryUtf8(data) ?? "");
      if (value === undefined) {
        result.fail(NOT_JSON, index);
        break;
      }
      parts.push({ data, value, spans: [{ start, end: (start += units) }] });
    }
    result.isFramed ||= !result.fault && cut === cutCurrent;
    return parts;
  }
}

/** Creates a parser for both forms. Its payloads are {@link Part}s. */
export const createParser: ParserFactory = parsingRuns({
  alphabet: legacy.alphabet,
  shortest: 4,
  coverUnitsAt: (text, start) => Number(endsCover(text, start)),
  open: (result, text, start) => new JsonParser(result, text, start),
});

/** One variant covers both forms, because the parser detects which is in use. */
export const variant: Variant = { alphabet: legacy.alphabet, createParser };
