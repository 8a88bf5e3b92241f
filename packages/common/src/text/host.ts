// The only module that uses the host's text APIs. Each one is tried on first use, because a runtime
// may lack it or have a partial polyfill. Callers fall back to plain loops.

/** The methods of Node's `Buffer` that copy with memcpy. They are public but undocumented. */
export interface NativeBuffer extends Uint8Array {
  // workerd computes a wrong default for `length`, so it is required here.
  latin1Write(text: string, offset: number, length: number): number;
  ucs2Write(text: string, offset: number, length: number): number;
  latin1Slice(start: number, end: number): string;
  ucs2Slice(start: number, end: number): string;
}

interface NativeBufferClass {
  from(buffer: ArrayBufferLike, offset?: number, length?: number): NativeBuffer;
  readonly prototype: NativeBuffer;
}

/** The part of `TextEncoder` that is used. */
export interface Encoder {
  encode(text: string): Uint8Array;
  encodeInto(text: string, target: Uint8Array): { written: number };
}

/** The part of `TextDecoder` that is used. */
export interface Decoder {
  decode(bytes: Uint8Array): string;
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Returns a getter for the result of `create`, or for `undefined` if that fails the test `works`. */
function ifUsable<T>(create: () => T, works: (api: T) => boolean): () => T | undefined {
  let chosen: { api: T | undefined } | undefined;
  const choose = (): T | undefined => [create()].find(works);
  return () => (chosen ??= { api: attempt(choose) }).api;
}

/** Returns Node's `Buffer` class. The polyfill for browsers does not count, because it is slow. */
export const nativeBuffer = /* @__PURE__ */ ifUsable(
  () => Buffer as unknown as NativeBufferClass,
  ({ prototype }) => "ucs2Slice" in prototype,
);

/** The functions of `node:buffer` that check and convert bytes with SIMD. */
export interface BufferModule {
  isAscii(bytes: Uint8Array): boolean;
  isUtf8(bytes: Uint8Array): boolean;
  transcode(bytes: Uint8Array, from: "utf8", to: "utf16le"): { toString(as: "utf16le"): string };
}

/** Returns `node:buffer`. It is not imported, so that bundlers for other runtimes never see it. */
export const bufferModule = /* @__PURE__ */ ifUsable<BufferModule>(
  () => globalThis.process.getBuiltinModule("node:buffer"),
  (api) =>
    api.isAscii(Uint8Array.of(0)) &&
    api.transcode(Uint8Array.of(0xcc, 0x80), "utf8", "utf16le").toString("utf16le") === "\u0300",
);

/** Returns a UTF-8 encoder. */
export const utf8Encoder = /* @__PURE__ */ ifUsable<Encoder>(
  () => new TextEncoder(),
  (encoder) => encoder.encodeInto("\u0300", new Uint8Array(2)).written === 2,
);

/** Returns a UTF-8 decoder that keeps a byte order mark, and throws for invalid input. */
export const utf8Decoder = /* @__PURE__ */ ifUsable<Decoder>(
  () => new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }),
  (decoder) => {
    const bomAndSurrogate = Uint8Array.of(0xef, 0xbb, 0xbf, 0xed, 0xa0, 0x80);
    return (
      decoder.decode(bomAndSurrogate.subarray(0, 3)) === "\ufeff" &&
      attempt(() => decoder.decode(bomAndSurrogate)) === undefined
    );
  },
);

/** Returns a decoder for little-endian UTF-16 that keeps a byte order mark. */
export const utf16Decoder = /* @__PURE__ */ ifUsable<Decoder>(
  () => new TextDecoder("utf-16le", { ignoreBOM: true }),
  (decoder) => decoder.decode(Uint8Array.of(0xff, 0xfe)) === "\ufeff",
);
