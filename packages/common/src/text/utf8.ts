import { DecodeError, type Problem } from "../errors.ts";
import { checkLength, isBytes, wrongType } from "../guards.ts";
import { encodeErrorAt, widthOf } from "./characters.ts";
import { utf8Decoder, utf8Encoder } from "./host.ts";
import { stringOfUnits } from "./text-memory.ts";

/** The error details for bytes that are not valid UTF-8. */
export const NOT_UTF8: Problem = {
  code: "invalid-utf8",
  reason: "The bytes are not UTF-8 text",
  remedy: "Save the text as UTF-8, or treat it as bytes.",
};

const LONE_SURROGATE: Problem = {
  code: "lone-surrogate",
  reason: "The text contains a lone surrogate, which is not a valid character",
  remedy: "Do not split a string in the middle of a surrogate pair.",
};

/**
 * Throws if `text` has a lone surrogate, which `TextEncoder` would silently replace with U+FFFD.
 */
export function checkWellFormed(text: string): void {
  if ((text as { isWellFormed?: () => boolean }).isWellFormed?.()) return;
  const index = text.search(/[\ud800-\udfff]/u);
  if (index >= 0) throw encodeErrorAt(LONE_SURROGATE, text, index);
}

/** Returns bytes unchanged, or encodes a string as UTF-8. */
export function toBytes(data: string | Uint8Array): Uint8Array {
  if (isBytes(data)) return data;
  if (typeof data !== "string") throw wrongType(data, "a string or a Uint8Array");
  checkWellFormed(data);
  return toUtf8(data);
}

/**
 * Encodes `text` as UTF-8 without validation. Use it only for text that is known to be well formed.
 */
export function toUtf8(text: string): Uint8Array {
  const encoder = utf8Encoder();
  if (encoder) return encoder.encode(text);
  const room = new Uint8Array(3 * text.length);
  return room.slice(0, writeUtf8(text, room));
}

/**
 * Writes well-formed `text` to `target`, which needs three bytes for each unit. Returns the number
 * of bytes written.
 */
export function writeUtf8(text: string, target: Uint8Array): number {
  const encoder = utf8Encoder();
  if (encoder) return encoder.encodeInto(text, target).written;
  let to = 0;
  for (let at = 0; at < text.length;) {
    const codePoint = text.codePointAt(at)!;
    at += widthOf(codePoint);
    const trails = codePoint < 0x80 ? 0 : codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
    target[to++] = LEAD_BITS[trails]! | (codePoint >> (6 * trails));
    for (let i = trails - 1; i >= 0; i--) target[to++] = 0x80 | ((codePoint >> (6 * i)) & 0x3f);
  }
  return to;
}

/** The high bits of a sequence's first byte, by the number of bytes that follow it. */
const LEAD_BITS = [0, 0xc0, 0xe0, 0xf0];

/** Decodes UTF-8, or returns `undefined` if it is invalid. A byte order mark is kept. */
export function tryUtf8(bytes: Uint8Array): string | undefined {
  const decoder = utf8Decoder();
  try {
    return decoder ? decoder.decode(bytes) : decodeByLoop(bytes);
  } catch {
    checkLength(bytes.length);
    return undefined;
  }
}

function decodeByLoop(bytes: Uint8Array): string | undefined {
  const units = new Uint16Array(bytes.length);
  let to = 0;
  for (let at = 0; at < bytes.length; at += sequenceLength(bytes[at]!)) {
    const codePoint = utf8CodePointAt(bytes, at);
    if (codePoint < 0) return undefined;
    if (codePoint > 0xffff) units[to++] = 0xd7c0 + (codePoint >> 10);
    units[to++] = codePoint > 0xffff ? 0xdc00 | (codePoint & 0x3ff) : codePoint;
  }
  return stringOfUnits(units.subarray(0, to));
}

/** Decodes UTF-8, or throws. `offset` is added to the index of the error. */
export function fromUtf8(bytes: Uint8Array, offset = 0): string {
  const text = tryUtf8(bytes);
  if (text === undefined) throw new DecodeError(NOT_UTF8, offset + validUtf8Length(bytes));
  return text;
}

/** Returns a string unchanged, or decodes bytes as UTF-8. */
export function toText(data: string | Uint8Array): string {
  return typeof data === "string" ? data : fromUtf8(toBytes(data));
}

/** Returns the length of the longest prefix of `bytes` that is valid UTF-8. */
export function validUtf8Length(bytes: Uint8Array): number {
  let at = 0;
  while (at < bytes.length && utf8CodePointAt(bytes, at) >= 0) at += sequenceLength(bytes[at]!);
  return at;
}

/** Returns the length of the UTF-8 sequence that starts with the byte `lead`. */
export function sequenceLength(lead: number): number {
  return lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

const SMALLEST_OF_LENGTH = [0, 0x100, 0x80, 0x800, 0x10000];

/** Decodes the UTF-8 sequence at offset `at`. Returns -1 if it is invalid. */
export function utf8CodePointAt(bytes: Uint8Array, at: number): number {
  const lead = bytes[at] ?? 0xff;
  if (lead < 0x80) return lead;
  const length = sequenceLength(lead);
  let codePoint = lead & (0xff >> length);
  for (let i = 1; i < length; i++) {
    const byte = bytes[at + i] ?? 0;
    if ((byte & 0xc0) !== 0x80) return -1;
    codePoint = (codePoint << 6) | (byte & 0x3f);
  }
  const isScalar = codePoint <= 0x10ffff && (codePoint < 0xd800 || codePoint > 0xdfff);
  return isScalar && codePoint >= SMALLEST_OF_LENGTH[length]! ? codePoint : -1;
}

/** Returns the length of `bytes` without an incomplete UTF-8 sequence at the end. */
export function wholeUtf8Length(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= 0 && at > bytes.length - 4; at--) {
    const byte = bytes[at]!;
    if ((byte & 0xc0) !== 0x80) return at + sequenceLength(byte) > bytes.length ? at : bytes.length;
  }
  return bytes.length;
}
