// Looks through raw bytes, with the host's native code where it has any.
import { bufferModule, nativeBuffer, type NativeBuffer } from "../text/host.ts";
import { stringOfUnits } from "../text/text-memory.ts";
import { tryUtf8, validUtf8Length } from "../text/utf8.ts";

const nativeViewOf = (bytes: Uint8Array): NativeBuffer | undefined =>
  "latin1Slice" in bytes
    ? (bytes as NativeBuffer)
    : nativeBuffer()?.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** Returns a string with one character for each byte, so that a regex can search the bytes. */
export function latin1Of(bytes: Uint8Array): string {
  return nativeViewOf(bytes)?.latin1Slice(0, bytes.length) ?? stringOfUnits(bytes);
}

/** Returns a view of `bytes` whose `indexOf` and `includes` are as fast as the host allows. */
export function searchable(bytes: Uint8Array): Uint8Array {
  return nativeViewOf(bytes) ?? bytes;
}

/** Returns whether every byte is below 0x80. */
export function isAscii(bytes: Uint8Array): boolean {
  const native = bufferModule();
  if (native) return native.isAscii(bytes);
  for (let at = 0; at < bytes.length; at++) if (bytes[at]! > 0x7f) return false;
  return true;
}

/** Returns whether `bytes` are valid UTF-8. */
export function isUtf8(bytes: Uint8Array): boolean {
  return bufferModule()?.isUtf8(bytes) ?? validUtf8Length(bytes) === bytes.length;
}

/** Like `tryUtf8`. For a large block that is not ASCII, it is several times faster in Node. */
export function tryUtf8Block(bytes: Uint8Array): string | undefined {
  const native = bufferModule();
  if (!native) return tryUtf8(bytes);
  if (native.isAscii(bytes)) return latin1Of(bytes);
  return native.isUtf8(bytes)
    ? native.transcode(bytes, "utf8", "utf16le").toString("utf16le")
    : undefined;
}
