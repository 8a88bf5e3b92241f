// Finds the markers that chat assistants put around a citation. Their own page draws a link there,
// and a copied or streamed reply keeps the marker.
import type { Span } from "@zalgo/formats";
import { reaching, type Check } from "./check.ts";

/** An opening character, a name, and arguments. Icon fonts use the same characters, but not so. */
const OPENED = /^\ue200[a-z_]{2,32}(?:\ue202[^]{0,4000})?$/;
/** Matches an opening character whose name may still be incomplete. */
const OPENING = /^\ue200[a-z_]?$/;

/** Matches an opening or a closing character, with the text up to the next one. */
const PIECE = /[\ue200\ue201][^\ue200\ue201]*/g;

/** Returns the outermost markers in `text`, and the start of those that are not closed yet. */
function markersIn(text: string): { closed: Span[]; openFrom: number | undefined } {
  const closed: Span[] = [];
  // `own` is the text of a marker without the markers inside it.
  let open: { start: number; own: string }[] = [];
  for (const { 0: piece, index } of text.matchAll(PIECE)) {
    if (piece.startsWith("\ue200")) {
      open.push({ start: index, own: piece });
      continue;
    }
    const { start, own } = open.pop() ?? { start: index, own: "" };
    if (!OPENED.test(own)) {
      open = [];
      continue;
    }
    while ((closed.at(-1)?.start ?? -1) > start) closed.pop();
    closed.push({ start, end: index + 1 });
    if (open.length > 0) open.at(-1)!.own += piece.slice(1);
  }
  const lastBroken = open.findLastIndex(({ own }) => !OPENED.test(own) && !OPENING.test(own));
  return { closed, openFrom: open[lastBroken + 1]?.start };
}

/** The check `citations`. */
export const citations: Check = {
  suspect: "\\ue200",
  find: (text) => markersIn(text).closed.map((span) => ({ kind: "private-use", spans: [span] })),
  reach(text) {
    const { openFrom: start } = markersIn(text);
    return start === undefined ? [] : reaching([{ start, end: text.length }], 1);
  },
};
