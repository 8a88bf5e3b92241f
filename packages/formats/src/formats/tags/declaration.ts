import { Alphabet, range } from "../../engine/alphabet.ts";
import { RadixParser } from "../../engine/radix-parser.ts";
import { type Declaration } from "../../engine/plain.ts";
import { enclosed, parsingRuns } from "../../engine/runs.ts";
import { ESTABLISHED } from "../../reader/score/bits.ts";
import { flagTagsAt } from "../../unicode/scripts.ts";
import type { CoverOptions } from "../../format.ts";

/** The optional tag at the start of a run: U+E0001 LANGUAGE TAG. */
export const OPEN = "\u{e0001}";
/** The optional tag at the end of a run: U+E007F CANCEL TAG. */
export const CLOSE = "\u{e007f}";

/** The options of {@link encode}. */
export interface TagsOptions extends CoverOptions {
  /** Open the run with U+E0001, and close it with U+E007F. */
  readonly framed?: boolean | undefined;
}

const alphabet = new Alphabet(range(0xe0000, 0xe007f));

/**
 * How `tags` is decoded. The writer is in `index.ts`, so that a bundle with only `scan` omits it.
 */
export const declaration: Declaration<TagsOptions> = {
  name: "tags",
  origin: "Unicode's tag characters",
  carries: "ascii",
  bytesPerByte: [4, 4],
  headStart: ESTABLISHED,
  brackets: [OPEN, CLOSE],
  // DEL cannot be encoded, because its tag is the closing tag.
  notation: { digits: range(0xe0000, 0xe007e), unit: "byte", width: 1 },
  alphabet,
  parser: (codec) =>
    parsingRuns({
      alphabet,
      shortest: 1,
      coverUnitsAt: (text, at) =>
        text.startsWith(CLOSE, at) ? CLOSE.length : flagTagsAt(text, at),
      open: (result) => enclosed(new RadixParser(codec, result), OPEN, CLOSE),
    }),
};
