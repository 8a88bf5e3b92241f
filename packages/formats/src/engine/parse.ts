// Each format has one parser for strings, streams and detection, so their results cannot differ.
import { DecodeError } from "@zalgo/common";
import {
  byCharacters,
  characterStart,
  concatBytes,
  relocating,
  fromUtf8,
  NOT_UTF8,
  toBytes,
  tryUtf8,
  validUtf8Length,
  type Coder,
} from "@zalgo/common/internal";
import { gathering } from "./gathering.ts";
import { unitsOf } from "./units.ts";
import type { FormatFacts, Payload } from "../format.ts";
import { errorOf, noPayload } from "./problems.ts";
import { drain, ParseResult } from "./parse-result.ts";

/**
 * A window of text, with a copy of its units for faster access. The copy is valid until the next
 * window.
 */
export interface Source {
  readonly text: string;
  readonly units: Uint16Array;
}

/**
 * Decodes one format, a window of text at a time. It stops at an error, which it records in its
 * result.
 */
export interface Parser {
  /** The most bytes that one UTF-16 unit can decode to. */
  readonly density: number;
  /** Reads every character that starts at or after `from` and before `until`. */
  read(source: Source, from: number, until: number): void;
  /** Is called at the end of the text, index `end`, to check that nothing is incomplete. */
  finish(end: number): void;
}

/** Creates a {@link Parser} that writes to `result`. */
export type ParserFactory = (result: ParseResult) => Parser;

/** How many units a parser may look behind or ahead of its position. */
const CONTEXT = 48;

/** A long text is parsed in windows of this many units, which fit in the CPU cache. */
const WINDOW = 1 << 15;

/** Wraps `text` as a {@link Source}. */
export function sourceOf(text: string): Source {
  const units = unitsOf(text);
  // The array is reused. A unit left in it by an earlier text must not pair with a surrogate at the
  // end of this one.
  units[text.length] = 0;
  return { text, units };
}

/** Runs a parser over a text that is supplied in pieces. */
export class Parse {
  readonly result: ParseResult;
  readonly #parser: Parser;
  /** The buffered text. The part before `#from` has been parsed, and is kept as context. */
  #window = "";
  #from = 0;

  constructor(createParser: ParserFactory, keepsPayloads = true) {
    this.result = new ParseResult(keepsPayloads);
    this.#parser = createParser(this.result);
  }

  /** The number of units that have been parsed. */
  get position(): number {
    return this.result.offset + this.#from;
  }

  /**
   * Parses the next piece. Its last characters are held back until their following context arrives.
   */
  write(piece: string): ParseResult {
    let at = 0;
    while (at < piece.length && !this.result.fault) {
      const kept = this.#window.length;
      // A slice shares the piece's memory, whereas concatenation would copy both strings.
      this.#window =
        kept <= at
          ? piece.slice(at - kept, at + WINDOW)
          : this.#window + piece.slice(at, at + WINDOW);
      at += WINDOW;
      this.#advance(characterStart(this.#window, this.#window.length - CONTEXT));
    }
    if (at < piece.length) this.#window += piece.slice(at);
    return this.result;
  }

  /** Parses the last piece, and everything that was held back. */
  end(piece = ""): ParseResult {
    if (piece.length > WINDOW) this.write(piece);
    else this.#window += piece;
    this.#advance(this.#window.length);
    if (!this.result.fault) this.#parser.finish(this.#window.length);
    return this.result;
  }

  /**
   * Returns the buffered text from `index` on. `index` must be the position of the error just
   * reported.
   */
  textFrom(index: number): string {
    return this.#window.slice(
      characterStart(this.#window, Math.max(0, index - this.result.offset)),
    );
  }

  #advance(until: number): void {
    const { result } = this;
    if (until <= this.#from || result.fault) return;
    // The extra room is for bytes that started with digits in the previous window.
    result.reserve(Math.ceil((until - this.#from) * this.#parser.density) + 16);
    this.#parser.read(sourceOf(this.#window), this.#from, until);
    const dropped = this.result.fault ? 0 : characterStart(this.#window, until - CONTEXT);
    this.#from = until;
    if (dropped <= 0) return;
    this.#window = this.#window.slice(dropped);
    this.#from -= dropped;
    result.offset += dropped;
  }
}

/** Returns all payloads in a complete text, or throws the first error. */
export function parseAll(createParser: ParserFactory, text: string): Payload[] {
  const { fault, payloads } = new Parse(createParser).end(text);
  if (fault) throw errorOf(fault);
  return payloads;
}

/**
 * Buffers a whole UTF-8 stream before decoding it, for formats that cannot be decoded
 * incrementally.
 */
export function decodingWhole(decode: (text: string) => Uint8Array): Coder {
  return gathering((bytes) => {
    const text = fromUtf8(bytes);
    return relocating(
      () => decode(text),
      (index) => toBytes(text.slice(0, characterStart(text, index))).length,
    );
  });
}

const LINE_END = /* @__PURE__ */ Uint8Array.of(0x0a);

/**
 * Creates a streaming decoder of UTF-8. JSON must be validated whole, so it is emitted one payload
 * at a time.
 */
export function parseStream(
  { name, carries }: Pick<FormatFacts, "name" | "carries">,
  createParser: ParserFactory,
): Coder {
  const parse = new Parse(createParser, carries === "json");
  let received = 0;
  let hasPrinted = false;

  function output(result: ParseResult): Uint8Array {
    const { fault } = result;
    if (fault)
      throw new DecodeError(fault.problem, received - toBytes(parse.textFrom(fault.index)).length);
    if (!result.keepsPayloads) return drain(result);
    const lines = result.payloads.splice(0).flatMap(({ data }) => [LINE_END, data]);
    const skipped = hasPrinted ? 0 : 1;
    hasPrinted ||= lines.length > 0;
    return concatBytes(lines.slice(skipped));
  }

  return byCharacters({
    write(chunk) {
      const text = tryUtf8(chunk);
      const valid = text === undefined ? validUtf8Length(chunk) : chunk.length;
      received += valid;
      const ready = output(parse.write(text ?? fromUtf8(chunk.subarray(0, valid))));
      if (text === undefined) throw new DecodeError(NOT_UTF8, received);
      return ready;
    },
    end() {
      const rest = output(parse.end());
      if (!parse.result.found) throw noPayload(name);
      return rest;
    },
  });
}
