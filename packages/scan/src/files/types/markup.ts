// Extracts the text from a document's XML. This is needed because a word processor can split one
// payload across several elements.
import { UNSEEN_ENTITIES } from "@zalgo/common/internal";
import type { StreamOptions } from "../../streams/window.ts";
import type { Run, TextType } from "./type.ts";

const LONGEST_TAG = 10_001;
// A tag that could hide something in an attribute does not match, so it is kept and scanned. HTML
// needs no semicolon after a number, and `_x200B_` is how Office escapes a character.
const MARKUP =
  /<(?:(?!_x(?!00[0-7])[\da-fA-F]{4}_)[^<>&\p{DI}\p{Mn}\p{Me}]){0,9999}>|&#([xX][\da-fA-F]+|\d+);?|_(x[\da-fA-F]{4})_|&(\w+);/gu;
/** The tags that end a paragraph, a cell or a line. */
const BREAK = /^<\/?(?:\w+:)?(?:p|h\d?|br|cr|line-break|si|c|tc|td|th|li|div|title)[\s/>]/;
/** Word processors write some characters as elements. A `tab` with attributes only sets a tab stop. */
const CHARACTER =
  /^<(?:\w+:)?(?:(softHyphen)|(tab)|(noBreakHyphen))\s*\/?>|^<text:(?:(tab)\s|s(?:\s+text:c=["'](\d+)["'])?\s*\/?>)/;
/** A longer gap is reported in the same way, and the limit keeps a tiny tag from filling memory. */
const MOST_SPACES = 256;
/** With the check `escaped`, a tag that has an escape in an attribute is kept and scanned too. */
const ESCAPE = /%[c-fC-F]|\\[uUx]/;

function textOfTag(tag: string): string {
  const character = CHARACTER.exec(tag);
  if (!character) return BREAK.test(tag) ? "\n" : "";
  const [, softHyphen, tab, hyphen, odfTab, spaces = 1] = character;
  if (softHyphen ?? hyphen) return softHyphen ? "\xad" : "\u2011";
  return (tab ?? odfTab) ? "\t" : " ".repeat(Math.min(MOST_SPACES, Number(spaces)));
}

function textFor({ 0: markup, 1: numeric, 2: office, 3: name }: RegExpExecArray): string {
  if (markup.startsWith("<")) return textOfTag(markup);
  const codePoint = name === undefined ? Number(`0${numeric ?? office!}`) : UNSEEN_ENTITIES[name];
  return codePoint! <= 0x10ffff ? String.fromCodePoint(codePoint!) : markup;
}

/** Returns the last index at which `piece` can be cut without splitting a tag or a reference, or -1. */
function lastCutIn(piece: string): number {
  const opening = Math.max(piece.lastIndexOf("<"), piece.lastIndexOf("&"));
  for (let at = piece.length - 1; at > opening + LONGEST_TAG; at--)
    if (!/[\w#;]/.test(piece[at]!)) return at;
  return opening;
}

/** Regroups `pieces` so that each holds only whole tags and references. */
function* wholeMarkup(pieces: Iterable<string>): Generator<string> {
  let held = "";
  for (const piece of pieces) {
    const cut = lastCutIn(piece);
    if (cut >= 0) yield held + piece.slice(0, cut);
    held = cut >= 0 ? piece.slice(cut) : held + piece;
  }
  yield held;
}

function* runsOf(pieces: Iterable<string>, { also }: StreamOptions): Generator<Run> {
  const keepsEscapes = also?.includes("escaped");
  for (const piece of wholeMarkup(pieces)) {
    let at = 0;
    for (const match of piece.matchAll(MARKUP)) {
      if (keepsEscapes && ESCAPE.test(match[0])) continue;
      if (match.index > at) yield [piece.slice(at, match.index)];
      yield [match[0], textFor(match)];
      at = match.index + match[0].length;
    }
    yield [piece.slice(at)];
  }
}

/** XML and HTML inside a document or an email. A file of its own is source code, and is read as it is. */
export const markup: TextType = {
  name: "markup",
  recognizes: ({ name, start, isInside }) =>
    isInside &&
    (/\.(?:xml|[xs]?html?|xht|svg|rels|opf|ncx|vml)$/i.test(name) ||
      /^\s*<(?:\?xml |!doctype html|html[ >])/i.test(start(128))),
  mayHide: () => true,
  runsOf,
};
