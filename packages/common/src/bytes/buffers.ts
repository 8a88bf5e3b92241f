/** A shared empty array. */
export const EMPTY: Uint8Array = /* @__PURE__ */ new Uint8Array();

/** Concatenates `parts` into a new array. */
export function concatBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

/** Copies `bytes`. Their `slice` method is not safe, because on a `Buffer` it returns a view. */
export function copyBytes(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  return new Uint8Array(bytes);
}

/** Returns a `DataView` of the same memory as `bytes`. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A buffer that is reused for each chunk, so that a long stream does not allocate repeatedly. */
export class Reusable {
  #bytes = EMPTY;

  /** Returns `length` uninitialised bytes, which are valid until the next call. */
  take(length: number): Uint8Array {
    if (this.#bytes.length < length) this.#bytes = new Uint8Array(length);
    return this.#bytes.subarray(0, length);
  }

  /** Concatenates `head` and `tail` in this buffer. Returns `tail` itself if `head` is empty. */
  join(head: Uint8Array, tail: Uint8Array): Uint8Array {
    if (head.length === 0) return tail;
    const whole = this.take(head.length + tail.length);
    whole.set(head);
    whole.set(tail, head.length);
    return whole;
  }
}
