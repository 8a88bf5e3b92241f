// Bytes that are not UTF-8, as text that gives them back: each becomes a lone surrogate, as in Python.
import { isUtf8 } from "node:buffer";
import { sequenceLength, utf8CodePointAt } from "@zalgo/common/internal";

const ESCAPE = 0xdc00;
const ESCAPED = /([\udc80-\udcff])/u;

/** The same memory as `bytes`, with the methods of a Buffer. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** `bytes` as text, whatever they are. */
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

/** Undoes {@link losslessText}. */
export function losslessBytes(text: string): Buffer {
  if (!ESCAPED.test(text)) return Buffer.from(text);
  const parts = text
    .split(ESCAPED)
    .map((part, i) => (i % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - ESCAPE)));
  return Buffer.concat(parts);
}

/** `path` as the system wants it: a name need not be UTF-8. */
export function systemPath(path: string): string | Buffer {
  return ESCAPED.test(path) ? losslessBytes(path) : path;
}
