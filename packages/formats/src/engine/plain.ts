// A plain format is a declaration. Encoding, decoding, streams and recognition follow from it.
import {
  checkString,
  checkWellFormed,
  sniffing,
  toBytes,
  toText,
  wholeUtf8Length,
  type Coder,
} from "@zalgo/common/internal";
import type { CoverOptions, Format, FormatFacts, OptionSpec } from "../format.ts";
import type { Alphabet } from "./alphabet.ts";
import { attach, COVER } from "./cover.ts";
import { defineFormat, type Definition } from "./define.ts";
import type { Dialects } from "./variant.ts";
import { NumeralParser } from "./radix-parser.ts";
import { Numerals, type Notation } from "./radix.ts";
import { parseAll, parseStream, type ParserFactory } from "./parse.ts";
import { unspellable } from "./problems.ts";
import { parsingRuns, type RunRules } from "./runs.ts";
import { likeliestDialect, sniffingDigits } from "./guess-variant.ts";
import { takingUtf8, writeStream, type Writer } from "./writer.ts";
import { spellBytes, spellText } from "./encode-digits.ts";

/** What a plain format has to say of itself. It is invisible, and goes into a cover. */
export interface Declaration<Options = CoverOptions>
  extends
    Pick<FormatFacts, "name" | "origin" | "carries" | "bytesPerByte">,
    Partial<Pick<FormatFacts, "survivesNormalization">>,
    Pick<Definition<Options>, "isCertain" | "spreads"> {
  /** For the reader, if there is more than the one way that the rest of this says. */
  readonly dialects?: Dialects;
  readonly notation: Notation;
  /** All the characters that it writes, if its frame has some that its notation has not. */
  readonly alphabet?: Alphabet;
  /** Its options besides `cover`. */
  readonly options?: readonly OptionSpec[];
  /** Matches a character that it has no spelling for. */
  readonly refuses?: RegExp;
  /** A run with fewer digits is the cover's own. The default is 4. */
  readonly shortest?: number;
  readonly coversPart?: RunRules["coversPart"];
  /** Whether decoding is to work out which of its dialects a text is in, as `options` do not say. */
  readonly guesses?: (options?: Options) => boolean;
  /** Where in a cover the payload goes. The default is at the end. */
  readonly place?: (cover: string) => number;
  /** For a format with a frame, or with settings: what it puts round its digits, or in their place. */
  readonly parser?: (numerals: Numerals, options?: Options) => ParserFactory;
  readonly writer?: (numerals: Numerals, options?: Options) => Writer<Piece>;
}

/** A part of a payload: text if the format carries text, and otherwise bytes. */
export type Piece = string | Uint8Array;

/** Whether a cover can be told from a payload shows in this many of the payload's bytes. */
const TELLING_BYTES = 8;

/** Writes nothing but the numbers, between two texts, or `empty` if there are none. */
export function writingNumbers(
  numerals: Numerals,
  opening = "",
  closing = "",
  empty = opening + closing,
): Writer<Piece> {
  const { separator, isTerminated } = numerals.notation;
  const isBetween = separator !== undefined && !isTerminated;
  let before = opening;
  let hasWritten = false;
  return {
    write(data) {
      if (data.length === 0) return "";
      const digits =
        typeof data === "string" ? spellText(numerals, data) : spellBytes(numerals, data);
      // The last separator waits, since it is written only if another number follows.
      const text = before + (isBetween ? digits.slice(0, -1) : digits);
      before = isBetween ? String.fromCharCode(separator) : "";
      hasWritten = true;
      return text;
    },
    end: () => (hasWritten ? closing : empty),
  };
}

/** Reads each run of digits as nothing but numbers. */
export function parsingNumbers(
  numerals: Numerals,
  { shortest = 4, coversPart }: Partial<Pick<RunRules, "shortest" | "coversPart">> = {},
): ParserFactory {
  const open: RunRules["open"] = (sink) => new NumeralParser(numerals, sink);
  return parsingRuns({ alphabet: numerals.alphabet, shortest, coversPart, open });
}

function parserOf<Options>(
  declaration: Declaration<Options>,
  numerals: Numerals,
  options?: Options,
): ParserFactory {
  return declaration.parser?.(numerals, options) ?? parsingNumbers(numerals, declaration);
}

/** The ways in which a plain format may be written. */
export function dialectsOf<Options>(declaration: Declaration<Options>): Dialects {
  const numerals = new Numerals(declaration.notation);
  const { alphabet = numerals.alphabet } = declaration;
  const only = [{ alphabet, createParser: parserOf(declaration, numerals) }];
  return declaration.dialects ?? (() => only);
}

/** A format whose streams are always there. */
export interface StreamingFormat<Options> extends Format<Options> {
  encoder(options?: Options): Coder;
  decoder(options?: Options): Coder;
}

/** Makes a plain format. */
export function definePlain<Options extends CoverOptions = CoverOptions>(
  declaration: Declaration<Options>,
): StreamingFormat<Options> {
  const { name, origin, carries, bytesPerByte, refuses, place } = declaration;
  const numerals = new Numerals(declaration.notation);
  const parserFor = (options?: Options): ParserFactory => parserOf(declaration, numerals, options);

  function writerFor(options?: Options): Writer<Piece> {
    const writer = declaration.writer?.(numerals, options) ?? writingNumbers(numerals);
    if (carries === "bytes") return writer;
    return {
      write(text: string) {
        checkWellFormed(text);
        const index = refuses ? text.search(refuses) : -1;
        if (index >= 0) throw unspellable(name, text, index);
        return writer.write(text);
      },
      end: () => writer.end(),
    };
  }

  function placeIn({ cover = "" }: CoverOptions = {}): number {
    checkString(cover);
    return place?.(cover) ?? cover.length;
  }

  function encode(data: Piece, options?: Options): string {
    const writer = writerFor(options);
    const digits = writer.write(carries === "bytes" ? toBytes(data) : toText(data)) + writer.end();
    return attach(parserFor(options), options?.cover ?? "", digits, placeIn(options));
  }

  function encoder(options?: Options): Coder {
    return sniffing(TELLING_BYTES, (head) => {
      const { cover = "" }: CoverOptions = options ?? {};
      const telling = head.subarray(0, TELLING_BYTES);
      const whole = carries === "bytes" ? telling.length : wholeUtf8Length(telling);
      // This throws for a cover that could not be read back.
      encode(telling.subarray(0, whole || undefined), options);
      const writer = carries === "bytes" ? writerFor(options) : takingUtf8(writerFor(options));
      const at = placeIn(options);
      return writeStream(writer, cover.slice(0, at), cover.slice(at));
    });
  }

  const { alphabet = numerals.alphabet } = declaration;
  const { isCertain, spreads, survivesNormalization = true, options = [] } = declaration;
  const { guesses } = declaration;
  const likeliestParser = (text: string): ParserFactory =>
    likeliestDialect(text, alphabet, dialectsOf(declaration)).createParser;
  return defineFormat<Options>({
    name,
    origin,
    carries,
    bytesPerByte,
    visible: false,
    checksum: false,
    survivesNormalization,
    options: [COVER, ...options],
    ...(isCertain && { isCertain }),
    ...(spreads && { spreads }),
    alphabet,
    encode,
    find: (text, given) =>
      parseAll(guesses?.(given) ? likeliestParser(text) : parserFor(given), text),
    encoder,
    decoder: (given) =>
      guesses?.(given)
        ? sniffingDigits(alphabet, (head) => parseStream(declaration, likeliestParser(head)))
        : parseStream(declaration, parserFor(given)),
  }) as StreamingFormat<Options>;
}
