import { concatBytes, copyBytes, toBytes } from "@zalgo/common/internal";
import type { HideOptions } from "./carrier.ts";
import { findCarried, hideIn, isCarrier, requireCarried } from "./operations.ts";
import { asSource, inMemory, type ByteSource } from "./source.ts";

export type { HideOptions, Remains } from "./carrier.ts";
export { examine, type Carried, type Examined } from "./operations.ts";
export { blocks, inMemory, type ByteSource, type Extent } from "./source.ts";

const gather = (blocks: Iterable<Uint8Array>): Uint8Array<ArrayBuffer> =>
  concatBytes(Array.from(blocks, copyBytes));

function streamOf(blocks: Iterable<Uint8Array>): ReadableStream<Uint8Array> {
  const rest = blocks[Symbol.iterator]();
  return new ReadableStream({
    pull(controller) {
      let next = rest.next();
      while (!next.done && next.value.length === 0) next = rest.next();
      if (next.done) controller.close();
      else controller.enqueue(copyBytes(next.value));
    },
  });
}

/**
 * Returns a copy of a PDF, PNG or JPEG file with `payload` hidden in it, in lupin's layout. The
 * payload is not encrypted.
 * @throws DecodeError if `carrier` is of another type, is damaged, or already has a payload.
 */
export function hide(
  carrier: Uint8Array,
  payload: string | Uint8Array,
  options: HideOptions = {},
): Uint8Array<ArrayBuffer> {
  return gather(hideIn(inMemory(carrier), inMemory(toBytes(payload)), options));
}

/** Like {@link hide}, but uses constant memory, so the inputs can be of any size. */
export function hideStream(
  carrier: Uint8Array | ByteSource,
  payload: string | Uint8Array | ByteSource,
  options: HideOptions = {},
): ReadableStream<Uint8Array> {
  const data = asSource(typeof payload === "string" ? toBytes(payload) : payload);
  return streamOf(hideIn(asSource(carrier), data, options));
}

/**
 * Returns the payload that {@link hide} put in `file`.
 * @throws DecodeError if `file` is of another type, is damaged, or has no payload.
 */
export function extract(file: Uint8Array): Uint8Array<ArrayBuffer> {
  return gather(requireCarried(inMemory(file)).payload());
}

/**
 * Like {@link extract}, but uses constant memory. It validates the whole payload before it returns.
 */
export function extractStream(file: Uint8Array | ByteSource): ReadableStream<Uint8Array> {
  return streamOf(requireCarried(asSource(file)).payload());
}

/**
 * Returns whether `file` has a payload. The result is false for other types of file.
 * @throws DecodeError if `file` is a damaged PDF, PNG or JPEG.
 */
export function hasPayload(file: Uint8Array): boolean {
  const source = inMemory(file);
  return isCarrier(source) && findCarried(source) !== undefined;
}
