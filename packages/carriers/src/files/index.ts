import { checkBytes, concatBytes, copyBytes, toBytes } from "@zalgo/common/internal";
import type { HideOptions } from "./carrier.ts";
import { findCarried, hideIn, isCarrier, requireCarried } from "./operations.ts";
import { inMemory, type ByteSource } from "./source.ts";

export type { HideOptions };

function sourceOf(file: Uint8Array): ByteSource {
  checkBytes(file);
  return inMemory(file);
}

const gather = (blocks: Iterable<Uint8Array>): Uint8Array<ArrayBuffer> =>
  concatBytes(Array.from(blocks, copyBytes));

/**
 * Puts `payload` into a PDF, a PNG or a JPEG, as lupin does. This is not encryption.
 * @throws DecodeError if `carrier` is of another type, is damaged, or already holds one.
 */
export function hide(
  carrier: Uint8Array,
  payload: string | Uint8Array,
  options: HideOptions = {},
): Uint8Array<ArrayBuffer> {
  return gather(hideIn(sourceOf(carrier), inMemory(toBytes(payload)), options));
}

/**
 * Undoes {@link hide}.
 * @throws DecodeError if `file` is of another type, is damaged, or holds none.
 */
export function extract(file: Uint8Array): Uint8Array<ArrayBuffer> {
  return gather(requireCarried(sourceOf(file)).payload());
}

/**
 * Whether `file` holds a payload. One of another type does not.
 * @throws DecodeError if it is a damaged PDF, PNG or JPEG.
 */
export function hasPayload(file: Uint8Array): boolean {
  const source = sourceOf(file);
  return isCarrier(source) && findCarried(source) !== undefined;
}
