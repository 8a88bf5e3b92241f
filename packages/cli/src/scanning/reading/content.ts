// Finds what is hidden in one file.
import { createHash } from "node:crypto";
import {
  blocks,
  examine,
  type ByteSource,
  type Examined,
  type Extent,
} from "@zalgo/carriers/files";
import { lastStartingBy, tryUtf8 } from "@zalgo/common/internal";
import {
  previewPayload,
  WindowScanner,
  type AnyCheck,
  type DescribedFinding,
  type Window,
  type WindowOptions,
} from "@zalgo/scan";
import { documentText, placedInXml } from "./document-text.ts";
import { textChunks } from "./png-text.ts";
import { CARRIED, type FileOptions } from "../settings/settings.ts";
import { hasSuspectBytes, piecesOf, viewsOf, type View } from "./views.ts";

/** A file with its detected type. */
export interface Content {
  readonly file: ByteSource;
  readonly options: FileOptions;
  readonly carrier: Examined | undefined;
  readonly views: readonly View[];
  /** Set if the bytes are a file name, or the XML of a document. */
  readonly role?: "name" | "document" | undefined;
}

/** Detects whether a file is a carrier, and in which encodings it could be text. */
export function contentOf(file: ByteSource, options: FileOptions): Content {
  const carrier = examine(file);
  return { file, options, carrier, views: viewsOf(file, carrier !== undefined) };
}

/** Returns whether a file is neither text nor an intact carrier. */
export function isBinary({ carrier, views }: Content): boolean {
  return !(carrier && !carrier.fault) && !views.some(({ readsAsText }) => readsAsText);
}

/** Scans a text that is given in pieces, and yields its windows. */
export function* windowsOf(
  pieces: Iterable<string>,
  options: WindowOptions<AnyCheck>,
): Generator<Window> {
  const scanner = new WindowScanner(options);
  for (const piece of pieces) yield* scanner.write(piece);
  yield* scanner.end();
}

/**
 * Binary files contain character tables, which decode to payloads that count up or repeat one byte.
 * This rejects those.
 */
function isMessage({ payload, encrypted }: DescribedFinding): boolean {
  if (!payload) return encrypted === true;
  const head = payload.subarray(0, 256);
  const steps = head.filter((byte, i) => byte > head[i - 1]!).length;
  const isText = /^[^\p{Cc}]{6}/u.test(tryUtf8(payload)?.replace(/\s/g, " ") ?? "");
  return isText && new Set(head).size > 3 && (steps < 0.8 * head.length || head.length < 8);
}

/** Returns whether `options` ask for more than marks and invisible characters in a text. */
function seeksVisible({ all, also }: FileOptions): boolean {
  return all === true || also.some((extra) => extra !== "trailing" && extra !== "archives");
}

/** Returns whether a view's raw bytes prove that it hides nothing. */
function hidesNothing({ file, options }: Content, view: View): boolean {
  return (
    view.name === "utf-8" && !(seeksVisible(options) && view.readsAsText) && !hasSuspectBytes(file)
  );
}

/**
 * Returns whether a quick look at a file's bytes proves that it is clean. False means that it needs
 * a full scan.
 */
export function isCleanByBytes(content: Content): boolean {
  return !content.carrier && content.views.every((view) => hidesNothing(content, view));
}

/** Yields the windows of one view of a file, or none if its bytes prove that it hides nothing. */
export function* windowsInView(
  content: Content,
  view: View,
  longestPayload?: number,
): Generator<Window> {
  if (hidesNothing(content, view)) return;
  const { file, options } = content;
  const own = view.readsAsText
    ? { ...options, longestPayload }
    : { excludeFormats: options.excludeFormats };
  yield* windowsOf(piecesOf(file, view), own);
}

/**
 * Yields the findings in one view of a file. A payload longer than `longestPayload` gets only a
 * preview.
 */
