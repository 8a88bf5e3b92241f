// Converts any bytes to a string and back. Each invalid byte becomes a lone surrogate, like
// Python's surrogateescape.
import { concatBytes } from "../bytes/buffers.ts";
import { sequenceLength, toUtf8, tryUtf8, utf8CodePointAt } from "../text/utf8.ts";

const ESCAPE = 0xdc00;

/** Matches the stand-in for an invalid byte. */
export const ESCAPED_BYTE = /([\udc80-\udcff])/u;

/** Decodes `bytes` as UTF-8, and escapes each invalid byte. */
export function losslessText(bytes: Uint8Array): string {
  const whole = tryUtf8(bytes);
  if (whole !== undefined) return whole;
  let [text, start] = ["", 0];
  for (let at = 0; at < bytes.length;) {
    if (utf8CodePointAt(bytes, at) >= 0) {
      at += sequenceLength(bytes[at]!);
      continue;
    }
    if (at > start) text += tryUtf8(bytes.subarray(start, at))!;
    text += String.fromCharCode(ESCAPE + bytes[at]!);
    start = ++at;
  }
  return text + tryUtf8(bytes.subarray(start))!;
}

/** Reverses {@link losslessText}. */
export function losslessBytes(text: string): Uint8Array {
  if (!ESCAPED_BYTE.test(text)) return toUtf8(text);
  const parts = text.split(ESCAPED_BYTE);
  return concatBytes(
    parts.map((part, i) =>
      i % 2 === 0 ? toUtf8(part) : Uint8Array.of(part.charCodeAt(0) - ESCAPE),
    ),
  );
}
