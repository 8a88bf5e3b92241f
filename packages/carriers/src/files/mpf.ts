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

/**
 * The edit that keeps the list right when the first picture grows by `growth` bytes at `at`. There
 * is none if the list is wrong as it is, as in the files that lupin writes: taking their payload
 * out makes it right again.
 */
export function movedPictures(
  file: ByteSource,
  segment: Extent,
  at: number,
  growth: number,
): Edit[] {
  // Offsets count from the TIFF header, which follows the label.
  const start = segment.start + 4 + LABEL.length;
  const bytes = copyBytes(file.read(start, segment.end));
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isLittle = bytes[0] === 0x49;
  const add = (offset: number, amount: number): void =>
    view.setUint32(offset, view.getUint32(offset, isLittle) + amount, isLittle);
  try {
    let field = view.getUint32(4, isLittle) + 2;
    while (view.getUint16(field, isLittle) !== LIST_TAG) field += FIELD;
    const list = view.getUint32(field + 8, isLittle);
    const listEnd = list + view.getUint32(field + 4, isLittle);
    if (listEnd <= list + ENTRY) return [];
    add(list + 4, growth);
    for (let entry = list + ENTRY; entry < listEnd; entry += ENTRY) {
      const picture = start + view.getUint32(entry + 8, isLittle);
      if (picture <= at || latin1(file, picture, picture + 3) !== "\xff\xd8\xff") return [];
      if (at > start) add(entry + 8, growth);
    }
  } catch (error) {
    // The list points outside its segment, so no reader can use it either.
    if (error instanceof RangeError) return [];
    throw error;
  }
  return [{ start, end: segment.end, blocks: [bytes] }];
}
