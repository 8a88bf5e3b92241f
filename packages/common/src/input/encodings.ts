import { copyBytes, EMPTY } from "../bytes/buffers.ts";
import { chain, holdingBack, runCoder, sniffing, type Coder } from "../bytes/coder.ts";
import { DecodeError } from "../errors.ts";
import { isHighSurrogate } from "../text/characters.ts";
import { textMemory } from "../text/text-memory.ts";
import { fromUtf8, toBytes, utf8CodePointAt } from "../text/utf8.ts";

/** A file's encoding and type are judged by this many bytes at its start, as in git. */
export const SNIFFED_BYTES = 8000;

/** The character encoding of a text file. */
export interface Encoding {
  readonly name: "utf-8" | "utf-16le" | "utf-16be";
  /** The length of the file's byte order mark, or 0 if it has none. */
  readonly bomLength: number;
}

/** The number of bytes that {@link sniffEncoding} needs. */
const SNIFF_LENGTH = 4;

/** Detects a file's encoding from its byte order mark. The default is UTF-8. */
export function sniffEncoding(head: Uint8Array): Encoding {
  const [first, second, third, fourth] = head;
  const utf32 =
    (first === 0xff && second === 0xfe && third === 0 && fourth === 0) ||
    (first === 0 && second === 0 && third === 0xfe && fourth === 0xff);
  if (utf32) {
    const problem = { code: "unsupported-encoding", reason: "The text is saved as UTF-32" };
    throw new DecodeError({ ...problem, remedy: "Save it as UTF-8." }, 0);
  }
  if (first === 0xff && second === 0xfe) return { name: "utf-16le", bomLength: 2 };
  if (first === 0xfe && second === 0xff) return { name: "utf-16be", bomLength: 2 };
  return { name: "utf-8", bomLength: first === 0xef && second === 0xbb && third === 0xbf ? 3 : 0 };
}

/**
 * Returns whether a file starts with a UTF-8 byte order mark that may instead be a digit of a
 * payload. Both are U+FEFF, so that is possible if another invisible character follows it.
 */
export function bomMayBeDigit(head: Uint8Array): boolean {
  if (head[0] !== 0xef || head[1] !== 0xbb || head[2] !== 0xbf) return false;
  const next = utf8CodePointAt(head, 3);
  return next >= 0 && new RegExp("\\p{DI}", "u").test(String.fromCodePoint(next));
}

function swapPairs(bytes: Uint8Array): void {
  for (let at = 0; at + 1 < bytes.length; at += 2) {
    [bytes[at], bytes[at + 1]] = [bytes[at + 1]!, bytes[at]!];
  }
}

/** Encodes `text` in the given encoding, without a byte order mark. */
export function saveAs(text: string, { name }: Encoding): Uint8Array {
  if (name === "utf-8") return toBytes(text);
  const bytes = new Uint8Array(2 * text.length);
  textMemory(bytes.buffer).ucs2Write(text, 0);
  if (name === "utf-16be") swapPairs(bytes);
  return bytes;
}

function damagedUtf16(index: number): DecodeError {
  const reason = "The UTF-16 text is damaged or truncated";
  return new DecodeError({ code: "invalid-utf16", reason, remedy: "Save it again." }, index);
}

function fromUtf16({ name, bomLength }: Encoding): Coder {
  const highByte = name === "utf-16le" ? 1 : 0;
  const wholeCharacters = holdingBack((bytes) => {
    const even = bytes.length & ~1;
    return isHighSurrogate((bytes[even - 2 + highByte] ?? 0) << 8) ? even - 2 : even;
  });
  let position = bomLength;
  return chain(wholeCharacters, {
    write(chunk) {
      const bytes = copyBytes(chunk);
      if (name === "utf-16be") swapPairs(bytes);
      const text = textMemory(bytes.buffer).ucs2Slice(0, bytes.length & ~1);
      // A lone surrogate is either still in the text, or has become a U+FFFD that the input lacks.
      for (const { index } of text.matchAll(/[\ud800-\udfff\ufffd]/gu)) {
        if (bytes[2 * index + 1] !== 0xff) throw damagedUtf16(position + 2 * index);
      }
      if (bytes.length % 2 === 1) throw damagedUtf16(position + bytes.length - 1);
      position += bytes.length;
      return toBytes(text);
    },
    end: () => EMPTY,
  });
}

/**
 * Creates a coder that converts a text file to plain UTF-8: it drops a byte order mark and decodes
 * UTF-16.
 */
export function savedText(): Coder {
  return sniffing(SNIFF_LENGTH, (head) => {
    const encoding = sniffEncoding(head);
    let skip = encoding.bomLength;
    const withoutBom: Coder = {
      write(chunk) {
        const rest = chunk.subarray(skip);
        skip = 0;
        return rest;
      },
      end: () => EMPTY,
    };
    return encoding.name === "utf-8" ? withoutBom : chain(withoutBom, fromUtf16(encoding));
  });
}

/** Decodes a whole text file, as {@link savedText} does. */
export function readSavedText(bytes: Uint8Array): string {
  return fromUtf8(runCoder(savedText(), bytes));
}
