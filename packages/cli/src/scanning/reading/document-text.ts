// Extracts the text from a document's XML. This is needed because a word processor can split one
// payload across several elements.
import type { ByteSource } from "@zalgo/carriers/files";
import { UNSEEN_ENTITIES, type Place } from "@zalgo/common/internal";
import type { DescribedFinding } from "@zalgo/scan";
import { asBuffer } from "../../io/lossless.ts";

/** Returns whether a file is XML or HTML, by its name or by how it starts. */
export function isMarkup(path: string, file: ByteSource): boolean {
  if (/\.(?:xml|[xs]?html?|xht|svg|rels|opf|ncx|vml)$/i.test(path)) return true;
  // Without its byte order mark and its zeros, UTF-16 looks like ASCII.
  const start = asBuffer(file.read(0, 128))
    .toString("latin1")
    .replace(/[^ -~]/g, "");
  return /^ *<(?:\?xml |!doctype html|html[ >])/i.test(start);
}

const LONGEST_TAG = 10_001;
// A tag that could hide something in an attribute does not match, so it is kept and scanned. HTML
// needs no semicolon after a number, and `_x200B_` is how Office escapes a character.
const MARKUP =
  /<(?:(?!_x(?!00[0-7])[\da-fA-F]{4}_)[^<>&\p{DI}\p{Mn}\p{Me}]){0,9999}>|&#([xX][\da-fA-F]+|\d+);?|_(x[\da-fA-F]{4})_|&(\w+);/gu;
/** The tags that end a paragraph, a cell or a line. */
const BREAK = /^<\/?(?:\w+:)?(?:p|h\d?|br|tab|line-break|si|c|tc|td|th|li|div|title)[\s/>]/;

function textFor(markup: string, numeric?: string, office?: string, name?: string): string {
  if (markup.startsWith("<")) return BREAK.test(markup) ? "\n" : "";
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

/** Removes the tags from the pieces of an XML text, and resolves its character references. */
export function* documentText(xml: Iterable<string>): Generator<string> {
  for (const piece of wholeMarkup(xml)) yield piece.replace(MARKUP, textFor);
}

/** Yields the pieces of `xml` in runs. `length` is that of a run's text, if the run is markup. */
function* runsOf(xml: Iterable<string>): Generator<[run: string, length?: number]> {
  for (const piece of wholeMarkup(xml)) {
    let at = 0;
    for (const { 0: markup, 1: numeric, 2: office, 3: name, index } of piece.matchAll(MARKUP)) {
      if (index > at) yield [piece.slice(at, index)];
      yield [markup, textFor(markup, numeric, office, name).length];
      at = index + markup.length;
    }
    yield [piece.slice(at)];
  }
}

/** Maps each of the sorted `indices` in the extracted text to its position in `xml`. */
function placesIn(xml: Iterable<string>, indices: readonly number[]): Map<number, Place> {
  const places = new Map<number, Place>();
  let [next, inText, index, line, column] = [0, 0, 0, 1, 1];
  function pass(text: string): void {
    for (let at = 0; at < text.length; at++) {
      if (text[at] === "\n") [line, column] = [line + 1, 1];
      else if ((text.charCodeAt(at) & 0xfc00) !== 0xdc00) column++;
    }
    index += text.length;
  }
  for (const [run, length] of runsOf(xml)) {
    if (next === indices.length) break;
    const end = inText + (length ?? run.length);
    let passed = 0;
    for (; indices[next]! < end; next++) {
      const offset = length === undefined ? indices[next]! - inText : 0;
      pass(run.slice(passed, (passed = offset)));
      places.set(indices[next]!, { index, line, column });
    }
    pass(run.slice(passed));
    inText = end;
  }
  for (const atEnd of indices.slice(next)) places.set(atEnd, { index, line, column });
  return places;
}

/** Converts the positions of `findings` from the extracted text to `xml`. */
export function placedInXml(
  xml: Iterable<string>,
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
