// Classifies the bytes after a PDF's %%EOF marker: a payload, harmless junk, or an incremental
// update.
import { tryUtf8 } from "@zalgo/common/internal";
import { base64After, startOfBase64 } from "./base64.ts";
import { latin1, occurrences, type ByteSource, type Extent } from "./source.ts";

/**
 * PDF viewers search this many bytes from the start for `%PDF`, and from the end for `startxref`.
 */
export const EDGE = 1024;

const LONGEST_WORD = 16;

function decodesToText(file: ByteSource, digits: Extent): boolean {
  return /^[ -~]+$/.test(tryUtf8(startOfBase64(file, digits)) ?? "");
}

/**
 * Returns whether `digits` are an ordinary word or number, such as "done", rather than Base64 text.
 */
export function isWord(file: ByteSource, digits: Extent): boolean {
  if (digits.end - digits.start > LONGEST_WORD) return false;
  const word = latin1(file, digits.start, digits.end);
  const isText = word.length % 4 === 0 && decodesToText(file, digits);
  return /^(?:[A-Z]?[a-z]*|[A-Z]*)\d*$/.test(word) && !isText;
}

/**
 * Returns whether the rest of the file is junk that viewers ignore: a Ctrl-Z, a comment or a few
 * words.
 */
export function isJunk(file: ByteSource, start: number): boolean {
  if (file.length - start > EDGE) return false;
  // PDF syntax here means that a linearised or updated file was truncated after an earlier %%EOF.
  const tail = latin1(file, start, file.length);
  if (/\d\s+\d+\s+obj|^\s*xref|^\s*[1-9]\d*(?: +(?:\d+ *(?:ob?)?)?)?$/.test(tail)) return false;
  const digits = base64After(file, start);
  // A short token followed by more text, as in "HTTP/1.1 200", is not a truncated payload.
  const isToken = digits.end - digits.start <= LONGEST_WORD && digits.end < file.length;
  return isWord(file, digits) || (isToken && !decodesToText(file, digits));
}

/** Returns the range of each outermost `stream` ... `endstream` pair. */
export function streamsOf(file: ByteSource): Extent[] {
  const opened: number[] = [];
  const streams: Extent[] = [];
  for (const at of occurrences(file, "stream")) {
    const around = latin1(file, at - 32, at + "stream".length + 1);
    if (/>>\s*stream\s$/.test(around)) opened.push(at);
    const start = /endstream[^]$/.test(around) ? opened.pop() : undefined;
    if (start === undefined) continue;
    while ((streams.at(-1)?.start ?? -1) > start) streams.pop();
    streams.push({ start, end: at });
  }
  return streams;
}

/** Returns the payload between the `%%EOF` that ends at `from` and a later incremental update. */
export function buriedPayload(file: ByteSource, from: number): Extent | undefined {
  const digits = base64After(file, from);
  const next = latin1(file, digits.end, digits.end + 16);
  let { end } = digits;
  if (/^ \d+ obj/.test(next)) {
    // The update's first object number may directly follow the Base64, and is not part of it.
    end = digits.start + 4 * Math.floor((end - digits.start - 1) / 4);
    if (!/^\d+$/.test(latin1(file, end, digits.end))) return undefined;
  }
  const payload = { start: digits.start, end };
  return end > digits.start && (end - digits.start) % 4 === 0 && !isWord(file, payload)
    ? payload
    : undefined;
}
