import { EncodeError } from "@zalgo/common";
import {
  fromUtf8,
  holdingBack,
  placeInWhole,
  placeOf,
  wholeUtf8Length,
  writeUtf8,
  type Coder,
  type Place,
} from "@zalgo/common/internal";

/** Encodes a payload incrementally. */
export interface Writer<Data = Uint8Array> {
  write(data: Data): string;
  end(): string;
}

/** A chunk is encoded in pieces of this many bytes, so that no large string is built. */
const PIECE = 1 << 12;

/** Splits `chunks` into pieces whose encoded form needs little memory. */
export function* inPieces(chunks: Iterable<Uint8Array>): Generator<Uint8Array> {
  for (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += PIECE) yield chunk.subarray(at, at + PIECE);
  }
}

/** Adapts `writer` to a stream that outputs UTF-8, between the strings `before` and `after`. */
export function writeStream(writer: Writer, before = "", after = ""): Coder {
  let output = new Uint8Array();
  let length = 0;

  function emit(text: string): void {
    if (output.length < length + 3 * text.length) {
      const grown = new Uint8Array(2 * length + 3 * text.length);
      grown.set(output.subarray(0, length));
      output = grown;
    }
    length += writeUtf8(text, output.subarray(length));
  }
  function convert(chunk: Uint8Array, last: () => string): Uint8Array {
    length = 0;
    emit(before);
    before = "";
    for (const piece of inPieces([chunk])) emit(writer.write(piece));
    emit(last());
    return output.subarray(0, length);
  }
  return {
    write: (chunk) => convert(chunk, () => ""),
    end: () => convert(new Uint8Array(), () => writer.end() + after),
  };
}

/** Adapts a writer of strings to accept UTF-8 chunks. Error positions refer to the whole input. */
export function takingUtf8(writer: Writer<string>): Writer {
  let origin: Place = { index: 0, line: 1, column: 1 };
  let received = 0;
  const characters = holdingBack(wholeUtf8Length);

  function write(bytes: Uint8Array): string {
    const text = fromUtf8(bytes, received);
    try {
      return writer.write(text);
    } catch (error) {
      throw error instanceof EncodeError
        ? new EncodeError(error, error.char, placeInWhole(origin, error))
        : error;
    } finally {
      origin = placeInWhole(origin, placeOf(text, text.length));
      received += bytes.length;
    }
  }
  return {
    write: (bytes) => write(characters.write(bytes)),
    end: () => write(characters.end()) + writer.end(),
  };
}
