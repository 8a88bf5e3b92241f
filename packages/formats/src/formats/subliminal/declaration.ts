import type { Parser } from "../../engine/parse.ts";
import type { ParseResult } from "../../engine/parse-result.ts";
import { RadixParser } from "../../engine/radix-parser.ts";
import type { Recognition } from "../../engine/variant.ts";
import { OPTIONS } from "../../reader/score/bits.ts";
import { NO_MARKER, RUNTIMES, variant } from "./parser.ts";

const { alphabet } = RUNTIMES.node;

/** Matches eight or more encoded ASCII characters. Each is a zero, seven bits and a zero. */
const ASCII_BYTES = /(?:\u200b[\u200b\u200c]{7}\u200b){8,200}/g;

/**
 * Creates a parser for a payload whose marker is missing or damaged. It decodes the longest intact
 * stretch and then reports the damage. zw has the same digits, and would otherwise claim them as
 * random bytes.
 */
function createSalvager(result: ParseResult): Parser {
  return {
    density: 1,
    read(source, from, until) {
      const text = source.text.slice(from, until);
      const stretches = Array.from(text.matchAll(ASCII_BYTES));
      const [longest] = stretches.sort((a, b) => b[0].length - a[0].length);
      const start = from + (longest?.index ?? 0);
      const end = start + (longest?.[0].length ?? 0);
      new RadixParser(RUNTIMES.node, result).read(source, start, end);
      result.fail(NO_MARKER, from);
      result.pendingDigits = start - end;
    },
    finish: () => undefined,
  };
}

const variants = [variant, { alphabet, createParser: createSalvager, rarity: OPTIONS.salvaged }];

/** How the reader recognises `subliminal`. */
export const declaration: Recognition = {
  name: "subliminal",
  spreads: true,
  variants: () => variants,
};
