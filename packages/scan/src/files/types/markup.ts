// Extracts the text from a document's XML. This is needed because a word processor can split one
// payload across several elements.
import { codePointOfEscape, ESCAPES, unescaped } from "@zalgo/formats/internal";
import type { TextType } from "./type.ts";

// A tag that could hide something in an attribute does not match, so it is kept and scanned.
const TAG = String.raw`<(?:(?!_x(?!00[0-7])[\da-fA-F]{4}_)[^<>&\p{DI}\p{Mn}\p{Me}]){0,9999}>`;
/** `_x200B_` is how Office escapes a character. */
const MARKUP = String.raw`${TAG}|${ESCAPES.references}|_x[\da-fA-F]{4}_`;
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

function textOf(markup: string, keepsEscapes: boolean): string | undefined {
  if (markup.startsWith("<"))
    return keepsEscapes && ESCAPE.test(markup) ? undefined : textOfTag(markup);
  const codePoint = codePointOfEscape(markup);
  return codePoint === undefined ? undefined : String.fromCodePoint(codePoint);
}

/** XML and HTML inside a document or an email. A file of its own is source code, which keeps its tags. */
export const markup: TextType = {
  name: "markup",
  recognizes: ({ name, start, isInside }) =>
    isInside &&
    (/\.(?:xml|[xs]?html?|xht|svg|rels|opf|ncx|vml)$/i.test(name) ||
      /^\s*<(?:\?xml |!doctype html|html[ >])/i.test(start(128))),
  show(source, { also = [] }) {
    const keepsEscapes = also.includes("escaped");
    const pattern = new RegExp(MARKUP, "gu");
    return {
      texts: [
        unescaped(source, { pattern, characterOf: ([match]) => textOf(match, keepsEscapes) }),
      ],
    };
  },
};
