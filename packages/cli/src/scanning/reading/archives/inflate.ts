// Decompresses with zlib, and keeps track of how much input it used. zlib silently ignores whatever
// follows the end of its data.
import { createGunzip, createInflateRaw, type Gunzip, type InflateRaw } from "node:zlib";
import type { Chunks } from "@zalgo/common/files/internal";
import { losslessText } from "@zalgo/common/internal";
import { ByteReader } from "./byte-reader.ts";

const OPTIONS = { chunkSize: 1 << 16 };

/** Yields the output of `engine`, and consumes only the input that it needs. */
async function* inflating(
  engine: Gunzip | InflateRaw,
  input: ByteReader,
): AsyncGenerator<Uint8Array> {
  async function feed(): Promise<void> {
    for (let chunk: Uint8Array; !engine.destroyed && (chunk = await input.peek()).length > 0;) {
      const before = engine.bytesWritten;
      await new Promise((resolve) => engine.write(chunk, resolve));
      if (input.consume(engine.bytesWritten - before).length < chunk.length) break;
    }
    engine.end();
  }
  const feeding = feed().catch((error: unknown) => void engine.destroy(error as Error));
  yield* engine;
  await feeding;
}

/** Decompresses every member of a gzip stream, also after padding. */
export async function* gunzipped(chunks: Chunks): AsyncGenerator<Uint8Array> {
  const input = new ByteReader(chunks);
  try {
    do yield* inflating(createGunzip(OPTIONS), input);
    while (await input.skipZeros());
  } finally {
    await input.close();
  }
}

/** Decompresses raw deflate data, which must use all of its input. */
export async function* inflated(chunks: Chunks): AsyncGenerator<Uint8Array> {
  const input = new ByteReader(chunks);
  yield* inflating(createInflateRaw(OPTIONS), input);
  if (await input.skipZeros()) throw new Error("other data follows the compressed data");
}

const GZIP = { flagsAt: 3, headerLength: 10, hasExtra: 4, hasName: 8 };

/** The bytes that hold a gzip file's stored name, even after the longest extra field. */
export const GZIP_HEAD = 1 << 17;

/** Returns the file name that is stored in a gzip file that starts with `head`. */
export function storedName(head: Uint8Array): string | undefined {
  const { flagsAt, headerLength: at, hasExtra, hasName } = GZIP;
  if (!(head[flagsAt]! & hasName)) return undefined;
  const name = head.subarray(
    head[flagsAt]! & hasExtra ? at + 2 + head[at]! + 256 * head[at + 1]! : at,
  );
  return losslessText(name.subarray(0, name.includes(0) ? name.indexOf(0) : undefined));
}
