// Passes names that are not valid UTF-8 to Node, which takes them as bytes.
import { ESCAPED_BYTE, losslessBytes } from "@zalgo/common/internal";

/** Returns a Buffer that shares its memory with `bytes`. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Converts `path` for a file system call. */
export function systemPath(path: string): string | Buffer {
  return ESCAPED_BYTE.test(path) ? asBuffer(losslessBytes(path)) : path;
}
