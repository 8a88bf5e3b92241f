import { closeSync, fstatSync, openSync, readSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import type { ByteSource } from "@zalgo/carriers/internal";
import { FileError, withDraft, writeDraft } from "@zalgo/common/files/internal";
import { Reusable } from "@zalgo/common/internal";
import { openPath } from "./input.ts";
import type { Streams } from "./streams.ts";

/** The least that is read at once, since parsers ask for a few bytes at a time. */
const PAGE = 1 << 16;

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

/** Lets `work` read anywhere in a file. What comes through a pipe is first put in a temporary one. */
export async function withSeekable<T>(
  path: string,
  io: Streams,
  work: (file: ByteSource) => Promise<T> | T,
): Promise<T> {
  if (path === "-" || !reading(path, () => statSync(path)).isFile()) {
    return withDraft(tmpdir(), async (draft) => {
      await writeDraft(draft, openPath(path, io).chunks);
      return withSeekable(draft, io, work);
    });
  }
  const fd = reading(path, () => openSync(path, "r"));
  try {
    return await work(sourceOf(fd, path));
  } finally {
    closeSync(fd);
  }
}
