// A JPEG that holds several images lists them in an APP2 segment, in CIPA's Multi-Picture Format
// (MPF).
import { copyBytes } from "@zalgo/common/internal";
import { latin1, type ByteSource, type Edit, type Extent } from "./source.ts";

const LABEL = "MPF\0";
const LIST_TAG = 0xb002;
/** The size of a directory field: a tag, a type, a length and an offset. */
const FIELD = 12;
/** The size of a list entry: flags, a size, an offset and two links. */
const ENTRY = 16;

/** Returns whether an APP2 segment holds an MPF image list. */
export function isPictureList(file: ByteSource, { start }: Extent): boolean {
  return latin1(file, start + 4, start + 4 + LABEL.length) === LABEL;
}

/** A parsed MPF image list. */
interface PictureList {
  /** The file offset of the list's TIFF header. Image offsets are relative to it. */
  readonly start: number;
  /** A copy of the segment, starting at the TIFF header. */
  readonly bytes: Uint8Array;
  /** The offset of each entry in `bytes`. The first entry is the image that contains the list. */
  readonly entries: readonly number[];
  readonly get: (offset: number) => number;
  readonly add: (offset: number, amount: number) => void;
}

const SIZE = 4;
const OFFSET = 8;

function readList(file: ByteSource, segment: Extent): PictureList {
  const start = segment.start + 4 + LABEL.length;
  const bytes = copyBytes(file.read(start, segment.end));
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isLittle = bytes[0] === 0x49;
  const get = (offset: number): number => view.getUint32(offset, isLittle);
  const add = (offset: number, amount: number): void =>
    view.setUint32(offset, get(offset) + amount, isLittle);
  const entries: number[] = [];
  try {
    let field = get(4) + 2;
    while (view.getUint16(field, isLittle) !== LIST_TAG) field += FIELD;
    const [length, first] = [get(field + 4), get(field + 8)];
    if (first + length <= bytes.length)
      for (let entry = first; entry + ENTRY <= first + length; entry += ENTRY) entries.push(entry);
  } catch (error) {
    // A directory that points outside its segment is unusable, so it counts as an empty list.
    if (!(error instanceof RangeError)) throw error;
  }
  return { start, bytes, entries, get, add };
}

/** Returns the file offset of each listed image except the first. */
export function listedPictures(file: ByteSource, segment: Extent): number[] {
  const { start, entries, get } = readList(file, segment);
  return entries.slice(1).map((entry) => start + get(entry + OFFSET));
}

/**
 * Returns the edit that updates the list when the first image, which ends at `pictureEnd`, grows by
 * `growth` bytes at offset `at`.
 *
 * A list that is already wrong is left alone. lupin writes such lists, and removing its payload
 * makes them correct again.
 */
export function movedPictures(
  file: ByteSource,
  segment: Extent,
  pictureEnd: number,
  at: number,
  growth: number,
): Edit[] {
  const { start, bytes, entries, get, add } = readList(file, segment);
  const [first, ...others] = entries;
  if (first === undefined) return [];
  const isRight =
    others.length === 0
      ? [pictureEnd, file.length].includes(get(first + SIZE))
      : listedPictures(file, segment).every(
          (picture) => picture > at && latin1(file, picture, picture + 3) === "\xff\xd8\xff",
        );
  if (!isRight) return [];
  add(first + SIZE, growth);
  if (at > start) for (const entry of others) add(entry + OFFSET, growth);
  return [{ start, end: segment.end, blocks: [bytes] }];
}
