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

/** Four digits to a byte of UTF-8. */
export const current = new RadixCodec({
  digits: [0x200b, 0x200c, 0x200d, 0xfeff],
  unit: "byte",
  width: 4,
});

/** Two digits to a character of Latin-1. It has all the digits of the current form too. */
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

/** A payload, with the value that checking it has parsed. */
export interface Part extends Payload {
  readonly value: unknown;
}

/** One of the payloads that stand together in a run: its bytes, and how many units spell it. */
type Cut = readonly [json: Uint8Array, units: number];

/** Payloads in the current form are parted by their prefixes, which read as zero bytes. */
function* cutCurrent(bytes: Uint8Array): Generator<Cut> {
  for (let start = 0, end; start <= bytes.length; start = end + 1) {
    end = bytes.indexOf(0, start);
    if (end < 0) end = bytes.length;
    yield [bytes.slice(start, end), PREFIX.length + 4 * (end - start)];
  }
}

/** Legacy payloads have no prefix, so they are parted where a value closes. */
function* cutLegacy(bytes: Uint8Array): Generator<Cut> {
  // The digits are Latin-1, which the parser has turned into UTF-8.
  for (const json of splitJson(tryUtf8(bytes)!)) {
    let units = 0;
    // The digits from 8 up are surrogate pairs.
    for (let at = 0; at < json.length; at++)
      units += 2 + (json.charCodeAt(at) >> 7) + ((json.charCodeAt(at) >> 3) & 1);
    yield [toUtf8(json), units];
  }
}

class JsonParser implements RunParser {
  readonly #digits: RadixParser;
  readonly #result: ParseResult;
  /** Where the run begins in the whole text. */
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
    // A long run is held until it ends, so one that cannot be JSON must fail at once.
    if (result.length > result.start && !/[-\d"[{tfn\s]/.test(String.fromCharCode(result.open[0]!)))
      result.fault ??= { problem: NOT_JSON, index: this.#start };
    // The prefix alone is four zeros, with which many formats begin.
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

/** Reads both forms. Its payloads are {@link Part}s. */
export const createParser: ParserFactory = parsingRuns({
  alphabet: legacy.alphabet,
  shortest: 4,
  coversPart: (text, start) => Number(endsCover(text, start)),
  open: (result, text, start) => new JsonParser(result, text, start),
});

/** Both forms, since the parser tells them apart. */
export const variant: Variant = { alphabet: legacy.alphabet, createParser };
