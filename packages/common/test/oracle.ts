// Slow, obvious versions of the formats, which the fast code is compared with.
import { gzipSync } from "node:zlib";
import fc from "fast-check";

export const encode = (text) =>
  "E" +
  [...text]
    .map((c) => String.fromCharCode(c === "\n" ? 0x36f : 0x300 + c.charCodeAt(0) - 0x20))
    .join("");

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);

// prettier-ignore
export const SEALED_DIGITS = [
  ...range(0x300, 0x306), 0x308, 0x309, ...range(0x30b, 0x314),
  0x33d, 0x33e, 0x342, 0x346, 0x34a, 0x34b, 0x34c, 0x350, 0x351, 0x352, 0x357, 0x35b, 0x36f,
].map((mark) => String.fromCharCode(mark));

export function seal(bytes) {
  const crc = gzipSync(bytes).subarray(-8, -4).reverse();
  const bits = [...bytes, ...crc].map((byte) => byte.toString(2).padStart(8, "0")).join("");
  const digits = bits
    .match(/.{1,5}/g)
    .map((five) => SEALED_DIGITS[parseInt(five.padEnd(5, "0"), 2)]);
  return `E\u0363${digits.join("")}\u0364`;
}

export const ALPHABET = String.fromCharCode(0x0a, ...range(0x20, 0x7e));
export const ascii = fc.string({ unit: fc.constantFrom(...ALPHABET), maxLength: 200, size: "max" });
export const chunkSizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 5 });
