import { fromUtf8, tryUtf8 } from "@zalgo/common/internal";
import { range } from "../../engine/alphabet.ts";
import { tryJson } from "../../engine/json.ts";
import { NumeralParser } from "../../engine/numeral-parser.ts";
import { Numerals } from "../../engine/numerals.ts";
import type { ParserFactory, Source } from "../../engine/parse.ts";
import { damage } from "../../engine/problems.ts";
import { parsingRuns, type RunParser } from "../../engine/runs.ts";
import type { Sink } from "../../engine/sink.ts";
import type { Payload } from "../../format.ts";
import { endsCover, PREFIX } from "./runs.ts";

/** Four digits to a byte of UTF-8. */
export const current = new Numerals({
  digits: [0x200b, 0x200c, 0x200d, 0xfeff],
  unit: "byte",
  width: 4,
});

/** Two digits to a character of Latin-1. It has all the digits of the current form too. */
export const legacy = new Numerals({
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

const NOT_JSON = damage("invalid-json", "The payload is not whole JSON");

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
  let [start, end, units, depth] = [0, 0, 0, 0];
  let state: "outside" | "string" | "escape" = "outside";
  for (const char of fromUtf8(bytes)) {
    const code = char.charCodeAt(0);
    end += code < 0x80 ? 1 : 2;
    // The digits from 8 up are surrogate pairs.
    units += 2 + (code >> 7) + ((code >> 3) & 1);
    if (state === "escape") state = "string";
    else if (char === "\\") state = "escape";
    else if (char === '"') state = state === "string" ? "outside" : "string";
    else if (state === "outside")
      depth += Number("[{".includes(char)) - Number("]}".includes(char));
    const closes = depth === 0 && state === "outside" && ']}"'.includes(char);
    if (!closes && end < bytes.length) continue;
    yield [bytes.slice(start, end), units];
    [start, units] = [end, 0];
  }
}

class JsonParser implements RunParser {
  readonly #digits: NumeralParser;
  readonly #sink: Sink;
  #prefixLength: number;

  constructor(sink: Sink, text: string, start: number) {
    const isCurrent = text.startsWith(PREFIX, start);
    this.#digits = new NumeralParser(isCurrent ? current : legacy, sink);
    this.#prefixLength = isCurrent ? PREFIX.length : 0;
    this.#sink = sink;
    sink.isHeld = true;
  }

  read(source: Source, from: number, until: number): number {
    const sink = this.#sink;
    const end = this.#digits.read(source, from + this.#prefixLength, until);
    this.#prefixLength = 0;
    // The prefix alone is four zeros, with which many formats begin.
    sink.isFramed ||= sink.length > 0 && '{["'.includes(String.fromCharCode(sink.bytes[0]!));
    return end;
  }

  end(index: number): Part[] {
    const sink = this.#sink;
    this.#digits.end(index);
    const parts: Part[] = [];
    let { start } = sink.spans[0]!;
    const cut = this.#digits.numerals === current ? cutCurrent : cutLegacy;
    for (const [data, units] of sink.fault ? [] : cut(sink.open)) {
      const value = tryJson(tryUtf8(data) ?? "");
      if (value === undefined) {
        sink.fail(NOT_JSON, index);
        break;
      }
      parts.push({ data, value, spans: [{ start, end: (start += units) }] });
    }
    sink.isFramed ||= !sink.fault && cut === cutCurrent;
    return parts;
  }
}

/** Reads both forms. Its payloads are {@link Part}s. */
export const createParser: ParserFactory = parsingRuns({
  alphabet: legacy.alphabet,
  shortest: 4,
  coversPart: (text, start) => Number(endsCover(text, start)),
  open: (sink, text, start) => new JsonParser(sink, text, start),
});
