// Converts any bytes to a string and back. Each invalid byte becomes a lone surrogate, like
// Python's surrogateescape.
import { isUtf8 } from "node:buffer";
import { sequenceLength, utf8CodePointAt } from "@zalgo/common/internal";

const ESCAPE = 0xdc00;
const ESCAPED = /([\udc80-\udcff])/u;

/** Returns a Buffer that shares its memory with `bytes`. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Decodes `bytes` as UTF-8, and escapes each invalid byte. */
export function losslessText(bytes: Uint8Array): string {
  const buffer = asBuffer(bytes);
  if (isUtf8(buffer)) return buffer.toString();
  let [text, start] = ["", 0];
  for (let at = 0; at < buffer.length;) {
    if (utf8CodePointAt(buffer, at) >= 0) {
      at += sequenceLength(buffer[at]!);
      continue;
    }
    text += buffer.toString("utf8", start, at) + String.fromCharCode(ESCAPE + buffer[at]!);
    start = ++at;
  }
  return text + buffer.toString("utf8", start);
}

/** Reverses {@link losslessText}. */
export function losslessBytes(text: string): Buffer {
  if (!ESCAPED.test(text)) return Buffer.from(text);
  const parts = text
    .split(ESCAPED)
    .map((part, i) => (i % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - ESCAPE)));
  return Buffer.concat(parts);
}

/**
 * Converts `path` for a file system call. A name that is not valid UTF-8 must be passed as bytes.
 */
export function systemPath(path: string): string | Buffer {
  return ESCAPED.test(path) ? losslessBytes(path) : path;
}
