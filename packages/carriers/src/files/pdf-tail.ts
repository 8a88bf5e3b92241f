// What may follow a PDF's %%EOF: nothing, a payload, a little junk, or an update.
import { tryUtf8 } from "@zalgo/common/internal";
import { latin1, occurrences, skipping, type ByteSource, type Extent } from "./source.ts";

/** Readers look for `%PDF` within this many bytes of the start, and for `startxref` of the end. */
export const EDGE = 1024;

const WHITE_SPACE = /^[\0\t\n\f\r ]*/;
const BASE64 = /^[A-Za-z\d+/]*/;

/** The offset after the white space at `start`. */
export function skipSpace(file: ByteSource, start: number): number {
  return skipping(file, start, WHITE_SPACE);
}

/** The Base64 digits after the white space at `from`, with their padding. */
export function base64After(file: ByteSource, from: number): Extent {
  const start = skipSpace(file, from);
  const end = skipping(file, start, BASE64);
  return { start, end: end + /^={0,2}/.exec(latin1(file, end, end + 2))![0].length };
}

/** What the first whole groups of some Base64 stand for. */
export function startOfBase64(file: ByteSource, { start, end }: Extent): Uint8Array {
  const [digits = ""] =
    /^(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2,3})?/.exec(
      latin1(file, start, Math.min(end, start + EDGE)),
    ) ?? [];
  return Uint8Array.from(atob(digits), (char) => char.charCodeAt(0));
}

const LONGEST_WORD = 16;

function spellsText(file: ByteSource, digits: Extent): boolean {
  return /^[ -~]+$/.test(tryUtf8(startOfBase64(file, digits)) ?? "");
}

/** Whether `digits` are a word or a number, such as "done", and stand for no text. */
export function isWord(file: ByteSource, digits: Extent): boolean {
  if (digits.end - digits.start > LONGEST_WORD) return false;
  const spelled = latin1(file, digits.start, digits.end);
  const isText = spelled.length % 4 === 0 && spellsText(file, digits);
  return /^(?:[A-Z]?[a-z]*|[A-Z]*)\d*$/.test(spelled) && !isText;
}

/** Whether all from `start` on is junk that readers pass over: a Ctrl-Z, a comment or a few words. */
export function isJunk(file: ByteSource, start: number): boolean {
  if (file.length - start > EDGE) return false;
  // Cutting a file that was linearised or updated leaves an earlier %%EOF as its last.
  const tail = latin1(file, start, file.length);
  if (/\d\s+\d+\s+obj|^\s*xref|^\s*[1-9]\d*(?: +(?:\d+ *(?:ob?)?)?)?$/.test(tail)) return false;
  const digits = base64After(file, start);
  // A short token with more after it, as in "HTTP/1.1 200", is not a payload that was cut short.
  const isToken = digits.end - digits.start <= LONGEST_WORD && digits.end < file.length;
  return isWord(file, digits) || (isToken && !spellsText(file, digits));
}

/** The ranges between each `stream` keyword and its `endstream`, without those nested in another. */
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

/** The payload after the `%%EOF` that ends at `from`, which an update has since followed. */
export function buriedPayload(file: ByteSource, from: number): Extent | undefined {
  const digits = base64After(file, from);
  const next = latin1(file, digits.end, digits.end + 16);
  let { end } = digits;
  if (/^ \d+ obj/.test(next)) {
    // The update's first number may touch the payload.
    end = digits.start + 4 * Math.floor((end - digits.start - 1) / 4);
    if (!/^\d+$/.test(latin1(file, end, digits.end))) return undefined;
  }
  const payload = { start: digits.start, end };
  return end > digits.start && (end - digits.start) % 4 === 0 && !isWord(file, payload)
    ? payload
    : undefined;
}
