import type { Dialect } from "../../engine/variant.ts";
import type { ParserFactory, Source } from "../../engine/parse.ts";
import { damage, ENCRYPTED, NOT_TEXT, TRUNCATED } from "../../engine/problems.ts";
import { parsingRuns, type RunParser } from "../../engine/runs.ts";
import type { Sink } from "../../engine/parse-result.ts";
import { Decompressor, MOST_GROWTH } from "./lz.ts";
import { alphabet, HMAC_LENGTH, Mode, PAIRS, SALT_LENGTH } from "./symbols.ts";

/** Decrypts a body. Gives `undefined` if it can tell that the passphrase is wrong. */
type Unlock = (body: Uint8Array, hasHmac: boolean) => Uint8Array | undefined;

const NO_MODE = damage("invalid-digit", "The payload opens with no known mode");
const UNPAIRED = damage("invalid-digit", "A pair of digits is not written as one symbol");
const WRONG_PASSPHRASE = {
  code: "wrong-passphrase",
  reason: "The passphrase is wrong, or the payload has been changed",
  remedy: "Check the passphrase.",
};

/** Reads one payload. A plain one is decompressed as it comes, and an encrypted one is held. */
class StegCloakParser implements RunParser {
  readonly #sink: Sink;
  readonly #unlock: Unlock | undefined;
  readonly #text: Decompressor;
  #pair: readonly number[] | undefined;
  #mode = -1;
  /** The digits of the next byte, after a 1 that shows how many there are. */
  #byte = 1;
  #previous = -1;

  constructor(sink: Sink, unlock?: Unlock) {
    this.#sink = sink;
    this.#unlock = unlock;
    this.#text = new Decompressor(sink);
  }

  read({ units }: Source, from: number, until: number): number {
    const { table } = alphabet;
    const sink = this.#sink;
    let at = from;
    for (let symbol; at < until && !sink.fault && (symbol = table[units[at]!]! - 1) >= 0; at++) {
      if (!this.#pair) {
        this.#pair = PAIRS[symbol];
        continue;
      }
      const digit = symbol < 4 ? symbol : this.#pair[symbol - 4]!;
      // Cipher text can be any bytes, so this check is all that tells it from noise.
      if (this.#mode !== Mode.plain && digit === this.#previous && this.#pair.includes(digit))
        sink.fail(UNPAIRED, at);
      this.#previous = symbol < 4 ? digit : -1;
      this.#take(digit, at);
      if (symbol >= 4) this.#take(digit, at);
    }
    return at;
  }

  end(index: number): void {
    const sink = this.#sink;
    const headLength = this.#mode === Mode.withHmac ? SALT_LENGTH + HMAC_LENGTH : SALT_LENGTH;
    const isWhole = this.#mode === Mode.plain ? this.#text.isWhole : sink.open.length >= headLength;
    sink.pendingDigits = Math.log2(this.#byte) >> 1;
    if (this.#byte !== 1 || !isWhole) sink.fail(TRUNCATED, index);
    if (sink.fault || this.#mode === Mode.plain) return;
    sink.isFramed = true;
    if (!this.#unlock) {
      sink.fail(ENCRYPTED, index);
      return;
    }
    const plain = this.#unlock(sink.open, this.#mode === Mode.withHmac);
    sink.length = sink.start;
    if (!plain?.every((byte) => this.#decompress(byte)) || !this.#text.isWhole)
      sink.fail(WRONG_PASSPHRASE, index);
  }

  #take(digit: number, index: number): void {
    const sink = this.#sink;
    if (this.#mode < 0) {
      if ((this.#mode = digit) > Mode.plain) sink.fail(NO_MODE, index);
      sink.isHeld = digit !== Mode.plain;
    } else if ((this.#byte = (this.#byte << 2) | digit) > 0xff) {
      const byte = this.#byte & 0xff;
      this.#byte = 1;
      if (this.#mode !== Mode.plain) sink.bytes[sink.length++] = byte;
      else if (!this.#decompress(byte)) sink.fail(NOT_TEXT, index);
    }
  }

  #decompress(inverted: number): boolean {
    this.#sink.reserve(2 * MOST_GROWTH);
    return this.#text.accepts(~inverted & 0xff);
  }
}

/** Reads plain payloads, and through `unlock` encrypted ones. */
export function unlocking(unlock?: Unlock): ParserFactory {
  return parsingRuns({ alphabet, shortest: 4, open: (sink) => new StegCloakParser(sink, unlock) });
}

/** With no passphrase. */
export const dialect: Dialect = { alphabet, createParser: unlocking() };
