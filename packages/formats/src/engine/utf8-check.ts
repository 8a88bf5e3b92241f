/** Checks UTF-8 a byte at a time, for parsers that must say at which digit it went wrong. */
export class Utf8Check {
  /** How many bytes of the last character are still to come. */
  #lacking = 0;
  /**
   * The range that the next continuation byte must be in. It is narrower where it rules out
   * surrogates and overlongs.
   */
  #least = 0x80;
  #most = 0xbf;

  /** Whether the bytes so far end with a whole character. */
  get isWhole(): boolean {
    return this.#lacking === 0;
  }

  /** Takes the next byte, and returns whether it can stand there. */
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
