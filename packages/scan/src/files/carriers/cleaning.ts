// Removes what is hidden in the structure of a PDF, PNG or JPEG.
import { blocks, type ByteSource } from "@zalgo/carriers/files";
import { latin1Of } from "@zalgo/common/internal";
import type { Content } from "../content.ts";
import { uncleanable } from "../warnings.ts";

/** Returns a carrier without its hidden file and trailing data, or `undefined` if it has neither. */
export function cleanedCarrier({
  file,
  carrier,
  options,
  looksInCarriers,
}: Content): Iterable<Uint8Array> | undefined {
  const { carried, remains, fault, trailing } = carrier ?? {};
  if (remains && looksInCarriers)
    throw uncleanable(
      `It holds a payload, but is damaged. ${fault!.reason}`,
      "Get a fresh copy of the file.",
    );
  const rest = carried && looksInCarriers ? carried.carrier() : undefined;
  if (!trailing || !options.also?.includes("trailing")) return rest;
  const length = trailing.start - (rest ? lengthLost(file, carried!.carrier()) : 0);
  return cutTo(length, rest ?? blocks(file));
}

function lengthLost(file: ByteSource, rest: Iterable<Uint8Array>): number {
  let lost = file.length;
  for (const block of rest) lost -= block.length;
  return lost;
}

function* cutTo(length: number, all: Iterable<Uint8Array>): Generator<Uint8Array> {
  for (const block of all) {
    if (length > 0) yield block.subarray(0, length);
    length -= block.length;
  }
}

/**
 * Returns whether the file records byte offsets, as a PDF does. Removing a character would
 * invalidate them.
 */
export function hasOffsets({ file, carrier }: Content): boolean {
  return (
    carrier !== undefined &&
    latin1Of(file.read(Math.max(0, file.length - 2048), file.length)).includes("startxref")
  );
}
