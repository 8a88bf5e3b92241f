import { isHighSurrogate } from "./characters.ts";
import { nativeBuffer, utf16Decoder, utf8Decoder, utf8Encoder, type Decoder } from "./host.ts";

/** Fast copies between strings and a buffer. Offsets count bytes, and UTF-16 is little-endian. */
export interface TextMemory {
  /** Writes `text` as UTF-8 at offset 0. It exists only where that is the fastest copy: in a browser. */
  readonly utf8WriteFast?: ((text: string) => unknown) | undefined;
  /**
   * Writes ASCII text. The caller must rule out characters above U+00FF. A character from U+0080 to
   * U+00FF writes a byte above 0x7F at its position, and possibly a second byte.
   */
  latin1Write(text: string, offset: number): unknown;
  /** Writes `text` as UTF-16. */
  ucs2Write(text: string, offset: number): unknown;
  /** Reads bytes, which must be ASCII. */
  latin1Slice(start: number, end: number): string;
  /** Reads UTF-16. A lone surrogate may become U+FFFD. */
  ucs2Slice(start: number, end: number): string;
}

/** Wraps `buffer` in the fastest {@link TextMemory} that the host offers. */
export function textMemory(buffer: ArrayBufferLike): TextMemory {
  const native = nativeBuffer()?.from(buffer);
  if (!native) return portableMemory(buffer);
  return {
    latin1Write: (text, offset) => native.latin1Write(text, offset, text.length),
    ucs2Write: (text, offset) => native.ucs2Write(text, offset, 2 * text.length),
    latin1Slice: (start, end) => native.latin1Slice(start, end),
    ucs2Slice: (start, end) => native.ucs2Slice(start, end),
  };
}

/** Up to this length, a JavaScript loop is faster than a call to `TextEncoder`. */
const SHORT = 64;

/**
 * The units that are decoded at a time. Chromium is fastest on pieces that fit the CPU cache, and
 * every engine accepts this many arguments in a call.
 */
const PIECE = 1 << 13;

/** Converts code units to a string, with `decoder` if the host has one. */
export function stringOfUnits(units: Uint8Array | Uint16Array, decoder?: Decoder): string {
  let text = "";
  for (let at = 0; at < units.length;) {
    const end = at + PIECE + Number(isHighSurrogate(units[at + PIECE - 1] ?? 0));
    const piece = units.subarray(at, (at = end));
    text += decoder
      ? decoder.decode(new Uint8Array(piece.buffer, piece.byteOffset, piece.byteLength))
      : (Reflect.apply(String.fromCharCode, null, piece) as string);
  }
  return text;
}

function portableMemory(buffer: ArrayBufferLike): TextMemory {
  const bytes = new Uint8Array(buffer);
  const units = new Uint16Array(buffer, 0, buffer.byteLength >> 1);
  const encoder = utf8Encoder();
  return {
    utf8WriteFast: encoder && ((text) => encoder.encodeInto(text, bytes)),
    latin1Write(text, offset) {
      if (encoder && text.length > SHORT)
        encoder.encodeInto(text, bytes.subarray(offset, offset + text.length + 1));
      else for (let i = 0; i < text.length; i++) bytes[offset + i] = text.charCodeAt(i);
    },
    ucs2Write(text, offset) {
      for (let i = 0, at = offset >> 1; i < text.length; i++) units[at++] = text.charCodeAt(i);
    },
    latin1Slice: (start, end) => stringOfUnits(bytes.subarray(start, end), utf8Decoder()),
    ucs2Slice: (start, end) => stringOfUnits(units.subarray(start >> 1, end >> 1), utf16Decoder()),
  };
}
