import { DecodeError } from "@zalgo/common";
import { concatBytes, copyBytes, toBytes } from "@zalgo/common/internal";
import { broken, overrun, PADDING, truncated, type Carrier } from "./carrier.ts";
import { isPictureList, listedPictures, movedPictures } from "./mpf.ts";
import {
  edited,
  occurrences,
  skipping,
  type Edit,
  indexOf,
  latin1,
  uintAt,
  uintBytes,
  type ByteSource,
  type Extent,
} from "./source.ts";

const SIGNATURE = "\xff\xd8\xff";
const APP2 = 0xe2;
const APP13 = 0xed;
const END_OF_IMAGE = 0xd9;
const LABEL = "Lupin\0";
/** The most payload bytes in one segment. A segment's 16-bit length includes the length field. */
const LONGEST_PART = 0xffff - 2 - LABEL.length;

/** The bytes before the payload in a segment: a marker, a length and the label. */
const HEADER_LENGTH = 4 + LABEL.length;

const isApp = (marker: number): boolean => marker >= 0xe0 && marker <= 0xef;
/** Stuffed bytes, the TEM marker and the restart markers have no length field. */
const standsAlone = (marker: number): boolean =>
  marker <= 0x01 || (marker >= 0xd0 && marker <= 0xd7);

const isPicture = (file: ByteSource, start: number): boolean =>
  latin1(file, start, start + SIGNATURE.length) === SIGNATURE;

interface Segment extends Extent {
  readonly marker: number;
}

/**
 * Yields each segment of the image at `from`, ending with its end marker. Following the length
 * fields skips embedded thumbnails, which have markers of their own.
 */
function* segments(file: ByteSource, from = 0): Generator<Segment> {
  for (let start = from + 2; ;) {
    // Searching for the next marker skips compressed image data and padding, as JPEG decoders do.
    start = indexOf(file, 0xff, start);
    if (start < 0 || start + 2 > file.length) throw truncated(file);
    const marker = uintAt(file, start + 1, 1);
    if (marker === END_OF_IMAGE) {
      yield { marker, start, end: start + 2 };
      return;
    }
    if (marker === 0xff || standsAlone(marker)) {
      start += marker === 0xff ? 1 : 2;
      continue;
    }
    if (start + 4 > file.length) throw truncated(file);
    const length = uintAt(file, start + 2, 2);
    if (length < 2)
      throw broken("malformed", "A segment is shorter than its length field", start + 2);
    const end = start + 2 + length;
    if (end > file.length)
      throw overrun(file, start + 2, latin1(file, file.length - 2, file.length) === "\xff\xd9");
    yield { marker, start, end };
    start = end;
  }
}

/** Returns the end of the JPEG image or MP4 box that begins at `start`, if there is one. */
function endOfCameraData(file: ByteSource, start: number): number | undefined {
  if (/^(ftyp|moov|mdat|free|skip|wide|meta|uuid|mpvd)$/.test(latin1(file, start + 4, start + 8))) {
    const length = uintAt(file, start, 4);
    const end =
      length === 0 ? file.length : start + (length === 1 ? uintAt(file, start + 8, 8) : length);
    return end >= start + 8 && end <= file.length ? end : undefined;
  }
  if (!isPicture(file, start)) return undefined;
  try {
    return [...segments(file, start)].at(-1)!.end;
  } catch (error) {
    if (error instanceof DecodeError) return undefined;
    throw error;
  }
}

/**
 * Returns the end of the last image in `starts`. A damaged image extends to the end of the file.
 */
function lastPictureEnd(file: ByteSource, starts: readonly number[]): number | undefined {
  if (starts.length === 0) return undefined;
  return endOfCameraData(file, Math.max(...starts)) ?? file.length;
}

/** Returns the offset of the first data after `end` that is not padding, an image or a video. */
function trailingAfter(file: ByteSource, end: number): number | undefined {
  // Samsung cameras append their own records, which end with this signature.
  if (latin1(file, file.length - 4, file.length) === "SEFT") return undefined;
  for (let at = end; ;) {
    const afterPadding = skipping(file, at, PADDING);
    if (afterPadding === file.length) return undefined;
    // The padding may have consumed the first byte of an image, or the first four of an MP4 box.
    const starts = [4, 3, 2, 1, 0]
      .map((back) => afterPadding - back)
      .filter((start) => start >= at);
    const next = starts
      .map((start) => endOfCameraData(file, start))
      .find((each) => each !== undefined);
    if (next === undefined) return at;
    at = next;
  }
}

function* segmentsOf(payload: ByteSource): Generator<Uint8Array> {
  for (let start = 0; start < payload.length; start += LONGEST_PART) {
    const part = payload.read(start, start + LONGEST_PART);
    yield concatBytes([
      Uint8Array.of(0xff, APP13),
      uintBytes(2 + LABEL.length + part.length, 2),
      toBytes(LABEL),
    ]);
    yield part;
  }
}

/** Stores the payload in APP13 segments, after the leading APPn segments. */
export const jpeg: Carrier = {
  type: "jpeg",
  usesBase64: false,
  recognizes: (file) => isPicture(file, 0),
  remains(file) {
    for (const at of occurrences(file, LABEL)) {
      if (latin1(file, at - 4, at - 2) !== "\xff\xed") continue;
      const [start, end] = [
        at + LABEL.length,
        Math.min(file.length, at - 2 + uintAt(file, at - 2, 2)),
      ];
      return {
        start,
        end: Math.max(start, end),
        head: copyBytes(file.read(start, Math.min(end, start + 256))),
      };
    }
    return undefined;
  },
  inspect(file) {
    const added: Extent[] = [];
    let pictureList: Segment | undefined;
    let [afterApps, pictureEnd, isLeading] = [2, 2, true];
    for (const segment of segments(file)) {
      const { marker, start, end } = segment;
      isLeading &&= isApp(marker);
      if (isLeading) afterApps = end;
      pictureEnd = end;
      if (marker === APP2 && isPictureList(file, segment)) pictureList ??= segment;
      if (
        marker !== APP13 ||
        latin1(file, start + 4, Math.min(end, start + HEADER_LENGTH)) !== LABEL
      )
        continue;
      // A payload is never followed by padding, so other bytes here mean that its length is too
      // small.
      if (end < file.length && uintAt(file, end, 1) !== 0xff)
        throw broken("malformed", "A segment does not begin with a marker", end);
      added.push({ start, end });
    }
    const moved = (at: number, growth: number): Edit[] =>
      pictureList ? movedPictures(file, pictureList, pictureEnd, at, growth) : [];
    const data = added.map(({ start, end }) => ({ start: start + HEADER_LENGTH, end }));
    const addedLength = added.reduce((sum, { start, end }) => sum + end - start, 0);
    function trailing(): number | undefined {
      // Cameras leave gaps between the listed images, so the list is needed to find them. lupin
      // shifts the images without updating the list, so both offsets are tried.
      const starts = (pictureList ? listedPictures(file, pictureList) : [])
        .flatMap((start) => [start, start + addedLength])
        .filter((start) => start >= pictureEnd && isPicture(file, start));
      return trailingAfter(file, lastPictureEnd(file, starts) ?? pictureEnd);
    }
    return {
      held: added[0] && { data, added, repairs: moved(added[0].start, -addedLength) },
      trailing,
      write(payload) {
        const at = indexOf(file, 0xff, afterApps);
        const growth = payload.length + HEADER_LENGTH * Math.ceil(payload.length / LONGEST_PART);
        return edited(file, [
          { start: at, end: at, blocks: segmentsOf(payload) },
          ...moved(at, growth),
        ]);
      },
    };
  },
};
