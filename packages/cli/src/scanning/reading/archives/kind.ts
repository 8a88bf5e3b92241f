// Recognises archives by their first bytes. Every scan loads this file, but the archive readers are
// loaded only when needed.
import type { ByteSource } from "@zalgo/carriers/files";
import { ZalgoError } from "@zalgo/common";
import { asBuffer } from "../../../io/lossless.ts";

/** The number of bytes that {@link archiveKind} needs. */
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
/** A tar file has its magic number after the name and attributes of its first entry. */
const TAR = { offset: 257, magic: /^ustar(?: {2})?\0/ };
const COMPOUND_FILE = /^\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1/;
/* eslint-enable no-control-regex */

/** The kinds of archive that are recognised. Only `zip`, `gzip` and `tar` can be opened. */
export type ArchiveKind = keyof typeof MAGIC | "tar" | "encrypted";

const KINDS = Object.keys(MAGIC) as (keyof typeof MAGIC)[];

/** Returns the kind of archive that starts with `head`, or `undefined` if it is not an archive. */
export function archiveKind(head: Uint8Array, path = ""): ArchiveKind | undefined {
  const start = asBuffer(head).toString("latin1", 0, MAGIC_LENGTH);
  // Office saves a password-protected document in its old container format, but with the usual
  // extension.
  if (COMPOUND_FILE.test(start) && /\.(?:doc|xls|ppt)[xm]$/i.test(path)) return "encrypted";
  const kind = KINDS.find((each) => MAGIC[each].test(start));
  if (kind === "zip" || kind === "gzip") return kind;
  return TAR.magic.test(start.slice(TAR.offset)) ? "tar" : kind;
}

/** Returns whether `file`, whose name is `path`, is an archive of any kind. */
export function isArchive(file: ByteSource, path?: string): boolean {
  return archiveKind(file.read(0, MAGIC_LENGTH), path) !== undefined;
}

/** Creates the error that `clean` reports for an archive. */
export function archiveRefusal(): ZalgoError {
  return new ZalgoError({
    code: "uncleanable",
    reason:
      "It is an archive, and changing a file in it would break its checksums and any signature",
    remedy: "Unpack it, clean the files, and pack it again.",
  });
}
