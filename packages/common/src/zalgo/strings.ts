import { checkLength } from "../guards.ts";
import { kernel } from "../kernel/kernel.ts";
import { OUTPUT, OUTPUT_ROOM, STEP } from "../kernel/layout.ts";
import { encodeErrorAt } from "../text/characters.ts";
import { textMemory } from "../text/text-memory.ts";
import { BASE, charOf, markOf } from "./marks.ts";
import { foreignMark, missingBase, unencodable } from "./problems.ts";

/** Up to this length, a plain loop beats the calls into and out of the kernel. */
const SHORT = 12;

// V8 answers this at once for a string that it stores in one byte per character.
const WIDE = /[^\0-\xff]/;

function refuse(text: string): never {
  const index = text.search(/[^\n -~]/);
  throw encodeErrorAt(unencodable(text.codePointAt(index)!), text, index);
}

function reject(encoded: string, index: number): never {
  throw foreignMark(encoded.codePointAt(index)!, index);
}

/** Refuses a text with a character that a Latin-1 copy would turn into another. */
export function checkNarrow(text: string): void {
  if (WIDE.test(text)) refuse(text);
}

/** `text` as marks, under an `E` unless `bare`. */
export function encodeString(text: string, bare: boolean): string {
  const { length } = text;
  if (length <= SHORT) {
    let cluster = bare ? "" : "E";
    for (let at = 0; at < length; at++) {
      cluster += String.fromCharCode(markOf(text.charCodeAt(at)) || refuse(text));
    }
    return cluster;
  }
  checkLength(bare ? length : length + 1);
  checkNarrow(text);
  const { encodeUtf16, bytes, text: memory } = kernel();
  // What the kernel has no room for gathers in memory that lasts only as long as this call.
  const overflow = length > OUTPUT_ROOM ? new Uint8Array(2 + 2 * length) : undefined;
  for (let at = 0; at < length; at += STEP) {
    const count = Math.min(STEP, length - at);
    memory.latin1Write(count === length ? text : text.slice(at, at + count), 0);
    if (encodeUtf16(count, overflow ? OUTPUT : OUTPUT + 2 * at) < count) refuse(text);
    overflow?.set(bytes.subarray(OUTPUT, OUTPUT + 2 * count), 2 + 2 * at);
  }
  // The base goes just before the marks, so that one copy makes a flat string of both.
  const marks = overflow ? 2 : OUTPUT;
  (overflow ?? bytes)[marks - 2] = BASE;
  const output = overflow ? textMemory(overflow.buffer) : memory;
  return output.ucs2Slice(bare ? marks : marks - 2, marks + 2 * length);
}

/** The text in a cluster, which has an `E` unless `bare`. */
export function decodeString(encoded: string, bare: boolean): string {
  if (!bare && encoded.charCodeAt(0) !== BASE) throw missingBase(encoded.codePointAt(0));
  const start = bare ? 0 : 1;
  const length = encoded.length - start;
  if (length <= SHORT) {
    let text = "";
    for (let at = start; at < encoded.length; at++) {
      text += String.fromCharCode(charOf(encoded.charCodeAt(at)) || reject(encoded, at));
    }
    return text;
  }
  const { decodeUtf16, bytes, text: memory } = kernel();
  const overflow = length > OUTPUT_ROOM ? new Uint8Array(length) : undefined;
  for (let at = 0; at < length; at += STEP) {
    const count = Math.min(STEP, length - at);
    memory.ucs2Write(encoded.slice(start + at, start + at + count), 0);
    const valid = decodeUtf16(count, overflow ? OUTPUT : OUTPUT + at);
    if (valid < count) reject(encoded, start + at + valid);
    overflow?.set(bytes.subarray(OUTPUT, OUTPUT + count), at);
  }
  if (overflow) return textMemory(overflow.buffer).latin1Slice(0, length);
  return memory.latin1Slice(OUTPUT, OUTPUT + length);
}
