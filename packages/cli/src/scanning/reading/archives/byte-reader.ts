import type { Chunks } from "@zalgo/common/files/internal";
import { concatBytes, copyBytes, EMPTY } from "@zalgo/common/internal";

/**
 * Reads a stream in pieces of chosen sizes. Only the caller asks for data, so a malformed archive
 * cannot leave a parser waiting for it.
 */
export class ByteReader {
  /** The number of bytes that have been consumed. */
  position = 0;
  readonly #source: AsyncGenerator<Uint8Array, void>;
  #ahead = EMPTY;
  #failure: { error: unknown } | undefined;

  constructor(chunks: Chunks) {
    this.#source = (async function* () {
      yield* chunks;
    })();
  }

  /**
   * Returns the next bytes without consuming them: at least `length`, unless the stream ends first.
   * They are valid until the next call.
   */
  async peek(length = 1): Promise<Uint8Array> {
    while (this.#ahead.length < length) {
      // The source may reuse the memory of its last chunk.
      this.#ahead = copyBytes(this.#ahead);
      const chunk = await this.#pull();
      if (!chunk) break;
      this.#ahead = this.#ahead.length > 0 ? concatBytes([this.#ahead, chunk]) : chunk;
    }
    return this.#ahead;
  }

  /** Consumes and returns up to `length` of the bytes that {@link peek} returned. */
  consume(length: number): Uint8Array {
    const bytes = this.#ahead.subarray(0, length);
    this.#ahead = this.#ahead.subarray(length);
    this.position += bytes.length;
    return bytes;
  }

  /** Consumes zero bytes. Returns whether anything follows them. */
  async skipZeros(): Promise<boolean> {
    for (let ahead; (ahead = await this.peek()).length > 0;) {
      const index = ahead.findIndex((byte) => byte !== 0);
      this.consume(index < 0 ? ahead.length : index);
      if (index >= 0) return true;
    }
    return false;
  }

  /** Releases the source. */
  async close(): Promise<void> {
    await this.#source.return();
  }

  /** A generator that has thrown only says that it is done, which would pass for a clean end. */
  async #pull(): Promise<Uint8Array | undefined> {
    if (this.#failure) throw this.#failure.error;
    try {
      return (await this.#source.next()).value ?? undefined;
    } catch (error) {
      this.#failure = { error };
      throw error;
    }
  }
}
