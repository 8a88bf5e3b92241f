// Reads the entries of one ZIP, tar or gzip file as streams.
import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { blocks, type ByteSource } from "@zalgo/carriers/files";
import type { ZalgoError } from "@zalgo/common";
import type { Chunks } from "@zalgo/common/files/internal";
import { copyBytes, crc32 } from "@zalgo/common/internal";
import { losslessText } from "../../../io/lossless.ts";
import { encrypted, type Budget } from "./limits.ts";

/** One entry of an archive. Its content can be read until the next entry is requested. */
export interface Entry {
  readonly name: string;
  readonly size: number | undefined;
  /** The content, or the error that prevents reading it. */
  readonly content: Chunks | ZalgoError;
}

/**
 * Yields a range of `file` as copies, because a stream keeps a chunk after it has requested the
 * next.
 */
export function* chunksOf(file: ByteSource, start?: number, end?: number): Generator<Uint8Array> {
  for (const block of blocks(file, start, end)) yield copyBytes(block);
}

/** Pipes `chunks` into `stream`. An error on either side reaches the consumer of `stream`. */
function feed(chunks: Chunks, stream: NodeJS.WritableStream): void {
  pipeline(Readable.from(chunks, { objectMode: false }), stream, () => undefined);
}

/** Decompresses a gzip stream. */
export function gunzipped(chunks: Chunks, budget: Budget): Chunks {
  const gunzip = createGunzip({ chunkSize: 1 << 16 });
  feed(chunks, gunzip);
  return budget.metered(gunzip);
}

/** Yields the entries of a tar file. */
export async function* tarEntries(chunks: Chunks): AsyncGenerator<Entry> {
  const tar = (await import("tar-stream")).extract();
  feed(chunks, tar);
  for await (const entry of tar) {
    const rest = (async function* () {
      yield* entry as AsyncIterable<Uint8Array>;
    })();
    // This iterator has no `return`, so that a consumer which stops early does not close the whole
    // archive.
    const content = { [Symbol.asyncIterator]: () => ({ next: () => rest.next() }) };
    yield { name: entry.header.name, size: entry.header.size, content };
    while (!(await rest.next()).done);
  }
}

/** Yields the entries of a ZIP file. */
export async function* zipEntries(file: ByteSource, budget: Budget): AsyncGenerator<Entry> {
  const yauzl = await import("yauzl");
  const reader = new (class extends yauzl.RandomAccessReader {
    override _readStreamForRange(start: number, end: number): Readable {
      return Readable.from(chunksOf(file, start, Math.min(end, file.length)), {
        objectMode: false,
      });
    }
  })();
  // Nothing is written to disk, so a name such as "../x" is harmless and is not rejected.
  const zip = await yauzl.fromRandomAccessReaderPromise(reader, file.length, {
    decodeStrings: false,
  });
  for await (const entry of zip.eachEntry()) {
    async function* content(): AsyncGenerator<Uint8Array> {
      let crc = 0;
      for await (const chunk of budget.metered(await zip.openReadStreamPromise(entry))) {
        crc = crc32(chunk, crc);
        yield chunk;
      }
      if (crc !== entry.crc32) throw new Error("its checksum is wrong");
    }
    yield {
      name: losslessText(entry.fileNameRaw),
      size: entry.uncompressedSize,
      content: entry.isEncrypted() ? encrypted() : content(),
    };
  }
}
