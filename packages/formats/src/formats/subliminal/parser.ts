import { toUtf8, tryUtf8 } from "@zalgo/common/internal";
import { Alphabet } from "../../engine/alphabet.ts";
import { NOT_JSON, splitJson, tryJson } from "../../engine/json.ts";
import type { Variant } from "../../engine/variant.ts";
import { RadixParser } from "../../engine/radix-parser.ts";
import { RadixCodec } from "../../engine/radix.ts";
import { type Parser } from "../../engine/parse.ts";
import { damage, TRUNCATED } from "../../engine/problems.ts";
import { parsingRuns } from "../../engine/runs.ts";
import type { ParseResult } from "../../engine/parse-result.ts";
import type { Payload, Span } from "../../format.ts";

/** The string that is encoded before the visible text. */
export const MARKER = "subliminal:start";
/** The error details for a payload without a marker before it. */
export const NO_MARKER = damage("missing-marker", "The start marker before the payload is missing");
const WIDTH = 9;
/** The notations that the original uses in Node and in browsers. */
export const RUNTIMES = {
  node: new RadixCodec({ digits: [0x200b, 0x200c], unit: "byte", width: WIDTH, stopBits: 1 }),
  browser: new RadixCodec({ digits: [0x200c, 0x200d], unit: "byte", width: WIDTH, stopBits: 1 }),
};
/** The digits of both runtimes. */
export const alphabet = new Alphabet([0x200b, 0x200c, 0x200d]);

/**
 * Creates a parser that matches each marker with a later JSON value. They can be adjacent or
 * nested.
 */
export function createParser(result: ParseResult): Parser {
  let openMarkers = 0;
  // The markers since the last value. Their spans are added to the next value.
  let markers: Span[] = [];

  function partsOfRun(index: number): Payload[] {
    const parts: Payload[] = [];
    let { start } = result.spans[0]!;
    const pass = (bytes: number): Span => ({ start, end: (start += WIDTH * bytes) });
    for (const piece of splitJson(tryUtf8(result.open) ?? "?", MARKER)) {
      const data = toUtf8(piece);
      if (piece === MARKER) {
        markers.push(pass(data.length));
        openMarkers++;
        result.isFramed = true;
      } else if (openMarkers-- === 0 || tryJson(piece) === undefined) {
        result.fail(result.isFramed ? NOT_JSON : NO_MARKER, index);
      } else {
        parts.push({ data, spans: [...markers, pass(data.length)] });
        markers = [];
      }
    }
    return parts;
  }

  const runs = parsingRuns({
    alphabet,
    shortest: WIDTH,
    open(_, text, start) {
      // The first bit of a marker or of JSON is a zero, so the first character identifies the
      // runtime.
      const digits = new RadixParser(
        text[start] === "\u200b" ? RUNTIMES.node : RUNTIMES.browser,
        result,
      );
      const markerEnd = result.offset + start + WIDTH * MARKER.length;
      result.isHeld = true;
      return {
        read(source, from, until) {
          const limit = markerEnd - result.offset;
          if (result.isFramed || from >= limit) return digits.read(source, from, until);
          const end = digits.read(source, from, Math.min(until, limit));
          if (end < limit || result.fault) return end;
          result.isFramed = String.fromCharCode(...result.open) === MARKER;
          if (!result.isFramed) return result.fail(NO_MARKER, limit);
          return end >= until ? end : digits.read(source, end, until);
        },
        end(index) {
          digits.end(index);
          return result.fault ? [] : partsOfRun(index);
        },
      };
    },
  })(result);
  return {
    density: runs.density,
    read: (source, from, until) => runs.read(source, from, until),
    finish(end) {
      runs.finish(end);
      if (openMarkers > 0) result.fail(TRUNCATED, end);
    },
  };
}

/** One variant covers both runtimes, because the parser detects which is in use. */
export const variant: Variant = { alphabet, createParser };
