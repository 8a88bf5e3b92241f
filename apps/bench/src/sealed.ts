import assert from "node:assert/strict";
import { zalgoSeal, zalgoUnseal } from "@zalgo/common";
import { compare, type Row } from "./measure.ts";
import { MIB, randomBytes, rawBuffer } from "./samples.ts";

// The baseline takes one bit at a time, but is otherwise no straw man: it uses typed arrays, a
// table from marks to digits, and Node's own copy to a string.
const MARKS = Array.from({ length: 32 }, (_, digit) =>
  zalgoSeal(Uint8Array.of(digit << 3)).charCodeAt(2),
);
const DIGITS = new Int8Array(0x400).map((_, mark) => MARKS.indexOf(mark));

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (-(crc & 1) & 0xedb88320);
  }
  return ~crc >>> 0;
}

function sealByBits(payload: Uint8Array): string {
  const bytes = Buffer.concat([payload], payload.length + 5);
  bytes.writeUInt32BE(crc32(payload), payload.length);
  const digits = Math.ceil((8 * (payload.length + 4)) / 5);
  const output = rawBuffer(2 * digits);
  const units = new Uint16Array(output.buffer);
  for (let bit = 0, digit = 0; bit < 5 * digits; bit++) {
    digit = ((digit << 1) & 31) | ((bytes[bit >> 3]! >> (7 - (bit & 7))) & 1);
    if (bit % 5 === 4) units[(bit - 4) / 5] = MARKS[digit]!;
  }
  return `E\u0363${output.ucs2Slice(0, output.length)}\u0364`;
}

function unsealByBits(cluster: string): Uint8Array {
  const bytes = new Uint8Array(((cluster.length - 3) * 5) >> 3);
  for (let at = 2, bit = 0; at < cluster.length - 1; at++) {
    const digit = DIGITS[cluster.charCodeAt(at)]!;
    for (let shift = 4; shift >= 0; shift--, bit++) {
      bytes[bit >> 3]! |= ((digit >> shift) & 1) << (7 - (bit & 7));
    }
  }
  const payload = bytes.subarray(0, -4);
  assert.equal(crc32(payload), new DataView(bytes.buffer).getUint32(payload.length));
  return payload;
}

/** Sealing beside a plain loop over the bits. */
export function* sealed(): Generator<Row> {
  const payload = randomBytes(MIB);
  const cluster = zalgoSeal(payload);
  assert.ok(sealByBits(payload) === cluster);
  assert.deepEqual([zalgoUnseal(cluster), unsealByBits(cluster)], [payload, payload]);
  const common = { bytes: MIB, baseline: "bit-by-bit loop", target: 5 };
  yield compare({
    ...common,
    work: "zalgoSeal, 1 MiB",
    ours: () => zalgoSeal(payload),
    theirs: () => sealByBits(payload),
  });
  yield compare({
    ...common,
    work: "zalgoUnseal, 1 MiB",
    ours: () => zalgoUnseal(cluster),
    theirs: () => unsealByBits(cluster),
  });
}
