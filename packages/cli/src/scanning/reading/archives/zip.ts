// Reads a ZIP file, and checks that its index lists everything in it.
import type { ByteSource, Extent } from "@zalgo/carriers/files";
import type { Chunks } from "@zalgo/common/files/internal";
import { copyBytes, crc32 } from "@zalgo/common/internal";
import {
  Reader,
  WARNING_TRAILING_CENTRAL_DIRECTORY_DATA,
  ZipReader,
  type FileEntry,
} from "@zip.js/zip.js/lib/zip-core-custom.js";
import { asBuffer, losslessText } from "../../../io/lossless.ts";
import { rangeOf } from "../../../io/seekable.ts";
import { inflated } from "./inflate.ts";
import { archiveKind } from "./kind.ts";
import { encrypted, unsupported, type Budget } from "./limits.ts";
import { chunksOf, TRAILING, type Part } from "./part.ts";

const [STORED, DEFLATED] = [0, 8];
const METHODS: Partial<Record<number, string>> = {
  9: "Deflate64",
  12: "bzip2",
  14: "LZMA",
  93: "zstd",
  95: "xz",
  98: "PPMd",
};
const LOCAL_HEADER = "PK\x03\x04";
const UNLISTED = "it has entries that its index does not list";

/** An opened ZIP. */
export interface Zip {
  /** The number of bytes before the first entry, such as the script of an executable archive. */
  readonly start: number;
  readonly parts: Iterable<Part>;
}

function readerOf(file: ByteSource): Reader<ByteSource> {
  return Object.assign(new Reader(file), {
    size: file.length,
    readUint8Array: (start: number, length: number) =>
      Promise.resolve(copyBytes(file.read(start, start + length))),
  });
}

function hasLocalHeader(file: ByteSource, { start, end }: Extent): boolean {
  const step = 1 << 16;
  for (let at = start; at < end; at += step) {
    const bytes = file.read(at, Math.min(end, at + step + LOCAL_HEADER.length));
    if (asBuffer(bytes).includes(LOCAL_HEADER)) return true;
  }
  return false;
}

/** Throws if an entry hides between `extents`, where a program that streams the ZIP would find it. */
function checkGaps(file: ByteSource, extents: Extent[]): void {
  extents.sort((a, b) => a.start - b.start);
  for (let i = 1; i < extents.length; i++) {
    if (hasLocalHeader(file, { start: extents[i - 1]!.end, end: extents[i]!.start }))
      throw new Error(UNLISTED);
  }
}

/** Reads the index of a ZIP. */
export async function openZip(file: ByteSource, budget: Budget): Promise<Zip> {
  // Nothing is written to disk, so a name such as "../x" is harmless and is not rejected.
  const zip = new ZipReader(readerOf(file), {
    filenameValidation: "tolerant",
    extractAppendedData: true,
  });
  const entries: FileEntry[] = [];
  for await (const entry of zip.getEntriesGenerator())
    budget.checkRoomFor(entries.push(entry as FileEntry));
  const index = { start: zip.directoryOffset!, end: file.length };
  const start = entries.reduce((first, { offset }) => Math.min(first, offset), index.start);
  const extents: Extent[] = [index];

  async function* dataOf(entry: FileEntry): AsyncGenerator<Uint8Array> {
    const { compressionMethod: method, offset, compressedSize, uncompressedSize } = entry;
    const extent = { start: offset, end: file.length };
    extents.push(extent);
    if (entry.encrypted) throw encrypted();
    if (method !== STORED && method !== DEFLATED)
      throw unsupported(`It uses an unsupported compression method, ${METHODS[method] ?? method}`);
    // This reads and checks only the entry's header. Node's zlib is faster than the library's web
    // streams, and does not read ahead.
    await entry.getData(new WritableStream(), { checkOverlappingEntryOnly: true });
    const { dataOffset } = entry.localDirectory!;
    extent.end = dataOffset + compressedSize;
    const stored: Chunks = chunksOf(file, dataOffset, extent.end);
    let [crc, length] = [0, 0];
    for await (const chunk of budget.metered(
      method === STORED || compressedSize === 0 ? stored : inflated(stored),
    )) {
      if ((length += chunk.length) > uncompressedSize) break;
      crc = crc32(chunk, crc);
      yield chunk;
    }
    if (length !== uncompressedSize) throw new Error("its size is wrong");
    if (crc !== entry.crc32) throw new Error("its checksum is wrong");
  }

  function* parts(): Generator<Part> {
    for (const entry of entries)
      yield {
        name: losslessText(entry.rawFilename),
        size: entry.uncompressedSize,
        content: dataOf(entry),
      };
    const { appendedData: after, warnings = [] } = zip;
    if (after?.some((byte) => byte !== 0))
      yield { name: TRAILING, size: after.length, content: [after] };
    const isIndexLonger = warnings.some(
      ({ reason }) => reason === WARNING_TRAILING_CENTRAL_DIRECTORY_DATA,
    );
    if (isIndexLonger || archiveKind(rangeOf(file, 0, start))) throw new Error(UNLISTED);
    checkGaps(file, extents);
  }
  return { start, parts: parts() };
}
