import { Reusable } from "../bytes/buffers.ts";
import { holdingBack, type Coder } from "../bytes/coder.ts";
import { checkLength } from "../guards.ts";
import { kernel } from "../kernel/kernel.ts";
import { OUTPUT, OUTPUT_ROOM } from "../kernel/layout.ts";
import { BASE, SEAL_OPEN, toPair } from "../kernel/marks.ts";
import { toBytes } from "../text/utf8.ts";
import { isNarrow } from "../zalgo/strings.ts";
import { CRC_LENGTH, SEAL_CLOSE } from "./alphabet.ts";
import { BLOCK, BYTES, sealLoops } from "./loops.ts";

/** Five bytes make eight digits. */
const GROUP = 5;

const digitsFor = (bytes: number): number => Math.ceil((8 * bytes) / 5);

/** Encodes the blocks of one payload as base 32 digits, which the kernel then converts to marks. */
class DigitWriter {
  #crc = 0;

  /**
   * Encodes the `length` bytes at `BYTES`, and the CRC after the last block. Returns the number of
   * digits.
   */
  write(length: number, isLast: boolean): number {
    const { toDigits, crc } = sealLoops();
    const { bytes } = kernel();
    this.#crc = crc(BYTES, length, this.#crc);
    const end = BYTES + length;
    if (isLast) {
      for (let i = 0; i < CRC_LENGTH; i++) bytes[end + i] = this.#crc >> (24 - 8 * i);
      bytes[end + CRC_LENGTH] = 0;
    }
    const count = isLast ? length + CRC_LENGTH : length;
    toDigits(BYTES, count, 0);
    return digitsFor(count);
  }
}

/**
 * Copies a range of the payload to `BYTES`. Returns false if this method cannot handle the range.
 */
type Stage = (start: number, end: number) => boolean;

function stagingBytes(payload: Uint8Array): Stage {
  return (start, end) => {
    kernel().bytes.set(
      end - start === payload.length ? payload : payload.subarray(start, end),
      BYTES,
    );
    return true;
  };
}

/** ASCII text equals its UTF-8, so it is copied without an encoder or a temporary array. */
function stagingAscii(text: string): Stage {
  return (start, end) => {
    const { text: memory, isAscii } = kernel();
    memory.latin1Write(end - start === text.length ? text : text.slice(start, end), BYTES);
    return isAscii(BYTES, end - start) === 1;
  };
}

function putUnit(bytes: Uint8Array, at: number, unit: number): void {
  bytes[at] = unit;
  bytes[at + 1] = unit >> 8;
}

function sealStaged(length: number, stage: Stage): string | undefined {
  checkLength(3 + digitsFor(length + CRC_LENGTH));
  const { bytes, encodeUtf16, text: memory } = kernel();
  const writer = new DigitWriter();
  let cluster = "";
  putUnit(bytes, OUTPUT, BASE);
  putUnit(bytes, OUTPUT + 2, SEAL_OPEN);
  let to = OUTPUT + 4;
  for (let at = 0, isLast = false; !isLast; at += BLOCK) {
    isLast = at + BLOCK >= length;
    const end = isLast ? length : at + BLOCK;
    if (!stage(at, end)) return undefined;
    const count = writer.write(end - at, isLast);
    if (to + 2 * count > OUTPUT + 2 * OUTPUT_ROOM) {
      cluster += memory.ucs2Slice(OUTPUT, to);
      to = OUTPUT;
    }
    encodeUtf16(count, to);
    to += 2 * count;
  }
  putUnit(bytes, to, SEAL_CLOSE);
  return cluster + memory.ucs2Slice(OUTPUT, to + 2);
}

/** Encodes bytes, or the UTF-8 of a string, as a sealed cluster. */
export function sealToString(data: string | Uint8Array): string {
  const ascii =
    typeof data === "string" && isNarrow(data)
      ? sealStaged(data.length, stagingAscii(data))
      : undefined;
  if (ascii !== undefined) return ascii;
  const payload = toBytes(data);
  return sealStaged(payload.length, stagingBytes(payload))!;
}

/** Creates a streaming encoder for `zalgo-sealed`. */
export function sealer(): Coder {
  const groups = holdingBack((bytes) => bytes.length - (bytes.length % GROUP));
  const writer = new DigitWriter();
  const buffer = new Reusable();
  let openingLength = 3;

  function convert(payload: Uint8Array, isLast: boolean): Uint8Array {
    const { bytes, encodeUtf8 } = kernel();
    const output = buffer.take(openingLength + 2 * digitsFor(payload.length + CRC_LENGTH) + 2);
    output[0] = BASE;
    putUnit(output, 1, toPair(SEAL_OPEN));
    let to = openingLength;
    openingLength = 0;
    for (let at = 0; at < payload.length || (isLast && at === 0); at += BLOCK) {
      const block = payload.subarray(at, at + BLOCK);
      bytes.set(block, BYTES);
      const count = writer.write(block.length, isLast);
      encodeUtf8(count, OUTPUT);
      output.set(bytes.subarray(OUTPUT, OUTPUT + 2 * count), to);
      to += 2 * count;
    }
    putUnit(output, to, toPair(SEAL_CLOSE));
    return output.subarray(0, isLast ? to + 2 : to);
  }
  return {
    write: (chunk) => convert(groups.write(chunk), false),
    end: () => convert(groups.end(), true),
  };
}
