import { DecodeError, type Problem } from "../errors.ts";
import { checkLength, isBytes, wrongType } from "../guards.ts";
import { encodeErrorAt } from "./characters.ts";

/** The problem of bytes that should be text, and are not. */
export const NOT_UTF8: Problem = {
  code: "invalid-utf8",
  reason: "The bytes are not UTF-8 text",
  remedy: "Save the text as UTF-8, or treat it as bytes.",
};

/** The problem of a string that has no UTF-8 form. */
const LONE_SURROGATE: Problem = {
  code: "lone-surrogate",
  reason: "The text holds half of a surrogate pair, which is no character",
  remedy: "Cut strings between characters, not inside one.",
};

const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Refuses a string with a lone surrogate, which `TextEncoder` would silently turn into U+FFFD. */
export function checkWellFormed(text: string): void {
  if ((text as { isWellFormed?: () => boolean }).isWellFormed?.()) return;
  const index = text.search(/[\ud800-\udfff]/u);
  if (index >= 0) throw encodeErrorAt(LONE_SURROGATE, text, index);
}

/** Bytes as they are, and a string as its UTF-8. */
export function toBytes(data: string | Uint8Array): Uint8Array {
  if (isBytes(data)) return data;
  if (typeof data !== "string") throw wrongType(data, "a string or a Uint8Array");
  checkWellFormed(data);
  return encoder.encode(data);
}

/** The UTF-8 of a text that a decoder has made, and that therefore needs no checks. */
export function toUtf8(text: string): Uint8Array {
  return encoder.encode(text);
}

/** The text that `bytes` spell, or `undefined` if they are not UTF-8. A BOM is kept. */
export function tryUtf8(bytes: Uint8Array): string | undefined {
  try {
    return decoder.decode(bytes);
  } catch {
    checkLength(bytes.length);
    return undefined;
  }
}

/** The text that `bytes` spell. An error's index counts from `offset`. */
export function fromUtf8(bytes: Uint8Array, offset = 0): string {
  const text = tryUtf8(bytes);
  if (text === undefined) throw new DecodeError(NOT_UTF8, offset + validUtf8Length(bytes));
  return text;
}

/** A string as it is, and bytes as the UTF-8 text that they spell. */
export function toText(data: string | Uint8Array): string {
  return typeof data === "string" ? data : fromUtf8(toBytes(data));
}

/** How many bytes from the start are valid UTF-8. */
export function validUtf8Length(bytes: Uint8Array): number {
  let at = 0;
  while (at < bytes.length && utf8CodePointAt(bytes, at) >= 0) at += sequenceLength(bytes[at]!);
  return at;
}

/** How many bytes the sequence that begins with `lead` has. */
export function sequenceLength(lead: number): number {
  return lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

const SMALLEST_OF_LENGTH = [0, 0x100, 0x80, 0x800, 0x10000];

/** The code point that begins at `at`, or -1 if no valid sequence does. */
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

/** The length of `bytes` without a last character that was cut short. */
export function wholeUtf8Length(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= 0 && at > bytes.length - 4; at--) {
    const byte = bytes[at]!;
    if ((byte & 0xc0) !== 0x80) return at + sequenceLength(byte) > bytes.length ? at : bytes.length;
  }
  return bytes.length;
}
