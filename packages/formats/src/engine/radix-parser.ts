import { isHighSurrogate, isLowSurrogate } from "@zalgo/common/internal";
import { astral, NONE } from "./alphabet.ts";
import type { RadixCodec } from "./radix.ts";
import type { Source } from "./parse.ts";
import { damage, TRUNCATED } from "./problems.ts";
import type { RunParser } from "./runs.ts";
import type { ParseResult } from "./parse-result.ts";
import { readWithSimd } from "./simd/read.ts";

const NO_BYTE = /* @__PURE__ */ damage("invalid-digit", "The digits are not a valid byte");
/** The error details for a number that is not a valid character. */
export const NO_CHARACTER = /* @__PURE__ */ damage(
  "invalid-digit",
  "The digits are not a valid character",
);

/** The most digits that a code point needs, which is in base 2. */
const MOST_DIGITS = 21;
const LAST_CODE_POINT = 0x10ffff;

/** Decodes digits to numbers, and writes those as bytes or as UTF-8. A number may span two runs. */
export class RadixParser implements RunParser {
  /** The number of digits read so far of the current number. */
  count = 0;
  /** The value of those digits. */
  value = 0;
  /** A high surrogate that is waiting for its low surrogate, or 0. */
  #high = 0;
  readonly codec: RadixCodec;
  protected readonly result: ParseResult;

  constructor(codec: RadixCodec, result: ParseResult) {
    this.codec = codec;
    this.result = result;
  }

  read({ units }: Source, from: number, until: number): number {
    return this.codec.notation.separator === undefined
      ? this.#readFixed(units, from, until)
      : this.#readSeparated(units, from, until);
  }

  end(index: number): void {
    const { separator, isTerminated } = this.codec.notation;
    const endsInDigits = separator !== undefined && !isTerminated;
    if (!endsInDigits) this.result.pendingDigits = this.count;
    if (endsInDigits !== this.count > 0) this.result.fail(TRUNCATED, index);
    else if (endsInDigits) this.#putSeparated(this.value, this.count, index);
    if (this.#high !== 0) this.result.fail(TRUNCATED, index);
  }

  #readFixed(units: Uint16Array, from: number, until: number): number {
    const { alphabet, notation } = this.codec;
    const { table } = alphabet;
    const { width, unit, stopBits = 0 } = notation;
    const base = notation.digits.length;
    // base256 has two alphabets, and a digit's ninth bit only says which one it is from.
    const bytesEnd = Math.max(0x100, base);
    // A number below this is written directly as one output byte.
    let directEnd = stopBits > 0 || this.#high !== 0 ? 0 : unit === "byte" ? bytesEnd : 0x80;
    const { result } = this;
    let at = directEnd > 0 ? readWithSimd(this, result, units, from, until, directEnd) : from;
    const { bytes } = result;
    let { count, value } = this;
    let to = result.length;
    for (; at < until; at++) {
      let entry = table[units[at]!]!;
      if (entry <= NONE) {
        if (entry === NONE || (entry = astral(table, entry, units[at + 1]!)) === NONE) break;
        at++;
      }
      value = (Math.imul(value, base) + entry - 1) | 0;
      if (++count < width) continue;
      if (value < directEnd) {
        bytes[to++] = value;
      } else {
        result.length = to;
        if (!this.#putFixed(value))
          return result.fail(unit === "byte" ? NO_BYTE : NO_CHARACTER, at);
        if (unit !== "byte") directEnd = this.#high === 0 ? 0x80 : 0;
        to = result.length;
      }
      count = value = 0;
    }
    this.count = count;
    this.value = value;
    result.length = to;
    return at;
  }

  #readSeparated(units: Uint16Array, from: number, until: number): number {
    const { alphabet, notation } = this.codec;
    const { table } = alphabet;
    const base = notation.digits.length;
    const entryToValue = notation.isBijective ? 0 : -1;
    let { count, value } = this;
    let at = from;
    for (let entry; at < until && (entry = table[units[at]!]!) > NONE; at++) {
      if (entry <= base) {
        value = (Math.imul(value, base) + entry + entryToValue) | 0;
        if (++count > MOST_DIGITS || value > LAST_CODE_POINT)
          return this.result.fail(NO_CHARACTER, at + 1 - count);
      } else {
        if (!this.#putSeparated(value, count, at)) return at;
        count = value = 0;
      }
    }
    this.count = count;
    this.value = value;
    return at;
  }

  #putFixed(number: number): boolean {
    const { unit, stopBits = 0 } = this.codec.notation;
    const value = number >> stopBits;
    return (
      value << stopBits === number &&
      value <= (unit === "utf-16" ? 0xffff : 0xff) &&
      this.put(value)
    );
  }

  /**
   * Validates and writes a number of `count` digits that ends at index `end`. Returns whether it is
   * valid.
   */
  #putSeparated(value: number, count: number, end: number): boolean {
    const { digits, width, isBijective } = this.codec.notation;
    let smallest = 0;
    // A writer adds leading zeros only to fill the width, so a longer number that has them is damaged.
    if (count > width && !isBijective)
      smallest = digits.length === 2 ? 1 << (count - 1) : digits.length ** (count - 1);
    if (count >= width && value >= smallest && this.put(value)) return true;
    this.result.fail(NO_CHARACTER, end - count);
    return false;
  }

  /** Writes a byte, or a character as UTF-8. Returns false if `value` is invalid at this point. */
  put(value: number): boolean {
    const { result } = this;
    const isByte = this.codec.notation.unit === "byte";
    if (isByte || (value < 0x80 && this.#high === 0)) {
      result.bytes[result.length++] = value;
      return value <= 0xff;
    }
    const isUnit = value <= 0xffff;
    const high = this.#high;
    if ((isUnit && isLowSurrogate(value)) !== (high !== 0)) return false;
    this.#high = isUnit && isHighSurrogate(value) ? value : 0;
    if (this.#high === 0) putUtf8(result, high ? ((high - 0xd7c0) << 10) | (value & 0x3ff) : value);
    return true;
  }
}

function putUtf8(result: ParseResult, codePoint: number): void {
  const trailing = codePoint < 0x800 ? 1 : codePoint < 0x10000 ? 2 : 3;
  result.bytes[result.length++] = (0xff80 >> trailing) | (codePoint >> (6 * trailing));
  for (let shift = 6 * trailing - 6; shift >= 0; shift -= 6) {
    result.bytes[result.length++] = 0x80 | ((codePoint >> shift) & 0x3f);
  }
}
