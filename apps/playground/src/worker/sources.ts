// Reads what the user has typed or opened.
import { ZalgoError } from "@zalgo/common";
import { readSavedText, toBytes } from "@zalgo/common/internal";
import { MOST_BYTES, type Source } from "../shared/model.ts";

function checkSize(size: number, limit = MOST_BYTES): void {
  if (size <= limit) return;
  throw new ZalgoError({
    code: "too-long",
    reason: `The page takes at most ${limit / 2 ** 20} MiB`,
    remedy: "",
  });
}

/** Returns a file's exact bytes, or a text's UTF-8. */
export async function bytesOf(source: Source, limit?: number): Promise<Uint8Array> {
  checkSize(typeof source === "string" ? source.length : source.size, limit);
  return typeof source === "string" ? toBytes(source) : new Uint8Array(await source.arrayBuffer());
}

/** Returns a text unchanged, or decodes a file as UTF-8 or UTF-16. */
export async function textOf(source: Source): Promise<string> {
  if (typeof source !== "string") return readSavedText(await bytesOf(source));
  checkSize(source.length);
  return source;
}
