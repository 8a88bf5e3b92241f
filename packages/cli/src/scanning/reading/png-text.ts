// Reads the text chunks of a PNG. A search of its raw bytes misses short and compressed payloads.
import type { ByteSource, Extent } from "@zalgo/carriers/files";
import { DecodeError } from "@zalgo/common";
import { asBuffer } from "../../io/lossless.ts";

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

function inflated(data: Uint8Array, room: number, offset: number): Buffer {
  try {
    // zlib is loaded lazily, because few scans need it and it would slow every startup.
    return process
      .getBuiltinModule("node:zlib")
      .inflateSync(data, { maxOutputLength: Math.max(1, room) });
  } catch (cause) {
    const reason =
      cause instanceof RangeError
        ? "Its text chunks expand to more than 64 MiB, which is the limit"
        : "A compressed text chunk is damaged";
    throw new DecodeError(
      { code: "unreadable-chunk", reason, remedy: "Strip its metadata, or exclude it." },
      offset,
    );
  }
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
  let room = MOST_BYTES;
  // A chunk is a length, a type, the data and a CRC. The first follows the signature.
  for (let start = 8, end; start + 12 <= png.length; start = end) {
    const frame = asBuffer(png.read(start, start + 8));
    end = start + 12 + frame.readUInt32BE(0);
    const type = frame.toString("latin1", 4);
    if (type === "IEND" || end > png.length) return;
    if (!TEXT_TYPES.includes(type)) continue;
    const chunk = { start, end };
    const data = Buffer.from(png.read(start + 8, Math.min(end - 4, start + MOST_BYTES)));
    const header = BEFORE_COMPRESSED[type]?.exec(data.toString("latin1"))?.[0];
    // tEXt and zTXt are specified as Latin-1, but hidden characters can only be stored as UTF-8.
    yield { text: data.toString("utf8", 0, header?.length), chunk, isCompressed: false };
    if (header === undefined) continue;
    const bytes = inflated(data.subarray(header.length), room, start);
    room -= bytes.length;
    yield { text: bytes.toString(), chunk, isCompressed: true };
  }
}
