import { crc32 } from "@zalgo/common/internal";
import type { ZwcSettings } from "./settings.ts";

/**
 * The polynomials of CRC-8 and CRC-16, both with initial value 0 and no reflection. The first is
 * shifted left by a byte, so that one loop with a 16-bit register computes both.
 */
const POLYNOMIALS = { 8: 0x0700, 16: 0x1021 };
const tables: { 8?: Uint16Array; 16?: Uint16Array } = {};

// Table k holds the CRC of each byte followed by k zero bytes.
function buildTables(polynomial: number): Uint16Array {
  return new Uint16Array(4 * 256).map((_, entry) => {
    let crc = (entry & 0xff) << 8;
    for (let bit = 0; bit < 8 * (1 + (entry >> 8)); bit++)
      crc = (crc << 1) ^ (crc & 0x8000 ? polynomial : 0);
    return crc;
  });
}

function narrowCrc(table: Uint16Array, bytes: Uint8Array, crc: number): number {
  let at = 0;
  for (; at + 4 <= bytes.length; at += 4) {
    crc =
      table[0x300 + ((crc >> 8) ^ bytes[at]!)]! ^
      table[0x200 + ((crc & 0xff) ^ bytes[at + 1]!)]! ^
      table[0x100 + bytes[at + 2]!]! ^
      table[bytes[at + 3]!]!;
  }
  for (; at < bytes.length; at++) crc = ((crc << 8) & 0xffff) ^ table[(crc >> 8) ^ bytes[at]!]!;
  return crc;
}

/** The running CRC of a payload. */
export class Checksum {
  readonly #width: ZwcSettings["checksum"];
  #crc = 0;

  constructor(width: ZwcSettings["checksum"]) {
    this.#width = width;
  }

  /** Adds more bytes of the payload. */
  update(bytes: Uint8Array): void {
    const width = this.#width;
    if (width === 32) this.#crc = crc32(bytes, this.#crc);
    else if (width !== 0)
      this.#crc = narrowCrc((tables[width] ??= buildTables(POLYNOMIALS[width])), bytes, this.#crc);
  }

  /** Returns the CRC so far, as big-endian bytes. */
  digest(): Uint8Array {
    const top = this.#width === 32 ? 24 : 8;
    return new Uint8Array(this.#width / 8).map((_, i) => this.#crc >>> (top - 8 * i));
  }
}
