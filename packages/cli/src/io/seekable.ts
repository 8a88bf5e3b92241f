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

/** The least that is read at once, since parsers ask for a few bytes at a time. */
const PAGE = 1 << 17;

const MOST_IN_MEMORY = 1 << 22;

/** A source that is closed at the end of its turn in a loop, or sooner by `close`. */
export interface OpenFile extends ByteSource {
  close?(): void;
}

/** The buffers of closed files, which save allocating one for each file. */
const spareBuffers: Reusable[] = [];

function reading<T>(path: string, call: (path: string | Buffer) => T): T {
  try {
    return call(systemPath(path));
  } catch (cause) {
    throw new FileError("read", path, cause);
  }
}

function* opened(path: string, size: number): Generator<OpenFile> {
  // A small size cannot be trusted: files in /proc claim 0 bytes, and those in /sys one page.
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
      // Aligned, so that reading backwards hits the page as often as reading forwards.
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

/** The file at `path`, for one turn of a loop. A link, a pipe or a file that is gone gets no turn. */
export function openedIfFile(path: string): Iterable<OpenFile> {
  return {
    [Symbol.iterator]() {
      const stats = reading(path, (name) => lstatSync(name, { throwIfNoEntry: false }));
      return stats?.isFile() ? opened(path, stats.size) : [].values();
    },
  };
}

let smallFile: Uint8Array | undefined;

/**
 * All of a small file, valid until the next call. It saves asking for the size, which takes as long
 * as reading.
 */
export function wholeIfSmall(path: string): ByteSource | undefined {
  const buffer = (smallFile ??= new Uint8Array(2 * PAGE));
  let fd: number | undefined;
  try {
    fd = openSync(
      systemPath(path),
      constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK,
    );
    let length = 0;
    // One read may return less than there is, so only an empty read marks the end.
    for (let count = 1; count > 0 && length < buffer.length; length += count)
      count = readSync(fd, buffer, length, buffer.length - length, null);
    return length < buffer.length ? inMemory(buffer.subarray(0, length)) : undefined;
  } catch {
    // The slower way will tell what is wrong.
    return undefined;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

/** The chunks of `path` if it is a pipe or the like, which can be read only once. */
export function chunksIfPipe(path: string, io: Streams): Chunks | undefined {
  const isFile = path !== "-" && reading(path, (name) => statSync(name)).isFile();
  return isFile ? undefined : openPath(path, io).chunks;
}

/** A file or a pipe, to be read anywhere, and open for one turn of a loop. */
export async function* seekable(path: string, io: Streams): AsyncGenerator<OpenFile> {
  const pipe = chunksIfPipe(path, io);
  yield* pipe ? spooled(pipe) : opened(path, reading(path, (name) => statSync(name)).size);
}

/** `source` as a file that can be read anywhere. A long one is put in a temporary file. */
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
