// A small archive can expand to almost any size, so the work on each one is limited.
import { inMemory, type ByteSource } from "@zalgo/carriers/files";
import { ZalgoError } from "@zalgo/common";
import { peek, type Chunks } from "@zalgo/common/files/internal";
import {
  ARCHIVE_LIMITS as LIMITS,
  checkEntries,
  pastLimit,
  tooLarge,
} from "@zalgo/common/internal";

const MIB = 2 ** 20;

/** Creates the error for an encrypted archive or entry. */
export function encrypted(): ZalgoError {
  const remedy = "Decrypt it, and scan the result.";
  return new ZalgoError({ code: "archive-encrypted", reason: "It is encrypted", remedy });
}

/** Creates the error for an archive or an entry in a format that cannot be opened. */
export function unsupported(reason: string): ZalgoError {
  const remedy = "Unpack it and scan the result, or exclude it.";
  return new ZalgoError({ code: "archive-unsupported", reason, remedy });
}

/** Tracks how much of the limits one archive has used. */
export class Budget {
  #bytes = 0;
  #entries = 0;

  /** Whether a limit has been exceeded, so that nothing more may be read. */
  get isSpent(): boolean {
    return this.#bytes > LIMITS.expandedBytes || this.#entries > LIMITS.entries;
  }

  /** Counts one entry. */
  countEntry(): void {
    this.#entries++;
    this.checkRoomFor(0);
  }

  /** Throws if `count` more entries would exceed the limit. */
  checkRoomFor(count: number): void {
    checkEntries(this.#entries + count);
  }

  /** Passes decompressed chunks through, and counts their bytes. */
  async *metered(chunks: Chunks): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      if ((this.#bytes += chunk.length) > LIMITS.expandedBytes)
        throw pastLimit(`It expands to more than ${LIMITS.expandedBytes / MIB} MiB`);
      yield chunk;
    }
  }
}

/**
 * Reads all of `source` into memory. `size` is its length, if known. If it exceeds `limit` bytes,
 * this throws, or with `mayDiscard` returns `undefined`.
 */
export async function gathered(
  source: Chunks,
  size: number | undefined,
  limit: number,
  mayDiscard: boolean,
): Promise<ByteSource | undefined> {
  const { head, complete, chunks } = await peek(source, MIB);
  if (complete) return inMemory(head);
  // The system commits memory only for pages that are written, so the unused part is free.
  const bytes = Buffer.allocUnsafeSlow((size ?? limit) > limit ? 0 : (size ?? limit));
  let length = 0;
  // Data that is discarded is still read to its end, because its checksum is verified there.
  for await (const chunk of chunks) {
    if ((length += chunk.length) <= bytes.length) bytes.set(chunk, length - chunk.length);
    else if (!mayDiscard) throw tooLarge(limit);
  }
  return length <= bytes.length ? inMemory(bytes.subarray(0, length)) : undefined;
}
