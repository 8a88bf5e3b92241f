import { viewOf } from "./buffers.ts";

let tables: Int32Array | undefined;

/**
 * Builds `count` CRC tables in one array. Table k holds the CRC of each byte followed by k zeros.
 */
export function crcTables(count: number): Int32Array {
  const table = new Int32Array(count * 256);
  for (let byte = 0; byte < 256; byte++) {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ 0xedb88320 : crc >>> 1;
    table[byte] = crc;
  }
  for (let i = 256; i < table.length; i++) {
    table[i] = (table[i - 256]! >>> 8) ^ table[table[i - 256]! & 0xff]!;
  }
  return table;
}

/**
 * Computes the CRC-32 that zlib and PNG use. Pass an earlier result as `previous` to continue it.
 */
export function crc32(bytes: Uint8Array, previous = 0): number {
  const table = (tables ??= crcTables(8));
  const view = viewOf(bytes);
  let crc = ~previous;
  let at = 0;
  for (const last = bytes.length - 8; at <= last; at += 8) {
    const low = view.getInt32(at, true) ^ crc;
    const high = view.getInt32(at + 4, true);
    crc =
      table[0x300 + (high & 0xff)]! ^
      table[0x200 + ((high >>> 8) & 0xff)]! ^
      table[0x100 + ((high >>> 16) & 0xff)]! ^
      table[high >>> 24]! ^
      table[0x700 + (low & 0xff)]! ^
      table[0x600 + ((low >>> 8) & 0xff)]! ^
      table[0x500 + ((low >>> 16) & 0xff)]! ^
      table[0x400 + (low >>> 24)]!;
  }
  for (; at < bytes.length; at++) crc = (crc >>> 8) ^ table[(crc ^ bytes[at]!) & 0xff]!;
  return ~crc >>> 0;
}
