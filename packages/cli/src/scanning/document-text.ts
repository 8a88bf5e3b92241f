// The text of a document's XML. A word processor may cut one payload into several runs with tags between them.
import type { Place } from "@zalgo/common/internal";
import type { DescribedFinding } from "@zalgo/scan";

/** Whether `path` is one of the parts that hold the text of an Office, OpenDocument or EPUB file. */
export function isDocumentPart(path: string): boolean {
  return /!(?:(?:word|xl|ppt)\/[^!]*\.xml|(?:content|styles)\.xml|[^!]*\.xhtml)$/.test(path);
}

// A tag that could hide something in an attribute does not match, so it stays and is scanned.
const MARKUP = /<[^<>&\p{DI}\p{Mn}]{0,9999}>|&#(x[\da-fA-F]{1,8}|\d{1,8});|_(x[\dA-F]{4})_/gu;
/** The tags that end a paragraph, a cell or a line. */
const BREAK = /^<\/?(?:\w+:)?(?:p|h\d?|br|tab|line-break|si|c|tc|td|th|li|div|title)[\s/>]/;

function textFor(markup: string, reference: string | undefined): string {
  if (reference === undefined) return BREAK.test(markup) ? "\n" : "";
  const codePoint = Number(`0${reference}`);
  return codePoint > 0x10ffff ? markup : String.fromCodePoint(codePoint);
}

/** `xml` without its tags, and with its character references resolved. */
export function documentText(xml: string): string {
  return xml.replace(MARKUP, (markup, numeric?: string, excel?: string) =>
    textFor(markup, numeric ?? excel),
  );
}

/** The place in `xml` of each of `indices`, which count in its text and are in order. */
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

/** `findings` in the text of `xml`, with their places in `xml` itself. */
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
