// A view is one way to read a file as text: as UTF-8, or as UTF-16 in either byte order.
import { isAscii, isUtf8, transcode } from "node:buffer";
import { blocks, type ByteSource } from "@zalgo/carriers/files";
import {
  bomMayBeDigit,
  sniffEncoding,
  wholeUtf8Length,
  type Encoding,
} from "@zalgo/common/internal";
import { asBuffer } from "../../io/lossless.ts";

/** An encoding in which a file is scanned. */
export interface View extends Encoding {
  /**
   * Whether the file looks like text in this encoding. If not, only payloads that are text are
   * reported.
   */
  readonly readsAsText: boolean;
}

/** A file's type is guessed from this many leading bytes, as in git. */
export const HEAD = 8000;
const UTF16 = ["utf-16le", "utf-16be"] as const;

/**
 * The signatures of programs, fonts, archives and similar files. One that also looks like text is
 * still scanned.
 */
const BINARY =
  // eslint-disable-next-line no-control-regex
  /^(?:\x7fELF[\x01\x02]|MZ\x90\0|\xcf\xfa\xed\xfe|\xca\xfe\xba\xbe|\0asm|PK\x03\x04|\x1f\x8b|\xfd7zXZ|\x28\xb5\x2f\xfd|\0\x01\0\0|(?:OTTO|ttcf|wOF[F2])\0|\xde\x12\x04\x95|!<arch>\n)/;

/**
 * For each encoding, matches the bytes of eight consecutive characters that the formats use as
 * digits.
 */
/* eslint-disable no-control-regex */
const ROWS: Record<Encoding["name"], RegExp> = {
  "utf-8":
    /(?:[\xcc\xcd][\x80-\xbf]|(?:\xe2[\x80\x81]|\xef[\xb8\xbb\xbe]|\xe3\x85|\xf3\xa0[\x80-\x87])[\x80-\xbf]){8}/,
  "utf-16le": /(?:[\x0b-\x0f\x2c\x60-\x64]\x20|\x40\xdb[^][\xdc\xdd]|[\0-\x0f\xff]\xfe){8}/,
  "utf-16be": /(?:\x20[\x0b-\x0f\x2c\x60-\x64]|\xdb\x40[\xdc\xdd][^]|\xfe[\0-\x0f\xff]){8}/,
};
const NOT_TEXT = /[\0-\x08\x0e-\x1a\x1c-\x1f\ufffd]/g;
/* eslint-enable no-control-regex */

/**
 * Matches the leading UTF-8 bytes of every mark and invisible character, and of few other
 * characters.
 */
export const SUSPECT_BYTES =
  /\xc2\xad|[\xcc\xcd\xd6-\xe1\xea\xf3]|\xd2[\x83-\x89]|\xe2(?:\x80[\x8b-\x8f\xaa-\xae]|\x81[\xa0-\xaf]|[\x83\xb3\xb5\xb7])|\xe3(?:\x80[\xaa-\xad]|\x82[\x99\x9a]|\x85\xa4)|\xef[\xac\xb8\xbb\xbe\xbf]|\xf0[\x90-\x9e]/;

/**
 * Returns whether `pattern` occurs in the file's bytes. With `skipsAscii`, blocks of pure ASCII are
 * not searched.
 */
function hasBytes(file: ByteSource, pattern: RegExp, skipsAscii: boolean): boolean {
  const [step, overlap] = [1 << 13, 32];
  for (let start = 0; start < file.length; start += 16 * step) {
    const block = file.read(start, start + 16 * step + overlap);
    if (skipsAscii && isAscii(block)) continue;
    for (let at = 0; at < block.length; at += step) {
      const part = block.subarray(at, at + step + overlap);
      if (!(skipsAscii && isAscii(part)) && pattern.test(asBuffer(part).toString("latin1")))
        return true;
    }
  }
  return false;
}

/**
 * Returns whether a file could contain a mark or an invisible character in UTF-8, without decoding
 * it.
 */
export function hasSuspectBytes(file: ByteSource): boolean {
  return hasBytes(file, SUSPECT_BYTES, true);
}

