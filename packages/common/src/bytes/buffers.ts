/** No bytes. */
export const EMPTY: Uint8Array = /* @__PURE__ */ new Uint8Array();

/** The parts, one after the other, in new memory. */
export function concatBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** A copy in memory of its own. `slice` will not do: on a `Buffer` it makes a view. */
export function copyBytes(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  return new Uint8Array(bytes);
}

/** The same memory as `bytes`, for reading and writing whole words. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Memory that is used again for every chunk, so that a long stream makes no garbage. */
export class Reusable {
  #bytes = EMPTY;

  /** Exactly `length` bytes of any content. They are valid until the next call. */
  take(length: number): Uint8Array {
    if (this.#bytes.length < length) this.#bytes = new Uint8Array(length);
    return this.#bytes.subarray(0, length);
  }

  /** `head` and then `tail`, with no copy if there is no head. */
  join(head: Uint8Array, tail: Uint8Array): Uint8Array {
    if (head.length === 0) return tail;
    const whole = this.take(head.length + tail.length);
    whole.set(head);
    whole.set(tail, head.length);
    return whole;
  }
}
