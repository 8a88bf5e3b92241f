import { EMPTY, Reusable, viewOf } from "../bytes/buffers.ts";
import { byCharacters, holdingBack, sniffing, type Coder } from "../bytes/coder.ts";
import { crc32 } from "../bytes/crc32.ts";
import { DecodeError } from "../errors.ts";
import { SHARED_UNITS, unitsOf } from "../text/units.ts";
import { utf8CodePointAt } from "../text/utf8.ts";
import { BASE, opensSeal, SEAL_OPEN } from "../zalgo/marks.ts";
import { foreignMark, missingBase } from "../zalgo/problems.ts";
import { CLOSING, CRC_LENGTH, SKIPPED, utf16Spelling, utf8Spelling } from "./alphabet.ts";

const LOWER_CASE_BASE = 0x65;

const REASONS = {
  truncated: "The sealed cluster is cut short",
  checksum: "The sealed cluster has been changed: its checksum is wrong",
  padding: "The sealed cluster has been changed: it ends in surplus bits",
};

function damaged(code: keyof typeof REASONS, index: number): DecodeError {
  const remedy = "Get a fresh copy of the whole cluster.";
  return new DecodeError({ code, reason: REASONS[code], remedy }, index);
}

/** Whether the first two characters of an input are those of a sealed cluster. */
export function isSealed(first: number, second: number): boolean {
  return (first === BASE || first === LOWER_CASE_BASE) && opensSeal(second);
}

function checkOpening(first: number | undefined, second: number | undefined): void {
  if (first !== BASE && first !== LOWER_CASE_BASE) throw missingBase(first);
  if (second === SEAL_OPEN) return;
  if (second === undefined) throw damaged("truncated", 1);
  const problem = opensSeal(second)
    ? {
        code: "unsupported",
        reason: "The cluster is sealed in a later version of the format",
        remedy: "Update the @zalgo packages.",
      }
    : {
        code: "not-sealed",
        reason: "The cluster does not open with the mark of a sealed one",
        remedy: "Decode it as plain zalgo.",
      };
  throw new DecodeError(problem, 1);
}

/** Turns the digits between the opening and the closing mark into bytes. */
class DigitReader {
  closed = false;
  /** How much of the output is filled. */
  written = 0;
  #bits = 0;
  #bitCount = 0;
  readonly #values: Uint8Array;

  constructor(values: Uint8Array) {
    this.#values = values;
  }

  /** Reads cells up to offset `end`. Returns that, or the offset of one that does not belong. */
  read(cells: DataView, end: number, output: Uint8Array): number {
    const bytes = viewOf(output);
    let at = 0;
    for (; at + 2 <= end; at += 2) {
      if (this.#bitCount === 0 && !this.closed) at = this.#readGroups(cells, at, end - 2, bytes);
      const value = this.#values[cells.getUint16(at, true)]!;
      if (value === SKIPPED) continue;
      if (this.closed || value > CLOSING) break;
      if (value === CLOSING) this.closed = true;
      else this.#readDigit(value, output);
    }
    return at;
  }

  /** Checks the end of the cluster, at `index`, and the CRC of the payload against `stored`. */
  finish(stored: Uint8Array, crc: number, index: number): void {
    if (!this.closed || stored.length < CRC_LENGTH) throw damaged("truncated", index);
    if (viewOf(stored).getUint32(0) !== crc) throw damaged("checksum", index);
    if (this.#bitCount >= 5 || this.#bits !== 0) throw damaged("padding", index);
  }

  #readDigit(value: number, output: Uint8Array): void {
    this.#bits = (this.#bits << 5) | value;
    this.#bitCount += 5;
    if (this.#bitCount < 8) return;
    this.#bitCount -= 8;
    output[this.written++] = this.#bits >> this.#bitCount;
    this.#bits &= (1 << this.#bitCount) - 1;
  }

  /** The fast path: eight digits a step, for as long as there is nothing else among them. */
  #readGroups(cells: DataView, at: number, end: number, output: DataView): number {
    const values = this.#values;
    let to = this.written;
    for (; at + 16 <= end; at += 16, to += 5) {
      const a = values[cells.getUint16(at, true)]!;
      const b = values[cells.getUint16(at + 2, true)]!;
      const c = values[cells.getUint16(at + 4, true)]!;
      const d = values[cells.getUint16(at + 6, true)]!;
      const e = values[cells.getUint16(at + 8, true)]!;
      const f = values[cells.getUint16(at + 10, true)]!;
      const g = values[cells.getUint16(at + 12, true)]!;
      const h = values[cells.getUint16(at + 14, true)]!;
      if ((a | b | c | d | e | f | g | h) > 31) break;
      output.setInt32(
        to,
        (a << 27) | (b << 22) | (c << 17) | (d << 12) | (e << 7) | (f << 2) | (g >> 3),
      );
      output.setUint8(to + 4, (g << 5) | h);
    }
    this.written = to;
    return at;
  }
}

/** The payload of a sealed cluster. */
export function unsealString(encoded: string): Uint8Array<ArrayBuffer> {
  checkOpening(encoded.codePointAt(0), encoded.codePointAt(1));
  const reader = new DigitReader(utf16Spelling().values);
  const output = new Uint8Array(Math.floor(((encoded.length - 2) * 5) / 8));
  for (let at = 2; at < encoded.length; at += SHARED_UNITS) {
    const block = encoded.slice(at, at + SHARED_UNITS);
    const read = reader.read(unitsOf(block).view, 2 * block.length, output) / 2;
    if (read < block.length) throw foreignMark(encoded.codePointAt(at + read)!, at + read);
  }
  const payload = output.slice(0, Math.max(0, reader.written - CRC_LENGTH));
  reader.finish(output.subarray(payload.length, reader.written), crc32(payload), encoded.length);
  return payload;
}

/** Unseals a stream. The payload flows before the checksum at its end can vouch for it. */
export function unsealer(): Coder {
  const reader = new DigitReader(utf8Spelling().values);
  const withoutCrc = holdingBack((bytes) => Math.max(0, bytes.length - CRC_LENGTH));
  const buffer = new Reusable();
  const openingLength = 3;
  let position = 0;
  let crc = 0;
  const digits: Coder = {
    write(chunk) {
      const cells = position === 0 ? chunk.subarray(openingLength) : chunk;
      position += chunk.length;
      const output = buffer.take(Math.ceil((cells.length * 5) / 16) + 1);
      reader.written = 0;
      const read = reader.read(viewOf(cells), cells.length, output);
      if (read < cells.length) {
        throw foreignMark(utf8CodePointAt(cells, read), position - cells.length + read);
      }
      const payload = withoutCrc.write(output.subarray(0, reader.written));
      crc = crc32(payload, crc);
      return payload;
    },
    end() {
      reader.finish(withoutCrc.end(), crc, position);
      return EMPTY;
    },
  };
  return sniffing(openingLength, (head) => {
    const [first, second] = [0, 1].map((at) =>
      at < head.length ? utf8CodePointAt(head, at) : undefined,
    );
    checkOpening(first, second);
    return byCharacters(digits);
  });
}
