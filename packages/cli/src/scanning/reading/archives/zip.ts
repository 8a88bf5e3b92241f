// Reads a ZIP file, and checks that its index lists everything in it.
import type { ByteSource, Extent } from "@zalgo/carriers/files";
import type { Chunks } from "@zalgo/common/files/internal";
import { archiveKind, copyBytes, crc32, losslessText } from "@zalgo/common/internal";
import {
  Reader,
  WARNING_TRAILING_CENTRAL_DIRECTORY_DATA,
  ZipReader,
  type FileEntry,
} from "@zip.js/zip.js/lib/zip-core-custom.js";
import { asBuffer } from "../../../io/lossless.ts";
import { rangeOf } from "../../../io/seekable.ts";
import { inflated } from "./inflate.ts";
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

/** The fixed part of a record in the index, and the two records that Zip64 adds after them. */
const INDEX_RECORD_LENGTH = 46;
const ZIP64_END = {
  signature: "PK\x06\x06",
  length: 56,
  countAt: 32,
  indexSizeAt: 40,
  indexAt: 48,
};
const ZIP64_LOCATOR_LENGTH = 20;
const END = { signature: "PK\x05\x06", length: 22, indexAt: 16 };

/**
 * Returns whether only Zip64's records follow the index at `start`, and describe that same index.
 * The library takes them for surplus data if no number in the file needs 64 bits.
 */
function endsWithZip64(file: ByteSource, start: number, entries: readonly FileEntry[]): boolean {
  const size = entries.reduce(
    (sum, { rawFilename, rawExtraField, rawComment }) =>
      sum + INDEX_RECORD_LENGTH + rawFilename.length + rawExtraField.length + rawComment.length,
    0,
  );
  const endAt = ZIP64_END.length + ZIP64_LOCATOR_LENGTH;
  const rest = asBuffer(file.read(start + size, start + size + endAt + END.length));
  const numberAt = (offset: number): number => Number(rest.readBigUInt64LE(offset));
  return (
    rest.length === endAt + END.length &&
    rest.indexOf(ZIP64_END.signature) === 0 &&
    rest.indexOf(END.signature, endAt) === endAt &&
    numberAt(ZIP64_END.countAt) === entries.length &&
    numberAt(ZIP64_END.indexSizeAt) === size &&
    numberAt(ZIP64_END.indexAt) === rest.readUInt32LE(endAt + END.indexAt)
  );
}

/** This extra field has a version and a checksum, and then the name in UTF-8. */
const UNICODE_PATH = { id: 0x7075, nameOffset: 5 };

function unicodePathOf({ extraField }: FileEntry): string | undefined {
  const data = extraField?.get(UNICODE_PATH.id)?.data;
  return data && losslessText(data.subarray(UNICODE_PATH.nameOffset));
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
        // Most programs extract the file under the name in this field, if it has one.
        otherName: unicodePathOf(entry),
        size: entry.uncompressedSize,
        content: dataOf(entry),
      };
    const { appendedData: after, warnings = [] } = zip;
    if (after?.some((byte) => byte !== 0))
      yield { name: TRAILING, size: after.length, content: [after] };
    const isIndexLonger =
      warnings.some(({ reason }) => reason === WARNING_TRAILING_CENTRAL_DIRECTORY_DATA) &&
      !endsWithZip64(file, index.start, entries);
    if (isIndexLonger || archiveKind(rangeOf(file, 0, start))) throw new Error(UNLISTED);
    checkGaps(file, extents);
  }
  return { start, parts: parts() };
}
