import { concatBytes, Reusable, viewOf } from "../bytes/buffers.ts";
import { holdingBack, type Coder } from "../bytes/coder.ts";
import { crc32 } from "../bytes/crc32.ts";
import { buildString } from "../text/units.ts";
import { BASE } from "../zalgo/marks.ts";
import { CRC_LENGTH, utf16Spelling, utf8Spelling, type Spelling } from "./alphabet.ts";

/** Five bytes make eight digits. */
const GROUP = 5;

const wholeGroups = (bytes: Uint8Array): number => bytes.length - (bytes.length % GROUP);
const digitsFor = (bytes: number): number => Math.ceil((8 * bytes) / 5);

/** Spells whole groups at offset `to`, and returns the offset after them. */
function writeGroups(groups: Uint8Array, output: DataView, to: number, spelling: Spelling): number {
  const { cellPairs } = spelling;
  const input = viewOf(groups);
  for (let at = 0, end = groups.length; at < end; at += GROUP, to += 16) {
    const word = input.getInt32(at);
    output.setUint32(to, cellPairs[word >>> 22]!, true);
    output.setUint32(to + 4, cellPairs[(word >>> 12) & 0x3ff]!, true);
    output.setUint32(to + 8, cellPairs[(word >>> 2) & 0x3ff]!, true);
    output.setUint32(to + 12, cellPairs[((word & 3) << 8) | input.getUint8(at + 4)]!, true);
  }
  return to;
}

/** The cells that end a cluster: the bytes that made no group, the CRC, and the closing mark. */
function ending(rest: Uint8Array, crc: number, spelling: Spelling): Uint16Array {
  const padded = concatBytes([rest, new Uint8Array(2 * GROUP - rest.length)]);
  viewOf(padded).setUint32(rest.length, crc);
  const cells = new Uint16Array(16);
  writeGroups(padded, new DataView(cells.buffer), 0, spelling);
  const digits = digitsFor(rest.length + CRC_LENGTH);
  cells[digits] = spelling.close;
  return cells.subarray(0, digits + 1);
}

/** `payload` as a sealed cluster. */
export function sealToString(payload: Uint8Array): string {
  const spelling = utf16Spelling();
  const length = 3 + digitsFor(payload.length + CRC_LENGTH);
  const grouped = wholeGroups(payload);
  return buildString(length, ({ units, view }) => {
    units.set([BASE, spelling.open]);
    const end = writeGroups(payload.subarray(0, grouped), view, 4, spelling);
    units.set(ending(payload.subarray(grouped), crc32(payload), spelling), end / 2);
    return length;
  });
}

/** Seals a stream. */
export function sealer(): Coder {
  const spelling = utf8Spelling();
  const groups = holdingBack(wholeGroups);
  const buffer = new Reusable();
  let opening = Uint8Array.of(BASE, spelling.open, spelling.open >> 8);
  let crc = 0;
  return {
    write(chunk) {
      crc = crc32(chunk, crc);
      const ready = groups.write(chunk);
      const output = buffer.take(opening.length + 2 * digitsFor(ready.length));
      output.set(opening);
      writeGroups(ready, viewOf(output), opening.length, spelling);
      opening = opening.subarray(opening.length);
      return output;
    },
    end() {
      const cells = ending(groups.end(), crc, spelling);
      return concatBytes([opening, new Uint8Array(cells.buffer, 0, cells.byteLength)]);
    },
  };
}
