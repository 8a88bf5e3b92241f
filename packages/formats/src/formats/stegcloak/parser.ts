import type { Variant } from "../../engine/variant.ts";
import type { ParserFactory, Source } from "../../engine/parse.ts";
import { damage, ENCRYPTED, NOT_TEXT, TRUNCATED } from "../../engine/problems.ts";
import { parsingRuns, type RunParser } from "../../engine/runs.ts";
import type { ParseResult } from "../../engine/parse-result.ts";
import { Decompressor, MOST_GROWTH } from "./lz.ts";
import { alphabet, HMAC_LENGTH, Mode, PAIRS, SALT_LENGTH } from "./symbols.ts";

/** Decrypts a payload's body. Returns `undefined` if it detects a wrong passphrase. */
type Decrypt = (body: Uint8Array, hasHmac: boolean) => Uint8Array | undefined;

const NO_MODE = damage("invalid-digit", "The payload starts with an unknown mode");
const UNPAIRED = damage("invalid-digit", "A pair of digits is not written as one symbol");
const WRONG_PASSPHRASE = {
  code: "wrong-passphrase",
  reason: "The passphrase is wrong, or the payload has been changed",
  remedy: "Check the passphrase.",
};

/**
 * Decodes one payload. Plain data is decompressed incrementally, and encrypted data is buffered.
 */
class StegCloakParser implements RunParser {
  readonly #result: ParseResult;
  readonly #decrypt: Decrypt | undefined;
  readonly #text: Decompressor;
  #pair: readonly number[] | undefined;
  #mode = -1;
  /** The bits of the current byte. A leading 1 marks how many there are. */
  #byte = 1;
  #previous = -1;

  constructor(result: ParseResult, decrypt?: Decrypt) {
    this.#result = result;
    this.#decrypt = decrypt;
    this.#text = new Decompressor(result);
  }

  read({ units }: Source, from: number, until: number): number {
    const { table } = alphabet;
    const result = this.#result;
    let at = from;
    for (let symbol; at < until && !result.fault && (symbol = table[units[at]!]! - 1) >= 0; at++) {
      if (!this.#pair) {
        this.#pair = PAIRS[symbol];
        continue;
      }
      const digit = symbol < 4 ? symbol : this.#pair[symbol - 4]!;
      // The encoder always merges such a repeated digit. Ciphertext can be any bytes, so only this
      // check distinguishes it from noise.
      if (this.#mode !== Mode.plain && digit === this.#previous && this.#pair.includes(digit))
        result.fail(UNPAIRED, at);
      this.#previous = symbol < 4 ? digit : -1;
      this.#take(digit, at);
      if (symbol >= 4) this.#take(digit, at);
    }
    return at;
  }

  end(index: number): void {
    const result = this.#result;
    const headLength = this.#mode === Mode.withHmac ? SALT_LENGTH + HMAC_LENGTH : SALT_LENGTH;
    const isWhole =
      this.#mode === Mode.plain ? this.#text.isWhole : result.open.length >= headLength;
    result.pendingDigits = Math.log2(this.#byte) >> 1;
    if (this.#byte !== 1 || !isWhole) result.fail(TRUNCATED, index);
    if (result.fault || this.#mode === Mode.plain) return;
    result.isFramed = true;
    if (!this.#decrypt) {
      result.fail(ENCRYPTED, index);
      return;
    }
    const plain = this.#decrypt(result.open, this.#mode === Mode.withHmac);
    result.length = result.start;
    if (!plain?.every((byte) => this.#decompress(byte)) || !this.#text.isWhole)
      result.fail(WRONG_PASSPHRASE, index);
  }

  #take(digit: number, index: number): void {
    const result = this.#result;
    if (this.#mode < 0) {
      if ((this.#mode = digit) > Mode.plain) result.fail(NO_MODE, index);
      result.isHeld = digit !== Mode.plain;
    } else if ((this.#byte = (this.#byte << 2) | digit) > 0xff) {
      const byte = this.#byte & 0xff;
      this.#byte = 1;
      if (this.#mode !== Mode.plain) result.bytes[result.length++] = byte;
      else if (!this.#decompress(byte)) result.fail(NOT_TEXT, index);
    }
  }

  #decompress(inverted: number): boolean {
    this.#result.reserve(2 * MOST_GROWTH);
    return this.#text.accepts(~inverted & 0xff);
  }
}

/** Creates a parser for plain payloads, and for encrypted ones if `decrypt` is given. */
export function parsingStegCloak(decrypt?: Decrypt): ParserFactory {
  return parsingRuns({
    alphabet,
    shortest: 4,
    open: (result) => new StegCloakParser(result, decrypt),
  });
}

/** The variant for detection, which has no passphrase. */
export const variant: Variant = { alphabet, createParser: parsingStegCloak() };
