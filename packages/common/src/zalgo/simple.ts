// Small decoders for the scanner, which only needs to know whether a cluster is intact. The main
// decoders are much faster on long input, but would add 3 KB of WebAssembly and loader code to its
// bundle.
import { crc32 } from "../bytes/crc32.ts";
import { charOf, SEAL_OPEN } from "../kernel/marks.ts";
import { CRC_LENGTH, DIGITS, SEAL_CLOSE, SKIPPED } from "../sealed/alphabet.ts";

/** Decodes `marks` to ASCII, and stops at the first invalid mark. */
export function decodeValidMarks(marks: string): Uint8Array {
  const bytes = new Uint8Array(marks.length);
  let at = 0;
  while (at < marks.length && (bytes[at] = charOf(marks.charCodeAt(at))) !== 0) at++;
  return at < bytes.length ? bytes.slice(0, at) : bytes;
}

let values: Int8Array | undefined;

/** Decodes the marks of a sealed cluster. Returns `undefined` if they are damaged. */
export function tryUnseal(marks: string): Uint8Array | undefined {
  values ??= Int8Array.from({ length: 0x70 }, (_, i) => DIGITS.indexOf(0x300 + i));
  const bytes = new Uint8Array((5 * marks.length) >> 3);
  let [length, bits, count, isClosed] = [0, 0, 0, false];
  for (let at = 1; at < marks.length; at++) {
    const mark = marks.charCodeAt(at);
    const digit = values[mark - 0x300] ?? -1;
    if (mark === SKIPPED) continue;
    if (isClosed || (digit < 0 && mark !== SEAL_CLOSE)) return undefined;
    if ((isClosed = digit < 0)) continue;
    bits = ((bits & 0xff) << 5) | digit;
    if ((count += 5) >= 8) bytes[length++] = bits >> (count -= 8);
  }
  const isWhole = isClosed && length >= CRC_LENGTH && count < 5 && bits % (1 << count) === 0;
  if (marks.charCodeAt(0) !== SEAL_OPEN || !isWhole) return undefined;
  const payload = bytes.slice(0, length - CRC_LENGTH);
  return new DataView(bytes.buffer).getInt32(payload.length) === (crc32(payload) | 0)
    ? payload
    : undefined;
}