export function* findingsInView(
  content: Content,
  view: View,
  longestPayload?: number,
): Generator<DescribedFinding> {
  for (const { findings } of windowsInView(content, view, longestPayload))
    yield* view.readsAsText ? findings : findings.filter(isMessage);
}

/**
 * Returns the position fields for a finding in binary data. Offsets count bytes, and the excerpt is
 * a hash because the data may be huge.
 */
function inBytes(
  { start, end }: Extent,
  data: Iterable<Uint8Array>,
): Omit<DescribedFinding, "kind" | "preview"> {
  const hash = createHash("sha256");
  for (const block of data) hash.update(block);
  return { start, end, line: 1, column: 1, endLine: 1, endColumn: 1, excerpt: hash.digest("hex") };
}

/** Yields the findings in the structure of a PDF, PNG or JPEG, if the options ask for them. */
function* findingsInCarrier({ file, options, carrier }: Content): Generator<DescribedFinding> {
  const { carried, remains, trailing } = carrier ?? {};
  const named = { kind: "payload", format: CARRIED } as const;
  if (carried && options.looksInCarriers)
    yield {
      ...named,
      ...inBytes(carried, carried.payload()),
      preview: previewPayload(carried.head, carried.length),
    };
  if (remains && options.looksInCarriers)
    yield {
      ...named,
      ...inBytes(remains, blocks(file, remains.start)),
      preview: `in a damaged file, beginning ${previewPayload(remains.head.subarray(0, 40))}`,
    };
  if (trailing && options.also.includes("trailing")) {
    const { start, end } = trailing;
    yield {
      kind: "trailing",
      ...inBytes(trailing, blocks(file, start)),
      preview: previewPayload(file.read(start, start + 256), end - start),
    };
  }
}

/**
 * Yields the findings in the text chunks of a PNG. Each has the byte range of its chunk. A chunk that
 * is not compressed has also been searched as raw bytes, and `reported` are the previews from that.
 */
export function* findingsInPngText(
  { file, carrier, options }: Content,
  reported = new Set<string>(),
): Generator<DescribedFinding> {
  if (carrier?.type !== "png") return;
  // Strays are not reported in metadata, because every XMP packet has U+FEFF in its header.
  const own = { ...options, strict: false, all: false, also: [] };
  for (const { text, chunk, isCompressed } of textChunks(file))
    for (const { findings } of windowsOf([text], own))
      for (const finding of findings.filter(
        ({ preview }) => isCompressed || !reported.has(preview),
      ))
        yield { ...finding, ...inBytes(chunk, []), excerpt: finding.excerpt };
}

function* findingsInDocument(
  content: Content,
  view: View,
  longestPayload?: number,
): Generator<DescribedFinding> {
  const { file, options } = content;
  const windows = windowsOf(documentText(piecesOf(file, view)), { ...options, longestPayload });
  const inText = placedInXml(
    piecesOf(file, view),
    Array.from(windows, ({ findings }) => findings).flat(),
  );
  yield* inText;
  if (!seeksVisible(options)) return;
  // The optional checks also apply to the tags, which the text leaves out.
  for (const finding of findingsInView(content, view, 0)) {
    const before = inText[lastStartingBy(inText, finding.end - 1, ({ start }) => start)];
    const isNew = !before || before.end <= finding.start;
    if (isNew && options.also.some((extra) => extra === finding.kind)) yield finding;
  }
}

/** Yields all findings in a file. */
export function* findingsIn(
  content: Content,
  longestPayload?: number,
): Generator<DescribedFinding> {
  yield* findingsInCarrier(content);
  const previews = new Set<string>();
  for (const view of content.views) {
    const read =
      content.role === "document" && view.readsAsText ? findingsInDocument : findingsInView;
    for (const finding of read(content, view, longestPayload)) {
      if (content.carrier) previews.add(finding.preview);
      yield finding;
    }
  }
  yield* findingsInPngText(content, previews);
}

/** Returns whether a file has any finding. The scan stops at the first. */
export function hasFindings(content: Content): boolean {
  return !findingsIn(content, 0).next().done;
}
