// A plain format is a declaration. Encoding, decoding, streams and recognition follow from it.
import {
  checkString,
  checkWellFormed,
  sniffing,
  toText,
  wholeUtf8Length,
  type Coder,
} from "@zalgo/common/internal";
import type { CoverOptions, Format, FormatFacts, OptionSpec } from "../format.ts";
import type { Alphabet } from "./alphabet.ts";
import { attach, COVER } from "./cover.ts";
import { defineFormat, type Definition } from "./define.ts";
import type { Recognition, Variants } from "./variant.ts";
import { RadixParser } from "./radix-parser.ts";
import { RadixCodec, type Notation } from "./radix.ts";
import { parseAll, parseStream, type ParserFactory } from "./parse.ts";
import { unencodable } from "./problems.ts";
import { parsingRuns, type RunRules } from "./runs.ts";
import { likeliestVariant, sniffingDigits } from "./guess-variant.ts";
import { takingUtf8, writeStream, type Writer } from "./writer.ts";
import { encodeBytes, encodeText, transientBytes } from "./encode-digits.ts";

/** What a plain format has to say of itself. It is invisible, and goes into a cover. */
export interface Declaration<Options = CoverOptions>
  extends
    Pick<FormatFacts, "name" | "origin" | "carries" | "bytesPerByte">,
    Partial<Pick<FormatFacts, "survivesNormalization">>,
    Pick<Definition<Options>, "isCertain">,
    Pick<Recognition, "headStart" | "spreads"> {
  /** For the reader, if there is more than the one way that the rest of this says. */
  readonly variants?: Variants;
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
  /** Whether decoding is to work out which of its variants a text is in, as `options` do not say. */
  readonly guesses?: (options?: Options) => boolean;
  /** Where in a cover the payload goes. The default is at the end. */
  readonly place?: (cover: string) => number;
  /** For a format with a frame, or with settings: what it puts round its digits, or in their place. */
  readonly parser?: (codec: RadixCodec, options?: Options) => ParserFactory;
  readonly writer?: (codec: RadixCodec, options?: Options) => Writer<PayloadChunk>;
}

/** A part of a payload: text if the format carries text, and otherwise bytes. */
export type PayloadChunk = string | Uint8Array;

/** Whether a cover can be told from a payload shows in this many of the payload's bytes. */
const PROBE_BYTES = 8;

/** Writes nothing but the numbers, between two texts, or `empty` if there are none. */
export function writingNumbers(
  codec: RadixCodec,
  opening = "",
  closing = "",
  empty = opening + closing,
): Writer<PayloadChunk> {
  const { separator, isTerminated } = codec.notation;
  const isBetween = separator !== undefined && !isTerminated;
  let before = opening;
  let hasWritten = false;
  return {
    write(data) {
      if (data.length === 0) return "";
      const digits = typeof data === "string" ? encodeText(codec, data) : encodeBytes(codec, data);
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
  codec: RadixCodec,
  { shortest = 4, coversPart }: Partial<Pick<RunRules, "shortest" | "coversPart">> = {},
): ParserFactory {
  const open: RunRules["open"] = (result) => new RadixParser(codec, result);
  return parsingRuns({ alphabet: codec.alphabet, shortest, coversPart, open });
}

function parserOf<Options>(
  declaration: Declaration<Options>,
  codec: RadixCodec,
  options?: Options,
): ParserFactory {
  return declaration.parser?.(codec, options) ?? parsingNumbers(codec, declaration);
}

/** The ways in which a plain format may be written. */
export function variantsOf<Options>(declaration: Declaration<Options>): Variants {
  const codec = new RadixCodec(declaration.notation);
  const { alphabet = codec.alphabet } = declaration;
  const only = [{ alphabet, createParser: parserOf(declaration, codec) }];
  return declaration.variants ?? (() => only);
}

/** A format whose streams are always there. */
export interface StreamingFormat<Options> extends Format<Options> {
  encoder(options?: Options): Coder;
  decoder(options?: Options): Coder;
}

/**
 * Starts an encoder once `encode` has taken the first few bytes of the payload, which throws for a
 * cover that could not be read back. Unless the payload `isBytes`, they are cut between characters.
 */
export function checkingCover(
  isBytes: boolean,
  encode: (probe: Uint8Array) => string,
  start: () => Coder,
): Coder {
  return sniffing(PROBE_BYTES, (head) => {
    const probe = head.subarray(0, PROBE_BYTES);
    encode(isBytes ? probe : probe.subarray(0, wholeUtf8Length(probe) || undefined));
    return start();
  });
}

/** Makes a plain format. */
export function definePlain<Options extends CoverOptions = CoverOptions>(
  declaration: Declaration<Options>,
): StreamingFormat<Options> {
  const { name, origin, carries, bytesPerByte, refuses, place } = declaration;
  const codec = new RadixCodec(declaration.notation);
  const parserFor = (options?: Options): ParserFactory => parserOf(declaration, codec, options);

  function writerFor(options?: Options): Writer<PayloadChunk> {
    const writer = declaration.writer?.(codec, options) ?? writingNumbers(codec);
    if (carries === "bytes") return writer;
    return {
      write(text: string) {
        checkWellFormed(text);
        const index = refuses ? text.search(refuses) : -1;
        if (index >= 0) throw unencodable(name, text, index);
        return writer.write(text);
      },
      end: () => writer.end(),
    };
  }

  const isBare = carries === "bytes" && !declaration.writer && !codec.notation.separator;

  function digitsFor(data: PayloadChunk, options?: Options): string {
    // Making a writer is a fifth of the time for a short payload.
    if (isBare) return encodeBytes(codec, data as Uint8Array);
    const writer = writerFor(options);
    return writer.write(data) + writer.end();
  }

  function placeIn({ cover = "" }: CoverOptions = {}): number {
    checkString(cover);
    return place?.(cover) ?? cover.length;
  }

  function encode(data: PayloadChunk, options?: Options): string {
    const digits = digitsFor(carries === "bytes" ? transientBytes(data) : toText(data), options);
    if (options?.cover === undefined || options.cover === "") return digits;
    return attach(parserFor(options), options.cover, digits, placeIn(options));
  }

  function encoder(options?: Options): Coder {
    function start(): Coder {
      const { cover = "" }: CoverOptions = options ?? {};
      const writer = carries === "bytes" ? writerFor(options) : takingUtf8(writerFor(options));
      const at = placeIn(options);
      return writeStream(writer, cover.slice(0, at), cover.slice(at));
    }
    return checkingCover(carries === "bytes", (probe) => encode(probe, options), start);
  }

  const { alphabet = codec.alphabet } = declaration;
  const { isCertain, spreads, survivesNormalization = true, options = [] } = declaration;
  const { guesses } = declaration;
  const likeliestParser = (text: string): ParserFactory =>
    likeliestVariant(text, alphabet, variantsOf(declaration)).createParser;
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
