// unisteg's high-level encoding: UTF-8 text as Base64, written in variation selectors.
import { base64Encoder, toBytes } from "@zalgo/common/internal";
import { encodeBytes } from "../../engine/encode-digits.ts";
import { Alphabet, astral, NONE } from "../../engine/alphabet.ts";
import type { RadixCodec } from "../../engine/radix.ts";
import type { Source } from "../../engine/parse.ts";
import type { PayloadChunk } from "../../engine/plain.ts";
import { damage, NOT_TEXT } from "../../engine/problems.ts";
import type { RunParser } from "../../engine/runs.ts";
import type { ParseResult } from "../../engine/parse-result.ts";
import { Utf8Check } from "../../engine/utf8-check.ts";
import type { Writer } from "../../engine/writer.ts";

const PAD = 64;
const NOT_BASE64 = damage("invalid-base64", "The payload is not complete, standard Base64");

/** The selectors for the 64 Base64 digits, followed by the one for `=`. */
export const BASE64 = new Alphabet(
  Array.from(
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/=",
    (char) => 0xe0100 + char.charCodeAt(0),
  ),
);

/** Creates a writer that encodes text as Base64, and that as selectors. */
export function base64Writer(ascii: RadixCodec): Writer<PayloadChunk> {
  const base64 = base64Encoder();
  return {
    write: (text) => encodeBytes(ascii, base64.write(toBytes(text))),
    end: () => encodeBytes(ascii, base64.end()),
  };
}

/** Decodes a run of selectors as strict Base64, and validates the result as UTF-8. */
export class Base64Parser implements RunParser {
  #bits = 0;
  #bitCount = 0;
  #padding = 0;
  readonly #text = new Utf8Check();
  readonly #ascii: Alphabet;
  readonly #result: ParseResult;

  constructor(ascii: Alphabet, result: ParseResult) {
    this.#ascii = ascii;
    this.#result = result;
  }

  read({ text, units }: Source, from: number, until: number): number {
    const { table } = BASE64;
    const result = this.#result;
    const { bytes } = result;
    let [bits, bitCount, to] = [this.#bits, this.#bitCount, result.length];
    let at = from;
    for (; at < until && this.#padding === 0; at += 2) {
      const page = table[units[at]!]!;
      const value = (page < NONE ? astral(table, page, units[at + 1]!) : NONE) - 1;
      if (value < 0 || value === PAD) break;
      bits = ((bits & 0xff) << 6) | value;
      if ((bitCount += 6) < 8) continue;
      const byte = (bits >> (bitCount -= 8)) & 0xff;
      if (!this.#text.accepts(byte)) {
        result.fail(NOT_TEXT, at);
        break;
      }
      bytes[to++] = byte;
    }
    [this.#bits, this.#bitCount, result.length] = [bits, bitCount, to];
    for (; at < until && !result.fault && this.#ascii.valueAt(text, at) >= 0; at += 2) {
      const fits = BASE64.valueAt(text, at) === PAD && ++this.#padding <= this.#paddingNeeded();
      if (!fits) return result.fail(NOT_BASE64, at);
    }
    return at;
  }

  end(index: number): void {
    const spareBits = this.#bits & ((1 << this.#bitCount) - 1);
    const isWhole =
      this.#bitCount < 6 && this.#padding === this.#paddingNeeded() && spareBits === 0;
    this.#result.pendingDigits = this.#bitCount / 6;
    if (!isWhole) this.#result.fail(NOT_BASE64, index);
    if (!this.#text.isWhole) this.#result.fail(NOT_TEXT, index);
  }

  /** Each `=` corresponds to two leftover bits. */
  #paddingNeeded(): number {
    return this.#bitCount / 2;
  }
}
