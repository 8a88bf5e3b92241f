// Recognises archives, and says how much of one may be read. Only the CLI opens them.
import { viewOf } from "../bytes/buffers.ts";
import { latin1Of, searchable } from "../bytes/search.ts";
import { ZalgoError } from "../errors.ts";

/** Random access to the bytes of a file. */
interface ByteSource {
  readonly length: number;
  read(start: number, end: number): Uint8Array;
}

/** The limits for one archive or email, together with everything inside it. */
export const ARCHIVE_LIMITS = {
  expandedBytes: 2 ** 30,
  entries: 100_000,
  depth: 4,
  /** An entry is held in memory while it is scanned. */
  entryBytes: 2 ** 26,
  /** An email is held in memory, and so is a ZIP that is not a file on disk. */
  wholeBytes: 2 ** 28,
};

/** Creates the error for an archive or an entry that exceeds a limit. */
export function pastLimit(reason: string): ZalgoError {
  const remedy = "If you trust it, unpack it and scan the folder.";
  return new ZalgoError({ code: "archive-limit", reason: `${reason}, which is the limit`, remedy });
}

/** Throws if `length` bytes are more than `limit`. */
export function checkSize(length: number, limit: number): void {
  if (length > limit) throw tooLarge(limit);
}

/** Creates the error for a file or an entry of more than `limit` bytes. */
export function tooLarge(limit: number): ZalgoError {
  return pastLimit(`It is larger than ${limit / 2 ** 20} MiB`);
}

/** Throws if an archive or an email may not have `count` entries. */
export function checkEntries(count: number): void {
  if (count > ARCHIVE_LIMITS.entries) throw pastLimit("It has more than 100,000 entries");
}

/** The size of a tar header, which is also the number of bytes that {@link kindByStart} needs. */
export const TAR_BLOCK = 512;

/* eslint-disable no-control-regex */
const MAGIC = {
  zip: /^PK(?:\x03\x04|\x05\x06|\x07\x08PK)/,
  gzip: /^\x1f\x8b\x08/,
  xz: /^\xfd7zXZ\0/,
  bzip2: /^BZh[1-9]1AY&SY/,
  // pzstd starts with a skippable frame, whose length is a small number.
  zstd: /^(?:\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18[^]{3}\0)/,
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

/** Reads a number in a tar header. It is in octal, or in binary if its first bit is set. */
export function tarNumberAt(block: Uint8Array, offset: number, length = 12): number {
  const field = block.subarray(offset, offset + length);
  if (field[0]! < 0x80) return parseInt(/^[ \0]*([0-7]*)/.exec(latin1Of(field))![1]!, 8) || 0;
  return field.subarray(1).reduce((value, byte) => 256 * value + byte, field[0]! - 0x80);
}

const CHECKSUM = { offset: 148, length: 8 };

/** Returns whether `bytes` start with a tar header. The oldest format has only its checksum to show that. */
export function isTarHeader(bytes: Uint8Array): boolean {
  const { offset, length } = CHECKSUM;
  // Every header has zero bytes, and this rules out text at once.
  if (bytes.length < TAR_BLOCK || !searchable(bytes.subarray(0, TAR_BLOCK)).includes(0))
    return false;
  // The checksum counts its own field as spaces.
  let [sum, highBytes] = [0x20 * length, 0];
  for (let at = 0; at < TAR_BLOCK; at++) {
    if (at >= offset && at < offset + length) continue;
    sum += bytes[at]!;
    highBytes += bytes[at]! >> 7;
  }
  // Some old programs add the bytes as signed numbers. A block of zeros also gives no number.
  const stored = tarNumberAt(bytes, offset, length);
  return stored === sum || (stored > 0 && stored === sum - 256 * highBytes);
}

let kinds: (keyof typeof MAGIC)[] | undefined;

/** Returns the kind of archive that starts with `head`, or `undefined` if none does. */
export function kindByStart(head: Uint8Array, path = ""): ArchiveKind | undefined {
  const start = latin1Of(head.subarray(0, TAR_BLOCK));
  // Office saves a password-protected document in its old container format, but with the usual
  // extension.
  if (COMPOUND_FILE.test(start) && /\.(?:doc|xls|ppt)[xm]$/i.test(path)) return "encrypted";
  if (isTarHeader(head)) return "tar";
  const kind = (kinds ??= Object.keys(MAGIC) as (keyof typeof MAGIC)[]).find((each) =>
    MAGIC[each].test(start),
  );
  return kind ?? (USTAR.magic.test(start.slice(USTAR.offset)) ? "tar" : undefined);
}

const ZIP_END = { signature: "PK\x05\x06", length: 22, indexSizeAt: 12, longestComment: 0xffff };
const ZIP64_LOCATOR = { signature: "PK\x06\x07", length: 20 };
const ZIP_INDEX = "PK\x01\x02";

/** Returns whether `file` ends in a ZIP, as an executable JAR or a browser extension does. */
function endsInZip(file: ByteSource): boolean {
  const tailStart = Math.max(0, file.length - ZIP_END.length - ZIP_END.longestComment);
  const has = (signature: string, offset: number): boolean =>
    offset >= 0 && latin1Of(file.read(offset, offset + 4)) === signature;
  const tail = searchable(file.read(tailStart, file.length));
  const ends: [offset: number, indexSize: number][] = [];
  // The signature's last byte is rare, whereas text is full of its first.
  for (
    let at = 2;
    (at = tail.indexOf(0x06, at + 1)) >= 0 && at + ZIP_END.length - 3 <= tail.length;
  ) {
    if (tail[at - 1] === 0x05 && latin1Of(tail.subarray(at - 3, at + 1)) === ZIP_END.signature)
      ends.push([tailStart + at - 3, viewOf(tail).getUint32(at - 3 + ZIP_END.indexSizeAt, true)]);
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

const BINARY =
  // eslint-disable-next-line no-control-regex
  /^(?:\x7fELF[\x01\x02]|MZ\x90\0|\xcf\xfa\xed\xfe|\xca\xfe\xba\xbe|\0asm|PK\x03\x04|\x1f\x8b|\xfd7zXZ|\x28\xb5\x2f\xfd|\0\x01\0\0|(?:OTTO|ttcf|wOF[F2])\0|\xde\x12\x04\x95|!<arch>\n)/;

/** Returns whether `head` starts as a program, a font or a compressed file does. */
export function hasBinarySignature(head: Uint8Array): boolean {
  return BINARY.test(latin1Of(head.subarray(0, 8)));
}
