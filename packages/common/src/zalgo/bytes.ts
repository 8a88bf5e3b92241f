import { EMPTY, Reusable } from "../bytes/buffers.ts";
import { byCharacters, type Coder } from "../bytes/coder.ts";
import { EncodeError } from "../errors.ts";
import { kernel } from "../kernel/kernel.ts";
import { OUTPUT, STEP } from "../kernel/layout.ts";
import { utf8CodePointAt } from "../text/utf8.ts";
import { BASE } from "./marks.ts";
import { foreignMark, missingBase, unencodable } from "./problems.ts";

/** Where the next byte of a text stands. */
class Cursor {
  index = 0;
  line = 1;
  lineStart = 0;

  advance(text: Uint8Array, lineFeeds: number): void {
    if (lineFeeds > 0) this.lineStart = this.index + text.lastIndexOf(0x0a) + 1;
    this.line += lineFeeds;
    this.index += text.length;
  }

  refuse(codePoint: number): EncodeError {
    const { index, line, lineStart } = this;
    const char = codePoint < 0 ? "\ufffd" : String.fromCodePoint(codePoint);
    const place = { index, line, column: index - lineStart + 1 };
    return new EncodeError(unencodable(codePoint), char, place);
  }
}

/** Writes the marks for `text`, in UTF-8, to `output` from `offset` on. */
export function encodeMarks(
  text: Uint8Array,
  output: Uint8Array,
  offset: number,
  cursor = new Cursor(),
): void {
  const { bytes, encodeUtf8, countLines } = kernel();
  for (let at = 0; at < text.length; at += STEP) {
    const block = text.subarray(at, at + STEP);
    bytes.set(block);
    const valid = Math.min(encodeUtf8(block.length, OUTPUT), block.length);
    cursor.advance(block.subarray(0, valid), countLines(valid));
    if (valid < block.length) throw cursor.refuse(utf8CodePointAt(text, at + valid));
    output.set(bytes.subarray(OUTPUT, OUTPUT + 2 * valid), offset + 2 * at);
  }
}

/**
 * Checks UTF-8 marks, and writes their text to `output` if there is one. An error's index counts
 * from `position`.
 */
export function decodeMarks(marks: Uint8Array, position: number, output?: Uint8Array): void {
  const { bytes, decodeUtf8 } = kernel();
  for (let at = 0; at < marks.length; at += 2 * STEP) {
    const block = marks.subarray(at, at + 2 * STEP);
    const count = block.length >> 1;
    bytes.set(block);
    const fault = at + 2 * Math.min(decodeUtf8(count, OUTPUT), count);
    if (fault < at + block.length) {
      throw foreignMark(utf8CodePointAt(marks, fault), position + fault);
    }
    output?.set(bytes.subarray(OUTPUT, OUTPUT + count), at >> 1);
  }
}

/** The marks of a cluster in UTF-8: what follows its `E`. */
export function marksOf(cluster: Uint8Array): Uint8Array {
  if (cluster[0] === BASE) return cluster.subarray(1);
  throw missingBase(cluster.length > 0 ? utf8CodePointAt(cluster, 0) : undefined);
}

/** Encodes a stream as `zalgo`, or as `zalgo-bare`. */
export function zalgoEncoder(bare: boolean): Coder {
  const cursor = new Cursor();
  const buffer = new Reusable();
  let baseLength = bare ? 0 : 1;
  return byCharacters({
    write(text) {
      const output = buffer.take(baseLength + 2 * text.length);
      output[0] = BASE;
      encodeMarks(text, output, baseLength, cursor);
      baseLength = 0;
      return output;
    },
    end: () => EMPTY,
  });
}

/** Decodes a stream of `zalgo`, or of `zalgo-bare`. */
export function zalgoDecoder(bare: boolean): Coder {
  const buffer = new Reusable();
  let position = 0;
  return byCharacters({
    write(chunk) {
      if (chunk.length === 0) return EMPTY;
      const marks = bare || position > 0 ? chunk : marksOf(chunk);
      const output = buffer.take(marks.length >> 1);
      position += chunk.length;
      decodeMarks(marks, position - marks.length, output);
      return output;
    },
    end() {
      if (!bare && position === 0) throw missingBase(undefined);
      return EMPTY;
    },
  });
}
