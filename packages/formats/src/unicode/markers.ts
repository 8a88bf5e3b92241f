// Some writers announce a run of selectors or tags with one zero-width character, as C2PA's text
// manifest does with U+FEFF.
import type { Span } from "../format.ts";
import { LineDirections } from "./direction.ts";
import { familyOf } from "./families.ts";
import { Need, needOf } from "./needs.ts";

/** A marker stands alone. At the very start of a text, U+FEFF is a byte order mark instead. */
const MARKER =
  /(?<![\u200b-\u200f\u202a-\u202e\u2060-\u206f\ufeff])(?:[\u200b-\u200d\u2060]|(?!^)\ufeff)/y;

/** Returns whether the character before `data` is such a marker, and not part of the writing. */
export function followsMarker(text: string, data: Span): boolean {
  const start = (MARKER.lastIndex = data.start - 1);
  return (
    ["selectors", "tags"].includes(familyOf(text.codePointAt(data.start)!)) &&
    MARKER.test(text) &&
    needOf(text, start, { start, end: data.end }, new LineDirections(text)) !== Need.sure
  );
}
