// Extracts the text from a document's XML. This is needed because a word processor can split one
// payload across several elements.
import type { Place } from "@zalgo/common/internal";
import type { DescribedFinding } from "@zalgo/scan";

/**
 * Returns whether `path` is one of the parts that hold the text of an Office, OpenDocument or EPUB
 * file.
 */
export function isDocumentPart(path: string): boolean {
  return /!(?:(?:word|xl|ppt)\/[^!]*\.xml|(?:content|styles)\.xml|[^!]*\.xhtml)$/.test(path);
}

// A tag that could hide something in an attribute does not match, so it is kept and scanned.
const MARKUP = /<[^<>&\p{DI}\p{Mn}]{0,9999}>|&#(x[\da-fA-F]{1,8}|\d{1,8});|_(x[\dA-F]{4})_/gu;
/** The tags that end a paragraph, a cell or a line. */
const BREAK = /^<\/?(?:\w+:)?(?:p|h\d?|br|tab|line-break|si|c|tc|td|th|li|div|title)[\s/>]/;

function textFor(markup: string, reference: string | undefined): string {
  if (reference === undefined) return BREAK.test(markup) ? "\n" : "";
  const codePoint = Number(`0${reference}`);
  return codePoint > 0x10ffff ? markup : String.fromCodePoint(codePoint);
}

/** Removes the tags from `xml`, and resolves its character references. */
export function documentText(xml: string): string {
  return xml.replace(MARKUP, (markup, numeric?: string, excel?: string) =>
    textFor(markup, numeric ?? excel),
  );
}

/** Maps each of the sorted `indices` in the extracted text to its position in `xml`. */
function placesIn(xml: string, indices: readonly number[]): Map<number, Place> {
  const places = new Map<number, Place>();
  const matches = xml.matchAll(MARKUP);
  let next = matches.next();
  let [shift, at, line, column] = [0, 0, 1, 1];
  for (const wanted of indices) {
    for (; !next.done; next = matches.next()) {
      const { 0: markup, 1: numeric, 2: excel, index } = next.value;
      const { length } = textFor(markup, numeric ?? excel);
      if (index + length > wanted + shift) break;
      shift += markup.length - length;
    }
    for (; at < wanted + shift; at++) {
      if (xml[at] === "\n") [line, column] = [line + 1, 1];
      else if ((xml.charCodeAt(at) & 0xfc00) !== 0xdc00) column++;
    }
    places.set(wanted, { index: at, line, column });
  }
  return places;
}

/** Converts the positions of `findings` from the extracted text to `xml`. */
export function placedInXml(
  xml: string,
  findings: readonly DescribedFinding[],
): DescribedFinding[] {
  const indices = findings.flatMap(({ start, end }) => [start, end]).sort((a, b) => a - b);
  const places = placesIn(xml, indices);
  return findings.map((finding) => {
    const [{ index: start, line, column }, last] = [
      places.get(finding.start)!,
      places.get(finding.end)!,
    ];
    return {
      ...finding,
      start,
      line,
      column,
      end: last.index,
      endLine: last.line,
      endColumn: last.column,
    };
  });
}
