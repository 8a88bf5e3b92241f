import { DecodeError } from "../errors.ts";
import { kernel } from "../kernel/kernel.ts";
import { STEP } from "../kernel/layout.ts";
import { charOf, toPair } from "../kernel/marks.ts";
import { CRC_LENGTH, SEAL_CLOSE, SKIPPED } from "./alphabet.ts";
import { BYTES, CHARACTERS, sealLoops } from "./loops.ts";

const REASONS = {
  truncated: "The sealed cluster is truncated",
  checksum: "The sealed cluster has been changed: its checksum is wrong",
  padding: "The sealed cluster has been changed: its padding bits are wrong",
};

/** Creates the error for a sealed cluster that was truncated or changed. */
export function damaged(code: keyof typeof REASONS, index: number): DecodeError {
  const remedy = "Get a fresh copy of the whole cluster.";
  return new DecodeError({ code, reason: REASONS[code], remedy }, index);
}

/** The most marks that one call of {@link DigitReader.read} accepts. */
export const MOST_MARKS = STEP - 16;

const GROUP_DIGITS = 8;

/** Decodes the marks of a sealed cluster, after the opening mark, one block at a time. */
export class DigitReader {
  /** The number of payload bytes that the last `read` wrote at `BYTES`. */
  written = 0;
  #isClosed = false;
  #crc = 0;
  /** The most recent digits, as ASCII. They are held back because they may belong to the CRC. */
  #held: number[] = [];
  /** After the last block, the number of digits that follow the last complete group. */
  #lastDigits = 0;

  /**
   * Decodes the `count` marks at the start of the kernel's memory. Returns `count`, or the index of
   * the first invalid mark. After the last block, call {@link finish} before anything else uses the
   * kernel.
   */
  read(count: number, isUtf8: boolean, isLast: boolean): number {
    const { bytes, decodeUtf8, decodeUtf16 } = kernel();
    const { fromDigits, crc } = sealLoops();
    const marks = this.#isClosed
      ? 0
      : Math.min(count, (isUtf8 ? decodeUtf8 : decodeUtf16)(count, CHARACTERS, 0));
    const start = CHARACTERS - this.#held.length;
    this.#held.forEach((char, i) => (bytes[start + i] = char));

    let digits = this.#held.length + marks;
    if (fromDigits(start, digits, BYTES) < digits) {
      const foreign = this.#dropSkipped(marks);
      if (foreign.at < marks) return foreign.at;
      digits -= foreign.skipped;
      fromDigits(start, digits, BYTES);
    }
    const read = this.#readClosing(marks, count, isUtf8);

    const readyGroups = Math.max(0, Math.floor(digits / GROUP_DIGITS) - 1);
    this.written = isLast ? ((5 * digits) >> 3) - CRC_LENGTH : 5 * readyGroups;
    this.#lastDigits = digits % GROUP_DIGITS;
    if (!isLast)
      this.#held = Array.from(bytes.subarray(start + GROUP_DIGITS * readyGroups, start + digits));
    this.#crc = crc(BYTES, Math.max(0, this.written), this.#crc);
    return read;
  }

  /** Verifies the closing mark, the CRC and the padding bits. `index` is reported in errors. */
  finish(index: number): void {
    if (!this.#isClosed || this.written < 0) throw damaged("truncated", index);
    const { bytes } = kernel();
    const at = BYTES + this.written;
    const stored =
      (bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!;
    if (stored !== this.#crc) throw damaged("checksum", index);
    const spareBits = (5 * this.#lastDigits) % 8;
    if (spareBits >= 5 || bytes[at + CRC_LENGTH]! >> (8 - spareBits) !== 0)
      throw damaged("padding", index);
  }

  /** Removes each `SKIPPED` mark from the decoded characters, up to the first invalid character. */
  #dropSkipped(marks: number): { at: number; skipped: number } {
    const { bytes } = kernel();
    const { fromDigits } = sealLoops();
    let [at, skipped] = [0, 0];
    while (at < marks) {
      const digits = Math.min(marks - at, fromDigits(CHARACTERS + at, marks - at, BYTES));
      bytes.copyWithin(CHARACTERS + at - skipped, CHARACTERS + at, CHARACTERS + at + digits);
      at += digits;
      if (at === marks || bytes[CHARACTERS + at] !== charOf(SKIPPED)) break;
      at++;
      skipped++;
    }
    return { at, skipped };
  }

  /** Reads the closing mark at `start` and any `SKIPPED` marks after it. Returns the next index. */
  #readClosing(start: number, count: number, isUtf8: boolean): number {
    const { bytes } = kernel();
    let at = start;
    for (; at < count; at++) {
      const wanted = this.#isClosed ? SKIPPED : SEAL_CLOSE;
      if ((bytes[2 * at]! | (bytes[2 * at + 1]! << 8)) !== (isUtf8 ? toPair(wanted) : wanted))
        break;
      this.#isClosed = true;
    }
    return at;
  }
}
