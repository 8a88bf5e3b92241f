import { blocks, type ByteSource } from "@zalgo/carriers/files";
import type { Chunks } from "@zalgo/common/files/internal";
import { copyBytes } from "@zalgo/common/internal";

/** One entry of an archive. Its content can be read until the next part is requested. */
export interface Part {
  readonly name: string;
  /** A second name that the archive stores for it, or the target of a link. */
  readonly otherName?: string | undefined;
  readonly size: number | undefined;
  /** The content, or what the entry is if it has none. */
  readonly content: Chunks | "folder" | "link";
}

/** The name under which data after the end of an archive is scanned. */
export const TRAILING = "(trailing data)";

/** Yields a range of `file` as copies, because zlib may hold a chunk while the file is read again. */
export function* chunksOf(file: ByteSource, start?: number, end?: number): Generator<Uint8Array> {
  for (const block of blocks(file, start, end)) yield copyBytes(block);
}
