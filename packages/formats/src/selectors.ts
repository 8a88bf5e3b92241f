import { codePointBefore, toStream, type ByteStream } from "@zalgo/common/internal";
import { Alphabet, range } from "./engine/alphabet.ts";
import { bytesAfterCover } from "./engine/bytes-after-cover.ts";
import { defineFormat } from "./engine/define.ts";
import { DigitReader, Radix } from "./engine/radix.ts";
import type { Ledger, Reader, Sink, Source } from "./engine/reader.ts";
import { choosesGlyph, followsTextEmoji } from "./engine/writing.ts";
import type { CoverOptions, Format } from "./format.ts";

const alphabet = new Alphabet([...range(0xfe00, 0xfe0f), ...range(0xe0100, 0xe01ef)]);
const radix = new Radix(alphabet, 8);

function isCovers(text: string, at: number): boolean {
  if (at === 0 || alphabet.has(codePointBefore(text, at))) return false;
  if (text[at] === "\ufe0f" && followsTextEmoji(text, at)) return true;
  return !alphabet.hasRun(text, at, 2) && choosesGlyph(text, at);
}

function createReader(sink: Sink, ledger?: Ledger): Reader {
  const digits = new DigitReader(radix);
  const reader = {
    density: 1,
    found: false,
    read(source: Source, from: number, until: number): void {
      const { text } = source;
      for (
        let at = alphabet.seek(text, from, until);
        at < until;
        at = alphabet.seek(text, at, until)
      ) {
        const start = at;
        if (isCovers(text, at)) {
          at = alphabet.skip(text, at, 1);
          continue;
        }
        at = digits.read(source, at, until, sink);
        reader.found = true;
        ledger?.add(start, at);
        ledger?.close(sink);
      }
    },
    finish: () => undefined,
  };
  return reader;
}

const shared = bytesAfterCover("selectors", radix, createReader);

/** `selectors` in the shape that all formats share. */
export const format: Format<CoverOptions> = defineFormat({
  ...shared,
  origin: "Paul Butler",
  bytesPerByte: [4, 4],
});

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
  return toStream(shared.encoder(options));
}

/** {@link decode} as a stream, from UTF-8 to bytes. */
export function decodeStream(): ByteStream {
  return toStream(shared.decoder());
}
