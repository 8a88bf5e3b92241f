import { codePointBefore, toStream, widthOf, type ByteStream } from "@zalgo/common/internal";
import { range } from "../engine/alphabet.ts";
import { definePlain } from "../engine/plain.ts";
import { choosesGlyph, followsTextEmoji, isSelector } from "../engine/scripts.ts";
import type { CoverOptions, Format } from "../format.ts";

function coversPart(text: string, at: number): number {
  if (at === 0 || isSelector(codePointBefore(text, at))) return 0;
  if (text[at] === "\ufe0f" && followsTextEmoji(text, at)) return 1;
  const width = widthOf(text.codePointAt(at)!);
  return !isSelector(text.codePointAt(at + width) ?? -1) && choosesGlyph(text, at) ? width : 0;
}

const selectors = definePlain({
  name: "selectors",
  origin: "Paul Butler",
  carries: "bytes",
  bytesPerByte: [4, 4],
  notation: {
    digits: [...range(0xfe00, 0xfe0f), ...range(0xe0100, 0xe01ef)],
    unit: "byte",
    width: 1,
  },
  shortest: 1,
  coversPart,
});

/** `selectors` in the shape that all formats share. */
export const format: Format<CoverOptions> = selectors;

/** Writes each byte as a variation selector. */
export function encode(data: string | Uint8Array, options?: CoverOptions): string {
  return format.encode(data, options);
}

/** Reads the bytes in `text`. A selector that chooses a glyph is not one. */
export function decode(text: string): Uint8Array {
  return format.decode(text);
}

/** {@link encode} as a stream, from bytes to UTF-8. */
export function encodeStream(options?: CoverOptions): ByteStream {
  return toStream(selectors.encoder(options));
}

/** {@link decode} as a stream, from UTF-8 to bytes. */
export function decodeStream(): ByteStream {
  return toStream(selectors.decoder());
}
