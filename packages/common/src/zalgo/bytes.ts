import { EMPTY, Reusable } from "../bytes/buffers.ts";
import { byCharacters, type Coder } from "../bytes/coder.ts";
import { EncodeError } from "../errors.ts";
import { kernel } from "../kernel/kernel.ts";
import { OUTPUT, OUTPUT_ROOM, STEP } from "../kernel/layout.ts";
import { fromUtf8, utf8CodePointAt } from "../text/utf8.ts";
import { BASE } from "../kernel/marks.ts";
import { foreignMark, missingBase, unencodable } from "./problems.ts";
import { encodeString, writeMarks } from "./strings.ts";

/** Tracks the offset and line of the next input byte, for error messages. */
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

/** Encodes `text` as UTF-8 marks, and writes them to `output` at `offset`. */
function encodeMarks(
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
 * Validates UTF-8 marks, and writes the decoded text to `output` if that is given. `position` is
 * added to the index of an error.
 */
export function decodeMarks(marks: Uint8Array, position: number, output?: Uint8Array): void {
  const { bytes, decodeUtf8 } = kernel();
  for (let at = 0; at < marks.length; at += 2 * STEP) {
    const block = marks.subarray(at, at + 2 * STEP);
    const count = block.length >> 1;
    bytes.set(block);
    const fault = at + 2 * Math.min(decodeUtf8(count, OUTPUT, 0), count);
    if (fault < at + block.length) {
      throw foreignMark(utf8CodePointAt(marks, fault), position + fault);
    }
    output?.set(bytes.subarray(OUTPUT, OUTPUT + count), at >> 1);
  }
}

/** Returns the bytes after the `E` of a UTF-8 cluster, or throws if it has no `E`. */
export function marksOf(cluster: Uint8Array): Uint8Array {
  if (cluster[0] === BASE) return cluster.subarray(1);
  throw missingBase(cluster.length > 0 ? utf8CodePointAt(cluster, 0) : undefined);
}

/** Encodes ASCII bytes as a UTF-8 cluster. With `bare`, the `E` is omitted. */
export function encodeBytes(text: Uint8Array, bare: boolean): Uint8Array<ArrayBuffer> {
  const { bytes, encodeUtf8 } = kernel();
  const baseLength = bare ? 0 : 1;
  let at = 0;
  // The result is built in the kernel's memory: copying it out once is faster than allocating
  // zeroed memory for it.
  while (at < text.length && text.length <= OUTPUT_ROOM) {
    const block = text.length <= STEP ? text : text.subarray(at, at + STEP);
    bytes.set(block);
    if (encodeUtf8(block.length, OUTPUT + 2 * at) < block.length) break;
    at += block.length;
  }
  bytes[OUTPUT - 1] = BASE;
  if (at === text.length) return bytes.slice(OUTPUT - baseLength, OUTPUT + 2 * at);
  // This slower path accepts input of any length, and reports the line of an error.
  const output = new Uint8Array(baseLength + 2 * text.length).fill(BASE, 0, baseLength);
  encodeMarks(text, output, baseLength);
  return output;
}

/**
 * The fast path for a short, valid cluster: decodes it to offset 0 of the kernel's memory. Returns
 * false for any other input.
 */
function decodesAtOnce(cluster: Uint8Array): boolean {
  const { bytes, decodeUtf8 } = kernel();
  const count = cluster.length >> 1;
  if (count >= STEP || cluster[0] !== BASE || cluster.length % 2 === 0) return false;
  bytes.set(cluster);
  return decodeUtf8(count, 0, 1) >= count;
}

/** Decodes a UTF-8 cluster to ASCII bytes. With `bare`, it must have no `E`. */
export function decodeBytes(cluster: Uint8Array, bare: boolean): Uint8Array<ArrayBuffer> {
  if (!bare && decodesAtOnce(cluster)) return kernel().bytes.slice(0, cluster.length >> 1);
  const marks = bare ? cluster : marksOf(cluster);
  const output = new Uint8Array(marks.length >> 1);
  decodeMarks(marks, cluster.length - marks.length, output);
  return output;
}

/**
 * Up to this length, a JavaScript loop is faster than the kernel, and the result's view is cached.
 */
const SHORT = 64;
const shortViews: (Uint8Array | undefined)[] = [];

/**
 * Converts a valid cluster to UTF-8. A short result is a view of the kernel's memory, and is valid
 * only until the next call.
 */
export function clusterToUtf8(cluster: string): Uint8Array {
  const { bytes, decodeUtf8, decodeUtf16, encodeUtf8 } = kernel();
  if (cluster.length <= SHORT) {
    bytes[OUTPUT] = BASE;
    for (let at = 1; at < cluster.length; at++) {
      const mark = cluster.charCodeAt(at);
      bytes[OUTPUT + 2 * at - 1] = 0xc0 | (mark >> 6);
      bytes[OUTPUT + 2 * at] = 0x80 | (mark & 0x3f);
    }
    return (shortViews[cluster.length] ??= bytes.subarray(OUTPUT, OUTPUT + 2 * cluster.length - 1));
  }
  const overflow =
    cluster.length > OUTPUT_ROOM + 1 ? new Uint8Array(2 * cluster.length - 1) : undefined;
  for (let at = 1; at < cluster.length; at += STEP) {
    const marks = cluster.slice(at, at + STEP);
    // Decoding and re-encoding with SIMD is faster than a general UTF-8 encoder.
    (writeMarks(marks) ? decodeUtf8 : decodeUtf16)(marks.length, 0, 0);
    encodeUtf8(marks.length, overflow ? OUTPUT : OUTPUT + 2 * at - 2);
    overflow?.set(bytes.subarray(OUTPUT, OUTPUT + 2 * marks.length), 2 * at - 1);
  }
  return (overflow ?? bytes.subarray(OUTPUT - 1, OUTPUT + 2 * cluster.length - 2)).fill(BASE, 0, 1);
}

/**
 * Validates a UTF-8 cluster, and returns it as a string that starts with `E`. With `bare`, the
 * input has no `E`.
 */
export function utf8ToCluster(cluster: Uint8Array, bare = false): string {
  if (bare || !decodesAtOnce(cluster))
    return encodeString(fromUtf8(decodeBytes(cluster, bare)), false);
  const { bytes, encodeUtf16, text: memory } = kernel();
  encodeUtf16(cluster.length >> 1, OUTPUT);
  bytes[OUTPUT - 2] = BASE;
  bytes[OUTPUT - 1] = 0;
  return memory.ucs2Slice(OUTPUT - 2, OUTPUT + cluster.length - 1);
}

/** Creates a streaming encoder for `zalgo` or `zalgo-bare`. */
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

/** Creates a streaming decoder for `zalgo` or `zalgo-bare`. */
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
