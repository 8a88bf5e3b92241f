// A small archive can expand to almost any size, so the work on each one is limited.
import { ZalgoError } from "@zalgo/common";
import { peek, type Chunks } from "@zalgo/common/files/internal";

const MIB = 2 ** 20;

/** The limits for one archive, together with all the archives inside it. */
export const LIMITS = {
  expandedBytes: 1024 * MIB,
  entries: 100_000,
  depth: 4,
  /** An entry is held in memory while it is scanned. */
  entryBytes: 64 * MIB,
  /** A ZIP has its index at the end, so one that is not a file on disk must be held in memory. */
  zipBytes: 256 * MIB,
};

/** Creates the error for an archive or an entry that exceeds a limit. */
export function pastLimit(reason: string): ZalgoError {
  const remedy = "If you trust it, unpack it and scan the folder.";
  return new ZalgoError({ code: "archive-limit", reason, remedy });
}

/** Creates the error for an encrypted archive or entry. */
export function encrypted(): ZalgoError {
  const remedy = "Decrypt it, and scan the result.";
  return new ZalgoError({ code: "archive-encrypted", reason: "It is encrypted", remedy });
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
    if (++this.#entries > LIMITS.entries)
      throw pastLimit(
        `It has more than ${LIMITS.entries.toLocaleString("en")} entries, which is the limit`,
      );
  }

  /** Passes decompressed chunks through, and counts their bytes. */
  async *metered(chunks: Chunks): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks) {
      if ((this.#bytes += chunk.length) > LIMITS.expandedBytes)
        throw pastLimit(
          `It expands to more than ${LIMITS.expandedBytes / MIB} MiB, which is the limit`,
        );
      yield chunk;
    }
  }
}

/**
 * Reads all of `source` into one array, and throws if it exceeds `limit` bytes. `size` is its
 * length, if known.
 */
export async function gathered(
  source: Chunks,
  size: number | undefined,
  limit: number,
): Promise<Uint8Array> {
  const tooLarge = (): ZalgoError =>
    pastLimit(`It is larger than ${limit / MIB} MiB, which is the limit`);
  if ((size ?? 0) > limit) throw tooLarge();
  const { head, complete, chunks } = await peek(source, MIB);
  if (complete) return head;
  // The system commits memory only for pages that are written, so the unused part is free.
  const bytes = Buffer.allocUnsafeSlow(size ?? limit);
  let length = 0;
  for await (const chunk of chunks) {
    if (length + chunk.length > bytes.length) throw tooLarge();
    bytes.set(chunk, length);
    length += chunk.length;
  }
  return bytes.subarray(0, length);
}
