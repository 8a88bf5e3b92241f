/**
 * Validates UTF-8 one byte at a time, so that a parser can report the digit at which it became
 * invalid.
 */
export class Utf8Check {
  /** The number of continuation bytes that the current character still needs. */
  #lacking = 0;
  /**
   * The valid range of the next continuation byte. It is narrowed to reject surrogates and overlong
   * forms.
   */
  #least = 0x80;
  #most = 0xbf;

  /** Whether the bytes so far end at a character boundary. */
  get isWhole(): boolean {
    return this.#lacking === 0;
  }

  /** Consumes the next byte, and returns whether it is valid there. */
  accepts(byte: number): boolean {
    if (this.#lacking === 0) return byte < 0x80 || this.#acceptsLead(byte);
    const fits = byte >= this.#least && byte <= this.#most;
    this.#lacking--;
    this.#least = 0x80;
    this.#most = 0xbf;
    return fits;
  }

  #acceptsLead(byte: number): boolean {
    this.#lacking = byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
    this.#least = byte === 0xe0 ? 0xa0 : byte === 0xf0 ? 0x90 : 0x80;
    this.#most = byte === 0xed ? 0x9f : byte === 0xf4 ? 0x8f : 0xbf;
    return byte >= 0xc2 && byte <= 0xf4;
  }
}
