// The one place where a command writes a file, so that none can replace a watermark's ledger.
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { writeSafely, type Chunks, type WriteOptions } from "@zalgo/common/files/internal";
import { latin1Of, printable } from "@zalgo/common/internal";
import { usageError } from "../errors.ts";

const FIRST_MEMBER = /^[\xbb-\xff]{0,3}\{"(?:version|key|recipients|documents)":/;
const MEMBERS = [/"key":"[\da-f]{32}/, /"recipients":\[/];
/** Each chunk is searched with this much of the one before, in case a match spans both. */
const OVERLAP = 64;

/**
 * Returns whether the file that `path` leads to is a ledger. It goes by the content, because a link
 * can give a ledger any name, and most commands are not told of one. A damaged ledger counts too.
 */
async function isLedger(path: string | Buffer): Promise<boolean> {
  let [text, missing] = ["", MEMBERS];
  try {
    if (!(await stat(path)).isFile()) return false;
    for await (const chunk of createReadStream(path)) {
      const isFirst = text === "";
      // Without its zeros, UTF-16 looks like ASCII.
      text = text.slice(-OVERLAP) + latin1Of(chunk as Buffer).replace(/[\0\t\n\r ]/g, "");
      if (isFirst && !FIRST_MEMBER.test(text)) return false;
      missing = missing.filter((member) => !member.test(text));
      if (missing.length === 0) return true;
    }
  } catch {
    // If the file is missing or the disk fails, writing it gives the better message.
  }
  return false;
}

/** Writes a file as `writeSafely` does, but refuses to replace a ledger, even with `force`. */
export async function save(
  path: string | Buffer,
  chunks: Chunks,
  options: WriteOptions,
): Promise<void> {
  if (await isLedger(path))
    throw usageError(
      `${printable(path)} is the ledger of a watermark, and without it no copy can be traced`,
      "No command writes over one. Choose another path, or leave this file out.",
    );
  await writeSafely(path, chunks, options);
}
