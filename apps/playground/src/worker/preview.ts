import {
  characterStart,
  describe,
  isLowSurrogate,
  printable,
  toBytes,
  tryUtf8,
  wholeUtf8Length,
  widthOf,
} from "@zalgo/common/internal";
import { downloadOf } from "./download.ts";
import { clusterEnds } from "./graphemes.ts";
import type { Span } from "@zalgo/formats";
import { counted, type Output, type PreviewPart } from "../shared/model.ts";

/**
 * The limits of a preview. Browsers are slow to lay out long text, and take quadratic time for a
 * pile of marks.
 */
const SHOWN = { units: 3000, marks: 200, pieces: 300, context: 160 };
const MOST_GRAPHEMES = 50_000;
/** A longer text reaches the page only as a Blob. */
const LONGEST_SENT = 2 ** 22;

/** Returns a range of `text`, without splitting a surrogate pair. */
export function excerpt(text: string, start: number, end: number): string {
  const boundary = (at: number): number => Math.max(0, characterStart(text, at));
  return text.slice(boundary(start), boundary(end));
}

const gap = (units: number): PreviewPart => ({ as: "gap", text: counted(units, "more character") });

/**
 * Previews plain text, with a label for each invisible character and with control characters
 * escaped.
 */
function withLabels(text: string): PreviewPart[] {
  return text.split(/(\p{DI})/u).flatMap((part, i): PreviewPart[] => {
    if (i % 2 === 1) return [{ as: "harmless", text: describe(part.codePointAt(0)!) }];
    return part === "" ? [] : [{ as: "text", text: printable(part, { multiline: true }) }];
  });
}

/** Previews the text between two marked spans, and omits its middle if it is long. */
function between(text: string, start: number, end: number, room: number): PreviewPart[] {
  if (end - start <= 2 * room) return withLabels(text.slice(start, end));
  return [
    ...withLabels(excerpt(text, start, start + room)),
    gap(end - start - 2 * room),
    ...withLabels(excerpt(text, end - room, end)),
  ];
}

/** Previews `text`, with each of the sorted `marked` spans replaced by its `piece`. */
export function annotated(
  text: string,
  marked: readonly (Span & { piece: PreviewPart })[],
): PreviewPart[] {
  const room = text.length <= SHOWN.units || marked.length === 0 ? SHOWN.units / 2 : SHOWN.context;
  const pieces: PreviewPart[] = [];
  let at = 0;
  for (const { start, end, piece } of marked) {
    if (pieces.length > SHOWN.pieces) return [...pieces, gap(text.length - at)];
    pieces.push(...between(text, at, start, room), piece);
    at = end;
  }
  return [...pieces, ...between(text, at, text.length, room)];
}

/** Previews the start of a text as it would normally be displayed, including its marks. */
export function asItLooks(text: string): PreviewPart[] {
  const head = excerpt(text, 0, SHOWN.units);
  const marks = [...head.matchAll(/\p{M}/gu)];
  const shown = head.slice(0, marks[SHOWN.marks]?.index);
  const piece: PreviewPart = {
    as: "text",
    text: printable(shown, { multiline: true, controlsOnly: true }),
  };
  return shown.length < text.length ? [piece, gap(text.length - shown.length)] : [piece];
}

function graphemes(text: string): string {
  let count = 0;
  for (const ends = clusterEnds(text); !ends.next().done;) {
    if (++count > MOST_GRAPHEMES) return `over ${counted(MOST_GRAPHEMES, "grapheme")}`;
  }
  return counted(count, "grapheme");
}

/** Creates the output for a text. */
export function textOutput(
  text: string,
  preview: readonly PreviewPart[] = annotated(text, []),
): Output {
  const blob = new Blob([toBytes(text) as BlobPart]);
  let characters = text.length;
  for (let at = 0; at < text.length; at++) if (isLowSurrogate(text.charCodeAt(at))) characters--;
  const sizes = [counted(blob.size, "byte"), counted(characters, "code point"), graphemes(text)];
  return {
    blob,
    extension: "txt",
    text: text.length <= LONGEST_SENT ? text : blob,
    preview,
    sizes,
  };
}

/** Creates the output for bytes, which are shown as text if they are valid UTF-8. */
export async function bytesOutput(bytes: Uint8Array, describedAs?: string): Promise<Output> {
  const download = await downloadOf(bytes);
  const text = describedAs === undefined ? tryUtf8(bytes) : undefined;
  if (text !== undefined) return { ...textOutput(text), ...download };
  const head = bytes.subarray(0, wholeUtf8Length(bytes.subarray(0, SHOWN.context)));
  const preview: PreviewPart[] = [{ as: "text", text: describedAs ?? printable(head) }];
  return { ...download, text: undefined, preview, sizes: [counted(bytes.length, "byte")] };
}

/** The most spans that are labelled in a preview. */
export const MOST_MARKED = 300;

function hiddenLabel(text: string, { start, end }: Span): PreviewPart {
  const width = widthOf(text.codePointAt(start)!);
  const count = Math.ceil((end - start) / width);
  return {
    as: "hidden",
    text: count === 1 ? describe(text.codePointAt(start)!) : `${count.toLocaleString("en")} hidden`,
  };
}

/** Previews `text`, with a label in place of each of `spans`. */
export const labelled = (text: string, spans: readonly Span[]): PreviewPart[] =>
  annotated(
    text,
    spans.slice(0, MOST_MARKED + 1).map((span) => ({ ...span, piece: hiddenLabel(text, span) })),
  );
