// Telling an archive by its first bytes. Every scan loads this, and the readers only when they are needed.
import type { ByteSource } from "@zalgo/carriers/files";
import { ZalgoError } from "@zalgo/common";
import { asBuffer } from "../../io/lossless.ts";

/** How many bytes {@link archiveKind} needs. */
export const MAGIC_LENGTH = 512;

/* eslint-disable no-control-regex */
const MAGIC = {
  zip: /^PK(?:\x03\x04|\x05\x06|\x07\x08PK)/,
  gzip: /^\x1f\x8b\x08/,
  xz: /^\xfd7zXZ\0/,
  bzip2: /^BZh[1-9]1AY&SY/,
  zstd: /^\x28\xb5\x2f\xfd/,
  "7z": /^7z\xbc\xaf\x27\x1c/,
  rar: /^Rar!\x1a\x07/,
};
/** A tar has its magic number after the name and the attributes of its first entry. */
const TAR = { offset: 257, magic: /^ustar(?: {2})?\0/ };
const COMPOUND_FILE = /^\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1/;
/* eslint-enable no-control-regex */

/** The kinds of archive that are recognised. Only `zip`, `gzip` and `tar` can be opened. */
export type ArchiveKind = keyof typeof MAGIC | "tar" | "encrypted";

const KINDS = Object.keys(MAGIC) as (keyof typeof MAGIC)[];

/** The kind of the archive called `path` that begins with `head`, if it is one. */
export function archiveKind(head: Uint8Array, path = ""): ArchiveKind | undefined {
  const start = asBuffer(head).toString("latin1", 0, MAGIC_LENGTH);
  // Office saves a document that has a password in its older container, under the usual name.
  if (COMPOUND_FILE.test(start) && /\.(?:doc|xls|ppt)[xm]$/i.test(path)) return "encrypted";
  const kind = KINDS.find((each) => MAGIC[each].test(start));
  if (kind === "zip" || kind === "gzip") return kind;
  return TAR.magic.test(start.slice(TAR.offset)) ? "tar" : kind;
}

/** Whether `file`, which is called `path`, is an archive of any kind. */
export function isArchive(file: ByteSource, path?: string): boolean {
  return archiveKind(file.read(0, MAGIC_LENGTH), path) !== undefined;
}

/** The error of `clean` for an archive. */
export function archiveRefusal(): ZalgoError {
  return new ZalgoError({
    code: "uncleanable",
    reason:
      "It is an archive, and changing a file in it would break its checksums and any signature",
    remedy: "Unpack it, clean the files, and pack it again.",
  });
}
