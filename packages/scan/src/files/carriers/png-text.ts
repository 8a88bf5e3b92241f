// Reads the text chunks of a PNG. A search of its raw bytes misses short and compressed payloads.
import type { ByteSource, Extent } from "@zalgo/carriers/files";
import { DecodeError } from "@zalgo/common";
import { concatBytes, copyBytes, latin1Of, viewOf } from "@zalgo/common/internal";
import { Unzlib } from "fflate/browser";
import { decoderFor } from "../views.ts";

/** The limit on the total decompressed size of one image's text chunks. */
const MOST_BYTES = 64 * 2 ** 20;

const TEXT_TYPES = ["tEXt", "zTXt", "iTXt"];

/**
 * Matches what precedes compressed text. Each type starts with a keyword. iTXt then has a
 * compression flag, a method, a language and a translated keyword.
 */
const BEFORE_COMPRESSED: Partial<Record<string, RegExp>> = {
  zTXt: /^[^\0]*\0[^]/,
  iTXt: /^[^\0]*\0[^\0][^][^\0]*\0[^\0]*\0/,
};

/** Deflate expands by a factor of about 1,000 at most, so steps of this size cannot fill memory. */
const STEP = 1 << 12;

function inflated(data: Uint8Array, room: number, offset: number): Uint8Array {
  const unreadable = (reason: string): DecodeError =>
    new DecodeError(
      { code: "unreadable-chunk", reason, remedy: "Strip its metadata, or exclude it." },
      offset,
    );
  const parts: Uint8Array[] = [];
  const inflater = new Unzlib((part) => (room -= parts[parts.push(part) - 1]!.length));
  try {
    for (let at = 0; at < data.length && room >= 0; at += STEP)
      inflater.push(data.subarray(at, at + STEP), at + STEP >= data.length);
  } catch {
    throw unreadable("A compressed text chunk is damaged");
  }
  if (room < 0) throw unreadable("Its text chunks expand to more than 64 MiB, which is the limit");
  return concatBytes(parts);
}

/** A text in a PNG. */
export interface TextChunk {
  readonly text: string;
  /** The byte range of the whole chunk. */
  readonly chunk: Extent;
  readonly isCompressed: boolean;
}

/** Yields the texts of a PNG, including the keywords. */
export function* textChunks(png: ByteSource): Generator<TextChunk> {
  const decoder = decoderFor("utf-8");
  let room = MOST_BYTES;
  // A chunk is a length, a type, the data and a CRC. The first follows the signature.
  for (let start = 8, end; start + 12 <= png.length; start = end) {
    const frame = png.read(start, start + 8);
    end = start + 12 + viewOf(frame).getUint32(0);
    const type = latin1Of(frame.subarray(4));
    if (type === "IEND" || end > png.length) return;
    if (!TEXT_TYPES.includes(type)) continue;
    const chunk = { start, end };
    const data = copyBytes(png.read(start + 8, Math.min(end - 4, start + MOST_BYTES)));
    const header = BEFORE_COMPRESSED[type]?.exec(latin1Of(data))?.[0];
    // tEXt and zTXt are specified as Latin-1, but hidden characters can only be stored as UTF-8.
    yield { text: decoder.decode(data.subarray(0, header?.length)), chunk, isCompressed: false };
    if (header === undefined) continue;
    const bytes = inflated(data.subarray(header.length), room, start);
    room -= bytes.length;
    yield { text: decoder.decode(bytes), chunk, isCompressed: true };
  }
}
