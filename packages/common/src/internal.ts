// Helpers that the other @zalgo packages share. This is not public API, and can change in any
// release.
export * from "./binary-search.ts";
export * from "./bytes/base64.ts";
export * from "./bytes/buffers.ts";
export * from "./bytes/coder.ts";
export * from "./bytes/crc32.ts";
export { clusterDecoder, isSealedUtf8 } from "./codec.ts";
export { escapeUnit, relocating, type Place, type Problem } from "./errors.ts";
export * from "./guards.ts";
export * from "./input/encodings.ts";
export * from "./input/whitespace.ts";
export { kernel } from "./kernel/kernel.ts";
export { OUTPUT, OUTPUT_ROOM } from "./kernel/layout.ts";
export { openWrapper, wrapPythonBytes } from "./python.ts";
export { DIGITS as SEALED_DIGITS } from "./sealed/alphabet.ts";
export { sealer } from "./sealed/seal.ts";
export { isSealed, unsealer } from "./sealed/unseal.ts";
export { isView, transientBytesOf, viewCluster } from "./string/view.ts";
export * from "./text/characters.ts";
export * from "./text/entities.ts";
export * from "./text/printable.ts";
export * from "./text/units.ts";
export * from "./text/utf8.ts";
export { zalgoEncoder } from "./zalgo/bytes.ts";
export { charOf, startsBare } from "./kernel/marks.ts";
export { isFusedBase } from "./zalgo/normalization.ts";
export * from "./input/age.ts";
