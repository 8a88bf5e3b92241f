// The check `bom`. A byte order mark breaks a shebang line, and many parsers of JSON.
import { latin1Of } from "@zalgo/common/internal";
import type { Content, FileFinding } from "./content.ts";

const BOM = "\xef\xbb\xbf";

/** Returns whether the options ask for the byte order mark that a file in UTF-8 starts with. */
export function hasUnwantedBom({ file, options, views }: Content): boolean {
  if (!options.also?.includes("bom") || options.allow?.includes(0xfeff)) return false;
  const [view] = views.all;
  return view?.name === "utf-8" && view.readsAsText && latin1Of(file.read(0, BOM.length)) === BOM;
}

/** Yields the finding for that mark. It is empty, because positions count from after the mark. */
export function* findingsOfBom(content: Content): Generator<FileFinding> {
  if (!hasUnwantedBom(content)) return;
  const place = { start: 0, end: 0, line: 1, column: 1, endLine: 1, endColumn: 1 };
  yield { kind: "stray", ...place, excerpt: "\ufeff", preview: "U+FEFF (byte order mark)" };
}

function afterBoms(bytes: Uint8Array): Uint8Array {
  let at = 0;
  while (latin1Of(bytes.subarray(at, at + BOM.length)) === BOM) at += BOM.length;
  return bytes.subarray(at);
}

/** Yields the blocks of a file without the byte order marks at its start. */
export function* withoutBom(blocks: Iterable<Uint8Array>): Generator<Uint8Array> {
  let isStart = true;
  for (const block of blocks) {
    const rest: Uint8Array = isStart ? afterBoms(block) : block;
    isStart &&= rest.length === 0;
    yield rest;
  }
}