function readsAsText(head: Uint8Array, name: Encoding["name"]): boolean {
  const text = new TextDecoder(name).decode(head, { stream: true });
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  if (name === "utf-8") return count(NOT_TEXT) <= Math.min(text.length / 8, 8 + text.length / 50);
  // Most byte pairs are valid UTF-16, but real text also has some ASCII, and few unassigned
  // characters.
  const faults = count(NOT_TEXT) + count(/[\p{Co}\p{Cn}]/gu);
  const ascii = count(/[\n -~]/g);
  // A program's string table also has zero bytes, but equally often in the other half of a pair.
  const reversed = text.split("").filter((unit) => unit.charCodeAt(0) % 256 === 0).length;
  return (
    ascii >= Math.min(1 + text.length / 32, 8) &&
    ascii >= 3 * reversed &&
    faults <= Math.min(text.length / 16, 2 + text.length / 100)
  );
}

/** Returns whether a file that starts with `head` is a known binary type, which is not scanned. */
export function isKnownBinary(head: Uint8Array): boolean {
  return (
    BINARY.test(asBuffer(head).toString("latin1", 0, 8)) &&
    !readsAsText(head.subarray(0, HEAD), "utf-8")
  );
}

/** Returns whether a file that starts as UTF-8 text has a binary part, such as an appended archive. */
export function hasBinaryPart(file: ByteSource): boolean {
  for (let at = 0; at < file.length; at += HEAD) {
    // The last block is extended backwards, because a short one is judged more strictly.
    const block = asBuffer(file.read(Math.max(0, Math.min(at, file.length - HEAD)), at + HEAD));
    if (block.includes(0) && !readsAsText(block, "utf-8")) return true;
  }
  return false;
}

/** Returns the views of a file that are worth scanning, most likely first. */
export function viewsOf(file: ByteSource, isCarrier: boolean): View[] {
  const head = asBuffer(file.read(0, HEAD));
  const declared = sniffEncoding(head);
  const hasZero = head.includes(0);
  if (!hasZero && isUtf8(head.subarray(0, wholeUtf8Length(head))))
    return [{ ...declared, readsAsText: true }];

  if (isKnownBinary(head)) return [];
  const opening = head.toString("latin1", 0, 2);
  const views = (["utf-8", ...(isCarrier ? [] : UTF16)] as const).map((name): View => {
    // A BOM can be wrong, so the other encodings are tried too.
    const bomLength = name === "utf-8" || name === declared.name ? declared.bomLength : 0;
    const isTaken =
      name === declared.name &&
      !isCarrier &&
      (bomLength > 0 || !hasZero || opening.startsWith("#!"));
    return { name, bomLength, readsAsText: isTaken || readsAsText(head.subarray(bomLength), name) };
  });
  return views
    .filter((view) => view.readsAsText || hasBytes(file, ROWS[view.name], view.name === "utf-8"))
    .sort((a, b) => Number(b.name === declared.name) - Number(a.name === declared.name));
}

/** Returns the offset at which a view's text starts. A BOM is kept if it may be a digit. */
export function startOfText(file: ByteSource, { name, bomLength }: Encoding): number {
  return name === "utf-8" && bomMayBeDigit(file.read(0, 7)) ? 0 : bomLength;
}

function decodeUtf8(bytes: Uint8Array): string {
  if (isAscii(bytes)) return asBuffer(bytes).toString("latin1");
  // For non-ASCII text, `transcode` is several times faster than V8's own decoder.
  return isUtf8(bytes)
    ? transcode(bytes, "utf8", "utf16le").toString("utf16le")
    : asBuffer(bytes).toString();
}

/**
 * Yields a file's text in pieces. Invalid bytes become U+FFFD, so that they cannot stop the scan.
 */
export function* piecesOf(file: ByteSource, view: View): Generator<string> {
  const start = startOfText(file, view);
  if (view.name !== "utf-8") {
    const decoder = new TextDecoder(view.name, { ignoreBOM: true });
    for (const block of blocks(file, start)) yield decoder.decode(block, { stream: true });
    yield decoder.decode();
    return;
  }
  for (let at = start, length; at < file.length; at += length) {
    const block = file.read(at, at + (1 << 16));
    length = at + block.length === file.length ? block.length : wholeUtf8Length(block);
    yield decodeUtf8(block.subarray(0, length));
  }
}
