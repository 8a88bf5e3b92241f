// Recognises archives. Every scan loads this file, but the archive readers are loaded only when
// needed.
import type { ByteSource } from "@zalgo/carriers/files";
import { ZalgoError } from "@zalgo/common";
import { asBuffer } from "../../../io/lossless.ts";

/** The size of a tar header, which is also the number of bytes that {@link kindByStart} needs. */
export const TAR_BLOCK = 512;

/* eslint-disable no-control-regex */
const MAGIC = {
  zip: /^PK(?:\x03\x04|\x05\x06|\x07\x08PK)/,
  gzip: /^\x1f\x8b\x08/,
  xz: /^\xfd7zXZ\0/,
  bzip2: /^BZh[1-9]1AY&SY/,
  zstd: /^\x28\xb5\x2f\xfd/,
  "7z": /^7z\xbc\xaf\x27\x1c/,
  rar: /^Rar!\x1a\x07/,
  lz4: /^\x04\x22\x4d\x18/,
  lzip: /^LZIP\x01/,
  lzma: /^\x5d\0\0[^]{2}\xff{8}/,
  lzop: /^\x89LZO\0/,
  compress: /^\x1f\x9d[\x89-\x90]/,
  deb: /^!<arch>\ndebian-binary/,
  rpm: /^\xed\xab\xee\xdb/,
  cpio: /^0707(?:0[12][\dA-Fa-f]{104}|07[0-7]{70})[^\0]+\0/,
  cab: /^MSCF\0{4}/,
  xar: /^xar!\0/,
};
/** A modern tar file has this after the name and attributes of its first entry. */
const USTAR = { offset: 257, magic: /^ustar(?: {2})?\0/ };
const COMPOUND_FILE = /^\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1/;
/* eslint-enable no-control-regex */

/** The kinds of archive that are recognised. Only `zip`, `gzip` and `tar` can be opened. */
export type ArchiveKind = keyof typeof MAGIC | "tar" | "encrypted";

const KINDS = Object.keys(MAGIC) as (keyof typeof MAGIC)[];

/** Reads a number in a tar header. It is in octal, or in binary if its first bit is set. */
export function tarNumberAt(block: Uint8Array, offset: number, length = 12): number {
  const field = asBuffer(block).subarray(offset, offset + length);
  if (field[0]! < 0x80)
    return parseInt(/^[ \0]*([0-7]*)/.exec(field.toString("latin1"))![1]!, 8) || 0;
  return field.subarray(1).reduce((value, byte) => 256 * value + byte, field[0]! - 0x80);
}

const CHECKSUM = { offset: 148, length: 8 };

/** Returns whether `bytes` start with a tar header. The oldest format has only its checksum to show that. */
export function isTarHeader(bytes: Uint8Array): boolean {
  const { offset, length } = CHECKSUM;
  // Every header has zero bytes, and this rules out text at once.
  if (bytes.length < TAR_BLOCK || !asBuffer(bytes).subarray(0, TAR_BLOCK).includes(0)) return false;
  // The checksum counts its own field as spaces.
  let sum = 0x20 * length;
  for (let at = 0; at < TAR_BLOCK; at++)
    if (at < offset || at >= offset + length) sum += bytes[at]!;
  return sum === tarNumberAt(bytes, offset, length);
}

/** Returns the kind of archive that starts with `head`, or `undefined` if none does. */
export function kindByStart(head: Uint8Array, path = ""): ArchiveKind | undefined {
  const start = asBuffer(head).toString("latin1", 0, TAR_BLOCK);
  // Office saves a password-protected document in its old container format, but with the usual
  // extension.
  if (COMPOUND_FILE.test(start) && /\.(?:doc|xls|ppt)[xm]$/i.test(path)) return "encrypted";
  if (isTarHeader(head)) return "tar";
  const kind = KINDS.find((each) => MAGIC[each].test(start));
  return kind ?? (USTAR.magic.test(start.slice(USTAR.offset)) ? "tar" : undefined);
}

const ZIP_END = { signature: "PK\x05\x06", length: 22, indexSizeAt: 12, longestComment: 0xffff };
const ZIP64_LOCATOR = { signature: "PK\x06\x07", length: 20 };
const ZIP_INDEX = "PK\x01\x02";

/** Returns whether `file` ends in a ZIP, as an executable JAR or a browser extension does. */
function endsInZip(file: ByteSource): boolean {
  const tailStart = Math.max(0, file.length - ZIP_END.length - ZIP_END.longestComment);
  const has = (signature: string, offset: number): boolean =>
    offset >= 0 && asBuffer(file.read(offset, offset + 4)).toString("latin1") === signature;
  const tail = asBuffer(file.read(tailStart, file.length));
  const ends: [offset: number, indexSize: number][] = [];
  // The signature's last byte is rare, whereas text is full of its first.
  for (
    let at = 2;
    (at = tail.indexOf(0x06, at + 1)) >= 0 && at + ZIP_END.length - 3 <= tail.length;
  ) {
    if (tail.toString("latin1", at - 3, at + 1) === ZIP_END.signature)
      ends.push([tailStart + at - 3, tail.readUInt32LE(at - 3 + ZIP_END.indexSizeAt)]);
  }
  return ends.some(
    ([end, indexSize]) =>
      has(ZIP_INDEX, end - indexSize) || has(ZIP64_LOCATOR.signature, end - ZIP64_LOCATOR.length),
  );
}

/** Returns the kind of archive that `file` is, or `undefined` if it is not one. */
export function archiveKind(file: ByteSource, path?: string): ArchiveKind | undefined {
  return kindByStart(file.read(0, TAR_BLOCK), path) ?? (endsInZip(file) ? "zip" : undefined);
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
