// Which invisible characters real writing needs.
import { codePointBefore, widthOf } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";
import {
  addSpan,
  characterClass,
  choosesGlyph,
  marksWordBreaks,
  usesJoiners,
} from "@zalgo/formats/internal";
import { codePointAt } from "./characters.ts";

const isPictograph = characterClass("\\p{Extended_Pictographic}\\p{Emoji_Modifier}");
const isMongolian = characterClass("\\p{scx=Mong}");
const isHangul = characterClass("\\p{scx=Hang}");
const isSelector = characterClass("\\p{Variation_Selector}");
const isBidiControl = characterClass("\\p{Bidi_Control}");

/** Translators' keyboards and tools double their joiners and spaces, but not this often. */
const LONGEST_HONEST_RUN = 6;

function isNeeded(
  text: string,
  index: number,
  { start, end }: Span,
  isRightToLeft: (index: number) => boolean,
): boolean {
  const char = text.codePointAt(index)!;
  const [before, after] = [codePointBefore(text, start), codePointAt(text, end)];
  const isBeside = (test: (codePoint: number) => boolean): boolean => test(before) || test(after);
  const length = end - start;
  if (char === 0xfeff) return index === 0;
  if (char >= 0x180b && char <= 0x180f) return index - start < 2 && isBeside(isMongolian);
  if (isSelector(char)) return index === start && choosesGlyph(text, index);
  if (length > LONGEST_HONEST_RUN) return false;
  switch (char) {
    case 0xad:
      return length <= 2;
    case 0x200b:
      return isBeside(marksWordBreaks);
    case 0x200c:
      return isBeside(usesJoiners);
    case 0x200d:
      return (
        isBeside(usesJoiners) ||
        (length <= 2 && index + 1 === end && isPictograph(before) && isPictograph(after))
      );
    case 0x115f:
    case 0x1160:
      return length <= 2 && isBeside(isHangul);
    default:
      return isBidiControl(char) && isRightToLeft(index);
  }
}

/** The characters in a run of invisible ones that the writing does not need. */
export function needless(
  text: string,
  run: Span,
  isRightToLeft: (index: number) => boolean,
): Span[] {
  const spans: Span[] = [];
  let at = run.start;
  for (let end; at < Math.min(run.end, run.start + LONGEST_HONEST_RUN); at = end) {
    end = at + widthOf(text.codePointAt(at)!);
    if (!isNeeded(text, at, run, isRightToLeft)) addSpan(spans, at, end);
  }
  if (at < run.end) addSpan(spans, at, run.end);
  return spans;
}
