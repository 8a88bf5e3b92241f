// Reads the compressed text chunks of a PNG, which a scan of its raw bytes would miss.
import type { ByteSource, Extent } from "@zalgo/carriers/files";
import { DecodeError } from "@zalgo/common";
import { asBuffer } from "../../io/lossless.ts";

/** The limit on the total decompressed size of one image's text chunks. */
const MOST_BYTES = 64 * 2 ** 20;

// Both chunk types start with a keyword. iTXt then has a compression flag, a method, a language and
// a translated keyword.

const COMPRESSED: Partial<Record<string, RegExp>> = {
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

/** Yields the text of each compressed text chunk of a PNG, with the chunk's byte range. */
export function* compressedTexts(png: ByteSource): Generator<[text: string, chunk: Extent]> {
  let room = MOST_BYTES;
  // A chunk is a length, a type, the data and a CRC. The first follows the signature.
  for (let start = 8, end; start + 12 <= png.length; start = end) {
    const frame = asBuffer(png.read(start, start + 8));
    end = start + 12 + frame.readUInt32BE(0);
    const type = frame.toString("latin1", 4);
    if (type === "IEND" || end > png.length) return;
    const pattern = Object.hasOwn(COMPRESSED, type) && COMPRESSED[type];
    if (!pattern) continue;
    const data = asBuffer(png.read(start + 8, Math.min(end - 4, start + MOST_BYTES)));
    const header = pattern.exec(data.toString("latin1"))?.[0];
    if (header === undefined) continue;
    const bytes = inflated(data.subarray(header.length), room, start);
    room -= bytes.length;
    // zTXt is specified as Latin-1, but hidden characters can only be stored in it as UTF-8.
    yield [bytes.toString(), { start, end }];
  }
}
