// Each format has one parser, for strings, streams and recognition alike, so they cannot disagree.
import { DecodeError } from "@zalgo/common";
import {
  byCharacters,
  characterStart,
  concatBytes,
  gathering,
  relocating,
  fromUtf8,
  NOT_UTF8,
  toBytes,
  tryUtf8,
  unitsOf,
  validUtf8Length,
  type Coder,
} from "@zalgo/common/internal";
import type { FormatFacts, Payload } from "../format.ts";
import { errorOf, noPayload } from "./problems.ts";
import { ParseResult } from "./parse-result.ts";

/** A window of text, and its units, which are faster to read. They last until the next window is made. */
export interface Source {
  readonly text: string;
  readonly units: Uint16Array;
}

/** Reads a format, a window of text at a time. It stops at a fault, which it leaves in its result. */
export interface Parser {
  /** The most bytes that a unit of text can give. */
  readonly density: number;
  /** Reads every character that begins from `from` on and before `until`. */
  read(source: Source, from: number, until: number): void;
  /** Checks that the text could end where it did, at `end`. */
  finish(end: number): void;
}

/** Makes a {@link Parser}. */
export type ParserFactory = (result: ParseResult) => Parser;

/** How far a parser may look before and after the character that it is at, in units. */
const CONTEXT = 48;

/** A long text is parsed in windows of this many units, which stay in the processor's cache. */
const WINDOW = 1 << 15;

/** `text` as a {@link Source}. */
export function sourceOf(text: string): Source {
  const units = unitsOf(text);
  // The array is reused. A unit left in it by an earlier text must not pair with a surrogate at the
  // end of this one.
  units[text.length] = 0;
  return { text, units };
}

/** One pass of a parser over a text that comes in pieces. */
export class Parse {
  readonly result: ParseResult;
  readonly #parser: Parser;
  /** Some context that has been read, up to `#from`, and then what has not. */
  #window = "";
  #from = 0;

  constructor(createParser: ParserFactory, keepsPayloads = true) {
    this.result = new ParseResult(keepsPayloads);
    this.#parser = createParser(this.result);
  }

  /** How many units have been parsed. */
  get position(): number {
    return this.result.offset + this.#from;
  }

  /** Takes the next piece. Its last characters wait for the context that follows them. */
  write(piece: string): ParseResult {
    let at = 0;
    while (at < piece.length && !this.result.fault) {
      const kept = this.#window.length;
      // A slice shares its piece's memory, where joining two strings would copy both.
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

  /** Takes the last piece. */
  end(piece = ""): ParseResult {
    if (piece.length > WINDOW) this.write(piece);
    else this.#window += piece;
    this.#advance(this.#window.length);
    if (!this.result.fault) this.#parser.finish(this.#window.length);
    return this.result;
  }

  /** The text that has been written from `index` on, if that is where a fault has just been. */
  textFrom(index: number): string {
    return this.#window.slice(
      characterStart(this.#window, Math.max(0, index - this.result.offset)),
    );
  }

  #advance(until: number): void {
    const { result } = this;
    if (until <= this.#from || result.fault) return;
    // The extra room is for bytes that digits left over from the last window will complete.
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

/** The payloads in a whole text. */
export function parseAll(createParser: ParserFactory, text: string): Payload[] {
  const { fault, payloads } = new Parse(createParser).end(text);
  if (fault) throw errorOf(fault);
  return payloads;
}

/** Gathers a stream of UTF-8, for a frame that can only be read once all of it is there. */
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

/** Decodes a stream of UTF-8. JSON is checked whole, so it comes out a payload at a time. */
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
    if (!result.keepsPayloads) return result.drain();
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
