/** Fast copies between strings and a buffer. Offsets count bytes, and UTF-16 is little-endian. */
export interface TextMemory {
  /**
   * Writes `text` as UTF-8 at offset 0, which is the fastest copy in a browser. Node's Buffer lacks
   * this method.
   */
  utf8WriteFast?(text: string): unknown;
  /**
   * Writes ASCII text. The caller must rule out characters above U+00FF. A character from U+0080 to
   * U+00FF writes a byte above 0x7F at its position, and possibly a second byte.
   */
  latin1Write(text: string, offset: number): unknown;
  /** Writes `text` as UTF-16. */
  ucs2Write(text: string, offset: number): unknown;
  /** Reads bytes, which must be ASCII. */
  latin1Slice(start: number, end: number): string;
  /** Reads UTF-16, which must not contain a lone surrogate. */
  ucs2Slice(start: number, end: number): string;
}

interface NativeBuffer {
  from(buffer: ArrayBufferLike): TextMemory;
  prototype: Partial<TextMemory>;
}

/**
 * Wraps `buffer` in Node's `Buffer`, which copies with memcpy. Returns `undefined` outside Node.
 */
export function nativeMemory(buffer: ArrayBufferLike): TextMemory | undefined {
  const native = (globalThis as unknown as { Buffer?: NativeBuffer }).Buffer;
  return native?.prototype.ucs2Slice && native.from(buffer);
}

/** Wraps `buffer` in the fastest {@link TextMemory} that the platform offers. */
export function textMemory(buffer: ArrayBufferLike): TextMemory {
  return nativeMemory(buffer) ?? portableMemory(buffer);
}

/** Up to this length, a JavaScript loop is faster than a call to `TextEncoder`. */
const SHORT = 64;
const PIECE = 1 << 14;

function portableMemory(buffer: ArrayBufferLike): TextMemory {
  const bytes = new Uint8Array(buffer);
  const units = new Uint16Array(buffer, 0, buffer.byteLength >> 1);
  const encoder = new TextEncoder();
  const ascii = new TextDecoder();
  const utf16 = new TextDecoder("utf-16le", { ignoreBOM: true });
  // In Chromium, decoding cache-sized pieces and joining them is faster than decoding everything at
  // once.
  function decodeInPieces(
    decoder: InstanceType<typeof TextDecoder>,
    start: number,
    end: number,
  ): string {
    let text = "";
    for (let at = start; at < end; at += PIECE) {
      // A piece may end in the first half of a surrogate pair.
      const stream = at + PIECE < end && (bytes[at + PIECE - 1]! & 0xfc) === 0xd8;
      text += decoder.decode(bytes.subarray(at, Math.min(end, at + PIECE)), { stream });
    }
    return text;
  }
  return {
    utf8WriteFast: (text) => encoder.encodeInto(text, bytes),
    latin1Write(text, offset) {
      if (text.length > SHORT)
        encoder.encodeInto(text, bytes.subarray(offset, offset + text.length + 1));
      else for (let i = 0; i < text.length; i++) bytes[offset + i] = text.charCodeAt(i);
    },
    ucs2Write(text, offset) {
      for (let i = 0, at = offset >> 1; i < text.length; i++) units[at++] = text.charCodeAt(i);
    },
    latin1Slice: (start, end) => decodeInPieces(ascii, start, end),
    ucs2Slice: (start, end) => decodeInPieces(utf16, start, end),
  };
}
