import { checkString, fromUtf8, toBytes, toText } from "@zalgo/common/internal";
import { Alphabet, range } from "./engine/alphabet.ts";
import { attach, COVER } from "./engine/cover.ts";
import { defineFormat, joinText } from "./engine/define.ts";
import { unspellable } from "./engine/problems.ts";
import { Radix } from "./engine/radix.ts";
import { sourceOf } from "./engine/reader.ts";
import { byteRunReader, payloadAt, readRuns } from "./engine/runs.ts";
import { flagTagsAt } from "./engine/writing.ts";
import type { CoverOptions, Format, Payload } from "./format.ts";

const OPEN = "\u{e0001}";
const CLOSE = "\u{e007f}";
const alphabet = new Alphabet(range(0xe0000, 0xe007f));
/** Without the closing tag, so that a run stops there. */
const radix = new Radix(new Alphabet(range(0xe0000, 0xe007e)), 8);

/** The options of {@link encode}. */
export interface TagsOptions extends CoverOptions {
  /** Open the run with U+E0001, and close it with U+E007F. */
  readonly framed?: boolean | undefined;
}

function find(text: string): Payload<string>[] {
  checkString(text);
  const readRun = byteRunReader(sourceOf(text));
  return readRuns(text, {
    alphabet,
    shortest: 1,
    coversPart: (start) => (text.startsWith(CLOSE, start) ? CLOSE.length : flagTagsAt(text, start)),
    read(start) {
      const { bytes, end } = readRun(
        radix,
        text.startsWith(OPEN, start) ? start + OPEN.length : start,
      );
      return [
        payloadAt(fromUtf8(bytes), start, text.startsWith(CLOSE, end) ? end + CLOSE.length : end),
      ];
    },
  });
}

/** Writes each ASCII character as its tag character. */
export function encode(
  data: string | Uint8Array,
  { cover = "", framed = false }: TagsOptions = {},
): string {
  const text = toText(data);
  // The tags for DEL, and for U+0001 in first place, would be read as the frame.
  const index = text.charCodeAt(0) === 1 && !framed ? 0 : text.search(/[^\0-~]/);
  if (index >= 0) throw unspellable("tags", text, index);
  return attach(
    find,
    cover,
    framed ? radix.write(toBytes(text), OPEN, CLOSE) : radix.write(toBytes(text)),
  );
}

/** Reads the tag characters in `text`, but for those of real flags. */
export function decode(text: string): string {
  return joinText("tags", find(text));
}

/** `tags` in the shape that all formats share. */
export const format: Format<TagsOptions> = defineFormat({
  name: "tags",
  origin: "Unicode's tag characters",
  carries: "ascii",
  bytesPerByte: [4, 4],
  visible: false,
  checksum: false,
  survivesNormalization: true,
  options: [
    COVER,
    {
      name: "framed",
      description: "add the opening and the closing tag",
      type: "boolean",
      only: "encode",
    },
  ],
  alphabet,
  encode,
  find,
});
