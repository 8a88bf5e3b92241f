/** Memory that strings are copied into and out of. Offsets count bytes; units are little-endian. */
export interface TextMemory {
  /** Keeps only each unit's low byte, so the caller must have ruled out all above U+00FF. */
  latin1Write(text: string, offset: number): unknown;
  /** Writes two bytes for each unit. */
  ucs2Write(text: string, offset: number): unknown;
  /** Reads bytes, which must be ASCII. */
  latin1Slice(start: number, end: number): string;
  /** Reads units, among which no surrogate may stand alone. */
  ucs2Slice(start: number, end: number): string;
}

interface NativeBuffer {
  from(buffer: ArrayBufferLike): TextMemory;
  prototype: Partial<TextMemory>;
}

/** Views `buffer` as text memory: through `Buffer` where there is one, as its copies are memcpy. */
export function textMemory(buffer: ArrayBufferLike): TextMemory {
  const native = (globalThis as unknown as { Buffer?: NativeBuffer }).Buffer;
  return native?.prototype.ucs2Slice ? native.from(buffer) : portableMemory(buffer);
}

function portableMemory(buffer: ArrayBufferLike): TextMemory {
  const bytes = new Uint8Array(buffer);
  const units = new Uint16Array(buffer, 0, buffer.byteLength >> 1);
  const ascii = new TextDecoder();
  const utf16 = new TextDecoder("utf-16le", { ignoreBOM: true });
  return {
    latin1Write(text, offset) {
      for (let i = 0; i < text.length; i++) bytes[offset + i] = text.charCodeAt(i);
    },
    ucs2Write(text, offset) {
      for (let i = 0, at = offset >> 1; i < text.length; i++) units[at++] = text.charCodeAt(i);
    },
    latin1Slice: (start, end) => ascii.decode(bytes.subarray(start, end)),
    ucs2Slice: (start, end) => utf16.decode(bytes.subarray(start, end)),
  };
}
