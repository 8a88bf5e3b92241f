import { closeSync, fstatSync, openSync, readSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { inMemory, type ByteSource } from "@zalgo/carriers/internal";
import { draftIn, FileError, peek, writeDraft, type Chunks } from "@zalgo/common/files/internal";
import { Reusable } from "@zalgo/common/internal";
import { openPath } from "./input.ts";
import type { Streams } from "./streams.ts";

/** The least that is read at once, since parsers ask for a few bytes at a time. */
const PAGE = 1 << 16;

const MOST_IN_MEMORY = 1 << 22;

function reading<T>(path: string, call: () => T): T {
  try {
    return call();
  } catch (cause) {
    throw new FileError("read", path, cause);
  }
}

function sourceOf(fd: number, path: string): ByteSource {
  const { size } = fstatSync(fd);
  const buffer = new Reusable();
  let page = buffer.take(0);
  let pageStart = 0;
  return {
    length: size,
    read(start, wantedEnd) {
      const end = Math.min(size, wantedEnd);
      if (start < pageStart || end > pageStart + page.length) {
        // Aligned, so that reading backwards hits the page as often as reading forwards.
        pageStart = start - (start % PAGE);
        page = buffer.take(
          Math.max(0, Math.min(size, Math.max(end, pageStart + 2 * PAGE)) - pageStart),
        );
        const read = reading(path, () => readSync(fd, page, 0, page.length, pageStart));
        if (read < page.length) throw new FileError("read", path, { code: "EIO" });
      }
      return page.subarray(start - pageStart, end - pageStart);
    },
  };
}

/** A file or a pipe, to be read anywhere, and open for one turn of a loop. */
export async function* seekable(path: string, io: Streams): AsyncGenerator<ByteSource> {
  if (path === "-" || !reading(path, () => statSync(path)).isFile()) {
    yield* spooled(openPath(path, io).chunks);
    return;
  }
  yield* opened(path);
}

/** `source` as a file that can be read anywhere. A long one is put in a temporary file. */
export async function* spooled(source: Chunks): AsyncGenerator<ByteSource> {
  const { head, complete, chunks } = await peek(source, MOST_IN_MEMORY);
  if (complete) {
    yield inMemory(head);
    return;
  }
  for (const draft of draftIn(tmpdir())) {
    await writeDraft(draft, chunks);
    yield* opened(draft);
  }
}

function* opened(path: string): Generator<ByteSource> {
  const fd = reading(path, () => openSync(path, "r"));
  try {
    yield sourceOf(fd, path);
  } finally {
    closeSync(fd);
  }
}
