import { charOf, fromPair, markOf, toPair } from "./marks.ts";
import type { Loops } from "./layout.ts";

/** Implements the loops of kernel.wat in JavaScript, for environments that forbid WebAssembly. */
export function portableLoops(buffer: ArrayBuffer): Loops {
  const bytes = new Uint8Array(buffer);
  const cells = new Uint16Array(buffer);
  const marks = Uint16Array.from({ length: 256 }, (_, char) => markOf(char));
  const pairs = marks.map((mark) => mark && toPair(mark));

  const encodeWith = (table: Uint16Array) => (count: number, to: number) => {
    let at = 0;
    while (at < count && (cells[(to >> 1) + at] = table[bytes[at]!]!) !== 0) at++;
    return at;
  };
  return {
    encodeUtf16: encodeWith(marks),
    encodeUtf8: encodeWith(pairs),
    decodeUtf16(count, to) {
      let at = 0;
      while (at < count && (bytes[to + at] = charOf(cells[at]!)) !== 0) at++;
      return at;
    },
    decodeUtf8(count, to, from) {
      let at = 0;
      for (; at < count; at++, from += 2) {
        if ((bytes[to + at] = charOf(fromPair(bytes[from]! | (bytes[from + 1]! << 8)))) === 0)
          break;
      }
      return at;
    },
    isAscii: (from, count) =>
      Number(bytes.subarray(from, from + count).every((byte) => byte < 0x80)),
    countLines(count) {
      let lines = 0;
      for (let at = 0; at < count; at++) if (bytes[at] === 0x0a) lines++;
      return lines;
    },
  };
}
