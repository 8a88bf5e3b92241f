// A plain format is an invisible format that is described by a declaration. Its encoder, decoder,
// streams and detection are all derived from that.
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

/** Describes a plain format. */
export interface Declaration<Options = CoverOptions>
  extends
    Pick<FormatFacts, "name" | "origin" | "carries" | "bytesPerByte">,
    Partial<Pick<FormatFacts, "survivesNormalization">>,
    Pick<Definition<Options>, "isCertain">,
    Pick<Recognition, "headStart" | "spreads" | "brackets"> {
  /** The variants for detection, if the format can be written in more than one way. */
  readonly variants?: Variants;
  readonly notation: Notation;
  /** All characters that the format writes, if that is more than the digits of its notation. */
  readonly alphabet?: Alphabet;
  /** The format's options, other than `cover`. */
  readonly options?: readonly OptionSpec[];
  /** Matches a character that the format cannot encode. */
  readonly refuses?: RegExp;
  /** A run with fewer digits than this belongs to the cover. The default is 4. */
  readonly shortest?: number;
  readonly coverUnitsAt?: RunRules["coverUnitsAt"];
  /** Returns whether decoding must guess the variant, because `options` do not specify it. */
  readonly guesses?: (options?: Options) => boolean;
  /** Returns the index in the cover at which the payload is inserted. The default is the end. */
  readonly place?: (cover: string) => number;
  /** A custom parser and writer, for a format with a header, a trailer or settings. */
  readonly parser?: (codec: RadixCodec, options?: Options) => ParserFactory;
  readonly writer?: (codec: RadixCodec, options?: Options) => Writer<PayloadChunk>;
}

/** A piece of a payload: a string if the format encodes text, and otherwise bytes. */
export type PayloadChunk = string | Uint8Array;

/** This many bytes of a payload are enough to check that it can be separated from its cover. */
const PROBE_BYTES = 8;

/**
 * Creates a writer that outputs the digits between `opening` and `closing`, or `empty` for an empty
 * payload.
 */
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
      // The last separator is held back, because it is written only if another number follows.
      const text = before + (isBetween ? digits.slice(0, -1) : digits);
      before = isBetween ? String.fromCharCode(separator) : "";
      hasWritten = true;
      return text;
    },
    end: () => (hasWritten ? closing : empty),
  };
}

/** Creates a parser that decodes each run of digits as one payload, with no header or trailer. */
export function parsingNumbers(
  codec: RadixCodec,
  { shortest = 4, coverUnitsAt }: Partial<Pick<RunRules, "shortest" | "coverUnitsAt">> = {},
): ParserFactory {
  const open: RunRules["open"] = (result) => new RadixParser(codec, result);
  return parsingRuns({ alphabet: codec.alphabet, shortest, coverUnitsAt, open });
}

function parserOf<Options>(
  declaration: Declaration<Options>,
  codec: RadixCodec,
  options?: Options,
): ParserFactory {
  return declaration.parser?.(codec, options) ?? parsingNumbers(codec, declaration);
}

/** Returns the variants that detection tries for a plain format. */
export function variantsOf<Options>(declaration: Declaration<Options>): Variants {
  const codec = new RadixCodec(declaration.notation);
  const { alphabet = codec.alphabet } = declaration;
  const only = [{ alphabet, createParser: parserOf(declaration, codec) }];
  return declaration.variants ?? (() => only);
}

/** A format that always has a streaming encoder and decoder. */
export interface StreamingFormat<Options> extends Format<Options> {
  encoder(options?: Options): Coder;
  decoder(options?: Options): Coder;
}

/**
 * Delays `start` until `encode` has accepted the first bytes of the payload, so that an unusable
 * cover throws before any output. Unless `isBytes` is set, those bytes are cut at a character
 * boundary.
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

/** Builds a format from its declaration. */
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
    // Creating a writer would take a fifth of the time for a short payload.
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
