// What a file's raw bytes show, without decoding them.
import { inMemory, type ByteSource, type Extent } from "@zalgo/carriers/files";
import {
  isAscii,
  isUtf8,
  latin1Of,
  searchable,
  toBytes,
  wholeUtf8Length,
} from "@zalgo/common/internal";
import { formats } from "@zalgo/formats";
import { hiddenCharacters } from "../layers/hidden-characters.ts";

/** Matches the leading UTF-8 bytes of every mark and invisible character, and of few other characters. */
export const SUSPECT_BYTES =
  /\xc2\xad|[\xcc\xcd\xd6-\xe1\xea\xf3]|\xd2[\x83-\x89]|\xe2(?:\x80[\x8b-\x8f\xaa-\xae]|\x81[\xa0-\xaf]|[\x83\xb3\xb5\xb7])|\xe3(?:\x80[\xaa-\xad]|\x82[\x99\x9a]|\x85\xa4)|\xef[\xac\xb8\xbb\xbe\xbf]|\xf0[\x90-\x9e]/;

/** Matches a few letters or a line break in UTF-16 or UTF-32. */
export const WIDE_TEXT = /(?:[\t-~]\0{1,3}){3}|\n\0|\0\n/;

/** GB18030 needs four bytes for every mark and invisible character. The older GBK has none of them. */
export const GB18030_CHARACTER = /[\x81-\xfe]\d[\x81-\xfe]\d/;

/** A payload in binary data needs this many digits in a row. */
const ROW_LENGTH = 8;

let digits: string[] | undefined;

/** Returns the characters that any format uses as digits, apart from visible ones. */
function allDigits(): string[] {
  return (digits ??= hiddenCharacters().filter((char) =>
    formats.some((format) => format.isDigit(char.codePointAt(0)!)),
  ));
}

/** Returns a pattern for the UTF-8 bytes of any one of `chars`. */
function utf8PatternOf(chars: readonly string[]): string {
  // Characters that differ only in their last byte share one character class.
  const lastBytes = new Map<string, string>();
  for (const bytes of chars.map((char) => latin1Of(toBytes(char))))
    lastBytes.set(bytes.slice(0, -1), (lastBytes.get(bytes.slice(0, -1)) ?? "") + bytes.slice(-1));
  return `(?:${Array.from(lastBytes, ([first, last]) => `${first}[${last}]`).join("|")})`;
}

let row: RegExp | undefined;

/** Returns a pattern for the UTF-8 bytes of a row of digits. */
export function rowPattern(): RegExp {
  if (row) return row;
  return (row = new RegExp(`${utf8PatternOf(allDigits())}{${ROW_LENGTH}}`));
}

let hiddenInUtf8: RegExp | undefined;

/** Returns a pattern for an invisible character amid UTF-8. UTF-16 all but never has those bytes. */
export function hiddenInUtf8Pattern(): RegExp {
  if (hiddenInUtf8) return hiddenInUtf8;
  const [hidden, ascii] = [
    utf8PatternOf(hiddenCharacters().filter((char) => char > "\u07ff")),
    "[\\t\\n\\r -~]{3}",
  ];
  return (hiddenInUtf8 = new RegExp(`${hidden}(?:${hidden}|${ascii})|${ascii}${hidden}`));
}

const BLOCK = 1 << 17;
/** Only this much is converted to a string at a time, so that ASCII between other text is skipped. */
const STEP = 1 << 13;
/** Neighbouring parts overlap by the longest match. */
export const OVERLAP = 4 * ROW_LENGTH;

/** Returns whether `pattern` occurs in the file's bytes. With `skipsAscii`, pure ASCII is not searched. */
export function hasBytes(file: ByteSource, pattern: RegExp, skipsAscii = false): boolean {
  for (let at = 0; at < file.length; at += STEP) {
    const part = file.read(at, at + STEP + OVERLAP);
    if (!(skipsAscii && isAscii(part)) && pattern.test(latin1Of(part))) return true;
  }
  return false;
}

let digitUnits: Uint8Array | undefined;

function tableOfDigitUnits(): Uint8Array {
  const table = new Uint8Array(0x10000);
  for (const unit of allDigits().join("").split("")) table[unit.charCodeAt(0)] = 1;
  return table;
}

/** Yields each row of digits in UTF-16 that starts at an even or an odd byte. A long one comes in parts. */
export function* rowsIn(
  file: ByteSource,
  name: "utf-16le" | "utf-16be",
  parity: number,
): Generator<Extent> {
  const table = (digitUnits ??= tableOfDigitUnits());
  const [high, rowBytes] = [Number(name === "utf-16le"), 2 * ROW_LENGTH];
  for (let offset = parity; offset < file.length; offset += BLOCK) {
    const block = file.read(offset, offset + BLOCK + OVERLAP);
    const isDigit = (at: number): boolean =>
      at >= 0 &&
      at + 1 < block.length &&
      table[(block[at + high]! << 8) | block[at + 1 - high]!] === 1;
    // Every row has one of these positions in it, so the bytes between them need no look.
    for (let at = 0; at < block.length; at += rowBytes) {
      if (!isDigit(at)) continue;
      let start = at;
      while (isDigit(start - 2)) start -= 2;
      while (isDigit(at)) at += 2;
      if (at - start >= rowBytes) yield { start: offset + start, end: offset + at };
    }
  }
}

/** What one pass over a file's bytes shows. */
export interface Survey {
  /** Whether it could have a mark or an invisible character in UTF-8. */
  readonly isSuspect: boolean;
  readonly isUtf8: boolean;
  /** Whether it has a byte that text in UTF-16 has: a zero, or the low byte of U+200B or U+200C. */
  readonly mayHaveUtf16: boolean;
}

/** Looks through the whole of a file. */
export function surveyOf(file: ByteSource): Survey {
  const survey = { isSuspect: false, isUtf8: true, mayHaveUtf16: false };
  for (let at = 0, length; at < file.length; at += Math.max(1, length)) {
    const block = searchable(file.read(at, at + BLOCK));
    length = block.length < BLOCK ? block.length : wholeUtf8Length(block);
    survey.mayHaveUtf16 ||= block.includes(0) || block.includes(0x0b) || block.includes(0x0c);
    if (isAscii(block)) continue;
    survey.isUtf8 &&= isUtf8(block.subarray(0, length));
    survey.isSuspect ||= hasBytes(inMemory(block), SUSPECT_BYTES, true);
  }
  return survey;
}
