import {
  closeSync,
  constants,
  lstatSync,
  openSync,
  readFileSync,
  readSync,
  statSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { inMemory, type ByteSource } from "@zalgo/carriers/files";
import { draftIn, FileError, peek, writeDraft, type Chunks } from "@zalgo/common/files/internal";
import { Reusable } from "@zalgo/common/internal";
import { openPath } from "./input.ts";
import { systemPath } from "./lossless.ts";
import type { Streams } from "./streams.ts";

/** The smallest read. Parsers ask for a few bytes at a time, so reads are cached. */
const PAGE = 1 << 17;

const MOST_IN_MEMORY = 1 << 22;

/** A file that is closed when the loop iteration that received it ends, or earlier by `close`. */
export interface OpenFile extends ByteSource {
  close?(): void;
}

/** The buffers of closed files, which are reused to avoid one allocation per file. */
const spareBuffers: Reusable[] = [];

function reading<T>(path: string, call: (path: string | Buffer) => T): T {
  try {
    return call(systemPath(path));
  } catch (cause) {
    throw new FileError("read", path, cause);
  }
}

function* opened(path: string, size: number): Generator<OpenFile> {
  // A small size cannot be trusted: files in /proc report 0 bytes, and those in /sys one page.
  if (size <= PAGE) {
    yield inMemory(reading(path, (name) => readFileSync(name)));
    return;
  }
  const fd = reading(path, (name) => openSync(name, "r"));
  const buffer = spareBuffers.pop() ?? new Reusable();
  let page = buffer.take(0);
  let pageStart = 0;
  let isOpen = true;
  function close(): void {
    if (isOpen) closeSync(fd);
    isOpen = false;
  }
  function read(start: number, wantedEnd: number): Uint8Array {
    const end = Math.min(size, wantedEnd);
    if (start >= end) return page.subarray(0, 0);
    if (start < pageStart || end > pageStart + page.length) {
      // The page is aligned, so that reading backwards hits the cache as often as reading forwards.
      pageStart = start - (start % PAGE);
      page = buffer.take(Math.min(size, Math.max(end, pageStart + 2 * PAGE)) - pageStart);
      const count = reading(path, () => readSync(fd, page, 0, page.length, pageStart));
      if (count < page.length) throw new FileError("read", path, { code: "EIO" });
    }
    return page.subarray(start - pageStart, end - pageStart);
  }
  try {
    yield { length: size, read, close };
  } finally {
    close();
    spareBuffers.push(buffer);
  }
}

/**
 * Opens `path` for one iteration of a `for...of` loop, without following a link. If it is not a
 * regular file, returns why not.
 */
export function openedIfFile(path: string): Iterable<OpenFile> | "absent" | "link" {
  const stats = reading(path, (name) => lstatSync(name, { throwIfNoEntry: false }));
  // git may track a file that is now a folder.
  if (!stats || stats.isDirectory()) return "absent";
  return stats.isFile() ? opened(path, stats.size) : "link";
}

/** Returns the `length` bytes of `source` from `start` on, without reading them. */
export function rangeOf(source: ByteSource, start: number, length: number): ByteSource {
  const within = (offset: number): number => start + Math.min(offset, length);
  return { length, read: (from, end) => source.read(within(from), within(end)) };
}

let smallFile: Uint8Array | undefined;

/**
 * Reads a small file without a `stat` call, which would take as long as the read. The result is
 * valid until the next call.
 */
export function wholeIfSmall(path: string): ByteSource | undefined {
  const buffer = (smallFile ??= Buffer.allocUnsafeSlow(2 * PAGE));
  let fd: number | undefined;
  try {
    fd = openSync(
      systemPath(path),
      constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK,
    );
    let length = 0;
    // A read may return less than the whole file, so only an empty read marks the end.
    for (let count = 1; count > 0 && length < buffer.length; length += count)
      count = readSync(fd, buffer, length, buffer.length - length, null);
    return length < buffer.length ? inMemory(buffer.subarray(0, length)) : undefined;
  } catch {
    // The caller falls back to the normal path, which reports the error.
    return undefined;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

/** Returns the chunks of `path` if it is a pipe or a device, which can be read only once. */
export function chunksIfPipe(path: string, io: Streams): Chunks | undefined {
  const isFile = path !== "-" && reading(path, (name) => statSync(name)).isFile();
  return isFile ? undefined : openPath(path, io).chunks;
}

/**
 * Yields a file or a pipe once, as a random-access source that is closed after the loop iteration.
 */
export async function* seekable(path: string, io: Streams): AsyncGenerator<OpenFile> {
  const pipe = chunksIfPipe(path, io);
  yield* pipe ? spooled(pipe) : opened(path, reading(path, (name) => statSync(name)).size);
}

/** Yields `source` once, as a random-access source. A long one is written to a temporary file. */
export async function* spooled(source: Chunks): AsyncGenerator<ByteSource> {
  const { head, complete, chunks } = await peek(source, MOST_IN_MEMORY);
  if (complete) {
    yield inMemory(head);
    return;
  }
  for (const name of draftIn(tmpdir())) {
    const draft = String(name);
    await writeDraft(draft, chunks);
    yield* opened(draft, statSync(draft).size);
  }
}
