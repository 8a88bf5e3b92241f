// A small archive can expand without end, so the work on one is limited.
import { ZalgoError } from "@zalgo/common";
import { peek, type Chunks } from "@zalgo/common/files/internal";

const MIB = 2 ** 20;

/** The limits for one archive, together with all the archives inside it. */
export const LIMITS = {
  expandedBytes: 1024 * MIB,
  entries: 100_000,
  depth: 4,
  /** An entry is scanned in memory. */
  entryBytes: 64 * MIB,
  /** A ZIP has its index at the end, so one that is not a file on disk is held in memory. */
  zipBytes: 256 * MIB,
};

/** The error for an archive or an entry that is past a limit. */
export function pastLimit(reason: string): ZalgoError {
  const remedy = "If you trust it, unpack it and scan the folder.";
  return new ZalgoError({ code: "archive-limit", reason, remedy });
}

/** The error for an archive or an entry that is encrypted. */
export function encrypted(): ZalgoError {
  const remedy = "Decrypt it, and scan the result.";
  return new ZalgoError({ code: "archive-encrypted", reason: "It is encrypted", remedy });
}

/** Counts what one archive has used of the limits. */
export class Budget {
  #bytes = 0;
  #entries = 0;

  /** Whether a limit has been passed, so that nothing more may be read. */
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

  /** Counts the bytes that come out of a decompressor. */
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

/** All of `source` in one array. `size` is its length, if that is known. It throws past `limit` bytes. */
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
  // The system gives memory only to the pages that are written, so this costs no more than the content.
  const bytes = Buffer.allocUnsafeSlow(size ?? limit);
  let length = 0;
  for await (const chunk of chunks) {
    if (length + chunk.length > bytes.length) throw tooLarge();
    bytes.set(chunk, length);
    length += chunk.length;
  }
  return bytes.subarray(0, length);
}
