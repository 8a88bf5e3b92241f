import { checkLength } from "../guards.ts";
import { kernel } from "../kernel/kernel.ts";
import { OUTPUT, OUTPUT_ROOM, STEP } from "../kernel/layout.ts";
import { encodeErrorAt } from "../text/characters.ts";
import { nativeBuffer } from "../text/host.ts";
import { textMemory } from "../text/text-memory.ts";
import { BASE, charOf, markOf } from "../kernel/marks.ts";
import { foreignMark, missingBase, unencodable } from "./problems.ts";

/**
 * Returns whether a JavaScript loop converts `length` characters faster than the kernel. Without
 * Node's `Buffer`, copying to and from the kernel is slow, so the loop wins up to `withoutBuffer`.
 */
function suitsLoop(length: number, withoutBuffer: number): boolean {
  return length <= 32 || (length <= withoutBuffer && !nativeBuffer());
}

/** Resizing an array takes as long as converting ten characters, so each short length has its own. */
const OWN_ARRAYS = 128;
const arrays: (number[] | undefined)[] = [];

/** Returns a reused array for `length` character codes. */
function codesOf(length: number): number[] {
  const codes = (arrays[Math.min(length, OWN_ARRAYS)] ??= []);
  if (codes.length !== length) codes.length = length;
  return codes;
}

// V8 rejects this pattern in constant time for a string that it stores with one byte per character.
const WIDE = /[^\0-\xff]/;

function refuse(text: string): never {
  const index = text.search(/[^\n -~]/);
  throw encodeErrorAt(unencodable(text.codePointAt(index)!), text, index);
}

function reject(encoded: string, index: number): never {
  throw foreignMark(encoded.codePointAt(index)!, index);
}

/** Returns whether every character of `text` is Latin-1. */
export function isNarrow(text: string): boolean {
  return !WIDE.test(text);
}

/**
 * Copies marks to the start of the kernel's memory, at two bytes each. Returns true if it wrote
 * UTF-8, and false if it wrote UTF-16.
 */
export function writeMarks(marks: string): boolean {
  const { text: memory } = kernel();
  const isUtf8 = memory.utf8WriteFast !== undefined && marks.length >= STEP / 4;
  if (isUtf8) memory.utf8WriteFast(marks);
  else memory.ucs2Write(marks, 0);
  return isUtf8;
}

/** Encodes `text` as a cluster. With `bare`, the `E` is omitted. */
export function encodeString(text: string, bare: boolean): string {
  const { length } = text;
  if (!suitsLoop(length, 2048)) return encodeInKernel(text, bare);
  const start = bare ? 0 : 1;
  const codes = codesOf(start + length);
  if (!bare) codes[0] = BASE;
  for (let at = 0; at < length; at++)
    codes[start + at] = markOf(text.charCodeAt(at)) || refuse(text);
  return String.fromCharCode.apply(null, codes);
}

function encodeInKernel(text: string, bare: boolean): string {
  const { length } = text;
  checkLength(bare ? length : length + 1);
  if (!isNarrow(text)) refuse(text);
  const { encodeUtf16, bytes, text: memory } = kernel();
  // Output that does not fit the kernel's memory goes to a buffer, which is dropped after this call.
  const overflow = length > OUTPUT_ROOM ? new Uint8Array(2 + 2 * length) : undefined;
  for (let at = 0; at < length; at += STEP) {
    const count = Math.min(STEP, length - at);
    memory.latin1Write(count === length ? text : text.slice(at, at + count), 0);
    if (encodeUtf16(count, overflow ? OUTPUT : OUTPUT + 2 * at) < count) refuse(text);
    overflow?.set(bytes.subarray(OUTPUT, OUTPUT + 2 * count), 2 + 2 * at);
  }
  // The `E` is written directly before the marks, so that one copy creates a flat string.
  const marks = overflow ? 2 : OUTPUT;
  (overflow ?? bytes)[marks - 2] = BASE;
  bytes[OUTPUT - 1] = 0;
  const output = overflow ? textMemory(overflow.buffer) : memory;
  return output.ucs2Slice(bare ? marks : marks - 2, marks + 2 * length);
}

/**
 * Decodes up to `STEP` marks, from index `start` to offset `to` of the kernel. Returns their count.
 */
function decodeStep(encoded: string, start: number, to: number): number {
  const { decodeUtf8, decodeUtf16 } = kernel();
  const marks = encoded.slice(start, start + STEP);
  const valid = (writeMarks(marks) ? decodeUtf8 : decodeUtf16)(marks.length, to, 0);
  if (valid < marks.length) reject(encoded, start + valid);
  return marks.length;
}

/** Throws unless `encoded` is a valid cluster. With `bare`, it must have no `E`. */
export function checkCluster(encoded: string, bare: boolean): void {
  if (!bare && encoded.charCodeAt(0) !== BASE) throw missingBase(encoded.codePointAt(0));
  let at = bare ? 0 : 1;
  // A loop that writes nothing stays ahead of the kernel four times as long.
  if (!suitsLoop(encoded.length / 4, 512))
    while (at < encoded.length) at += decodeStep(encoded, at, OUTPUT);
  for (; at < encoded.length; at++) if (charOf(encoded.charCodeAt(at)) === 0) reject(encoded, at);
}

/** Decodes a plain cluster. With `bare`, it must have no `E`. */
export function decodeString(encoded: string, bare: boolean): string {
  if (!bare && encoded.charCodeAt(0) !== BASE) throw missingBase(encoded.codePointAt(0));
  const start = bare ? 0 : 1;
  const length = encoded.length - start;
  if (!suitsLoop(length, 384)) return decodeInKernel(encoded, start);
  const codes = codesOf(length);
  for (let at = start; at < encoded.length; at++)
    codes[at - start] = charOf(encoded.charCodeAt(at)) || reject(encoded, at);
  return String.fromCharCode.apply(null, codes);
}

function decodeInKernel(encoded: string, start: number): string {
  const length = encoded.length - start;
  const { bytes, text: memory } = kernel();
  const overflow = length > OUTPUT_ROOM ? new Uint8Array(length) : undefined;
  for (let at = 0; at < length; at += STEP) {
    const count = decodeStep(encoded, start + at, overflow ? OUTPUT : OUTPUT + at);
    overflow?.set(bytes.subarray(OUTPUT, OUTPUT + count), at);
  }
  if (overflow) return textMemory(overflow.buffer).latin1Slice(0, length);
  return memory.latin1Slice(OUTPUT, OUTPUT + length);
}
