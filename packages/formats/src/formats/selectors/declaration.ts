import { codePointBefore, widthOf } from "@zalgo/common/internal";
import { range } from "../../engine/alphabet.ts";
import { type Declaration } from "../../engine/plain.ts";
import { ESTABLISHED } from "../../reader/score/bits.ts";
import { choosesGlyph, followsTextEmoji, isSelector } from "../../unicode/scripts.ts";

function coverUnitsAt(text: string, at: number): number {
  if (at === 0 || isSelector(codePointBefore(text, at))) return 0;
  if (text[at] === "\ufe0f" && followsTextEmoji(text, at)) return 1;
  const width = widthOf(text.codePointAt(at)!);
  return !isSelector(text.codePointAt(at + width) ?? -1) && choosesGlyph(text, at) ? width : 0;
}

/** The declaration from which the encoder, decoder and detection of `selectors` are derived. */
export const declaration: Declaration = {
  name: "selectors",
  origin: "Paul Butler",
  carries: "bytes",
  bytesPerByte: [4, 4],
  headStart: ESTABLISHED,
  notation: {
    digits: [...range(0xfe00, 0xfe0f), ...range(0xe0100, 0xe01ef)],
    unit: "byte",
    width: 1,
  },
  shortest: 1,
  coverUnitsAt,
};
