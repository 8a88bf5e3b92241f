import { fromUtf8 } from "@zalgo/common/internal";
import { Alphabet, range } from "../engine/alphabet.ts";
import { NumeralParser } from "../engine/numeral-parser.ts";
import type { Numerals } from "../engine/numerals.ts";
import { definePlain, writingNumbers } from "../engine/plain.ts";
import { unspellable } from "../engine/problems.ts";
import { parsingRuns, type RunParser } from "../engine/runs.ts";
import { flagTagsAt } from "../engine/scripts.ts";
import type { Sink } from "../engine/sink.ts";
import type { CoverOptions, Format } from "../format.ts";

const OPEN = "\u{e0001}";
const CLOSE = "\u{e007f}";

/** The options of {@link encode}. */
export interface TagsOptions extends CoverOptions {
  /** Open the run with U+E0001, and close it with U+E007F. */
  readonly framed?: boolean | undefined;
}

/** Reads a run that may begin with the opening tag, and ends at a closing one. */
function runParser(numerals: Numerals, sink: Sink): RunParser {
  const digits = new NumeralParser(numerals, sink);
  let stage: "opening" | "digits" | "closed" = "opening";
  return {
    read(source, from, until) {
      if (stage === "closed") return from;
      const isOpened = stage === "opening" && source.text.startsWith(OPEN, from);
      const end = digits.read(source, isOpened ? from + OPEN.length : from, until);
      stage = end < until && source.text.startsWith(CLOSE, end) ? "closed" : "digits";
      return stage === "closed" ? end + CLOSE.length : end;
    },
    end: () => undefined,
  };
}

const alphabet = new Alphabet(range(0xe0000, 0xe007f));

/** `tags` in the shape that all formats share. */
export const format: Format<TagsOptions> = definePlain<TagsOptions>({
  name: "tags",
  origin: "Unicode's tag characters",
  carries: "ascii",
  bytesPerByte: [4, 4],
  options: [
    {
      name: "framed",
      description: "add the opening and the closing tag",
      type: "boolean",
      only: "encode",
    },
  ],
  // The tag for DEL is the closing one.
  notation: { digits: range(0xe0000, 0xe007e), unit: "byte", width: 1 },
  alphabet,
  refuses: /[^\0-~]/,
  parser: (numerals) =>
    parsingRuns({
      alphabet,
      shortest: 1,
      coversPart: (text, at) => (text.startsWith(CLOSE, at) ? CLOSE.length : flagTagsAt(text, at)),
      open: (sink) => runParser(numerals, sink),
    }),
  writer(numerals, options) {
    if (options?.framed) return writingNumbers(numerals, OPEN, CLOSE);
    const writer = writingNumbers(numerals);
    let isFirst = true;
    return {
      ...writer,
      write(text: string) {
        // The tag for U+0001 in first place would be read as the opening one.
        if (isFirst && text.startsWith("\x01")) throw unspellable("tags", text, 0);
        isFirst &&= text === "";
        return writer.write(text);
      },
    };
  },
});

/** Writes each ASCII character as its tag character. */
export function encode(data: string | Uint8Array, { cover, framed }: TagsOptions = {}): string {
  return format.encode(data, { cover, framed });
}

/** Reads the tag characters in `text`, but for those of real flags. */
export function decode(text: string): string {
  return fromUtf8(format.decode(text));
}
