import { open, type FileReadResult } from "node:fs/promises";
import { concatBytes, copyBytes } from "../bytes/buffers.ts";
import type { Coder } from "../bytes/coder.ts";
import { checkLength } from "../guards.ts";
import { checkDescriptor, descriptorAt } from "./descriptors.ts";
import { attempt } from "./file-error.ts";

/** A sequence of byte chunks. Each chunk is valid only until the next one is requested. */
export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const CHUNK_SIZE = 1 << 19;

/** Reads a file in constant memory. The next chunk is read while the caller works on this one. */
export async function* readChunks(path: string): AsyncGenerator<Uint8Array> {
  const fd = descriptorAt(path);
  if (fd !== undefined) checkDescriptor("read", path, fd);
  const file = await attempt("read", path, open(path));
  const read = (buffer: Buffer): Promise<FileReadResult<Buffer>> =>
    attempt("read", path, file.read(buffer, 0, CHUNK_SIZE, null));
  let spare: Buffer = Buffer.allocUnsafeSlow(CHUNK_SIZE);
  let next = read(Buffer.allocUnsafeSlow(CHUNK_SIZE));
  try {
    for (
      let { buffer, bytesRead } = await next;
      bytesRead > 0;
      { buffer, bytesRead } = await next
    ) {
      next = read(spare);
      // The error is thrown when `next` is awaited. If the caller stops before that, it must not
      // become an unhandled rejection.
      next.catch(() => undefined);
      spare = buffer;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await file.close();
  }
}

/** Yields the output of `coder` for each chunk, and then its final output. */
export async function* convert(chunks: Chunks, coder: Coder): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) yield coder.write(chunk);
  yield coder.end();
}

/** Concatenates all chunks. Throws as soon as they exceed the maximum string length. */
export async function collect(chunks: Chunks): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    checkLength((length += chunk.length));
    parts.push(copyBytes(chunk));
  }
  return concatBytes(parts);
}

/** A stream whose first bytes have already been read. */
export interface Peeked {
  readonly head: Uint8Array;
  /** Whether `head` is the whole stream. */
  readonly complete: boolean;
  /** The whole stream, `head` included. */
  readonly chunks: Chunks;
}

/** Reads ahead by at least `length` bytes, or to the end of the stream. */
export async function peek(source: Chunks, length: number): Promise<Peeked> {
  const rest = (async function* () {
    yield* source;
  })();
  const parts: Uint8Array[] = [];
  let complete = false;
  for (let read = 0; read < length && !complete;) {
    const next = await rest.next();
    if (next.done) complete = true;
    else read += parts[parts.push(copyBytes(next.value)) - 1]!.length;
  }
  const head = concatBytes(parts);
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      yield head;
      yield* rest;
    } finally {
      await rest.return();
    }
  }
  return { head, complete, chunks: chunks() };
}
