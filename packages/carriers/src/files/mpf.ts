// A JPEG with further pictures lists them in an APP2 segment: CIPA's Multi-Picture Format.
import { copyBytes } from "@zalgo/common/internal";
import { latin1, type ByteSource, type Edit, type Extent } from "./source.ts";

const LABEL = "MPF\0";
const LIST_TAG = 0xb002;
/** A field of the directory has a tag, a type, a length and an offset. */
const FIELD = 12;
/** An entry of the list has flags, a size, an offset and two links. */
const ENTRY = 16;

/** Whether the APP2 segment `segment` is such a list. */
export function isPictureList(file: ByteSource, { start }: Extent): boolean {
  return latin1(file, start + 4, start + 4 + LABEL.length) === LABEL;
}

/** The list in one segment. */
interface PictureList {
  /** Where its TIFF header is in the file. The pictures' offsets count from there. */
  readonly start: number;
  /** A copy of the segment from that header on. */
  readonly bytes: Uint8Array;
  /** Where each picture's entry is in `bytes`. The first is the picture that holds the list. */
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
    // The directory points outside its segment, so no reader can use the list either.
    if (!(error instanceof RangeError)) throw error;
  }
  return { start, bytes, entries, get, add };
}

/** Where the list in `segment` says that the pictures after the first begin. */
export function listedPictures(file: ByteSource, segment: Extent): number[] {
  const { start, entries, get } = readList(file, segment);
  return entries.slice(1).map((entry) => start + get(entry + OFFSET));
}

/**
 * The edit that keeps the list right when the first picture, which ends at `pictureEnd`, grows by
 * `growth` bytes at `at`. There is none if the list is wrong as it is, as in the files that lupin
 * writes: taking their payload out makes it right again.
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
