// A file without what it hides.
import { blocks, type ByteSource } from "@zalgo/carriers/files";
import { DecodeError, ZalgoError } from "@zalgo/common";
import { convert, type Chunks } from "@zalgo/common/files/internal";
import { copyBytes, fromUtf8, holdingBack, saveAs, wholeUtf8Length } from "@zalgo/common/internal";
import { LiveScanner, type DescribedFinding, type Window } from "@zalgo/scan";
import { losslessBytes, losslessText } from "../io/lossless.ts";
import { archiveKind, archiveRefusal, isArchive } from "./archives/kind.ts";
import { findingsInPngText, findingsInView, windowsInView, type Content } from "./content.ts";
import type { FileOptions } from "./settings.ts";
import { piecesOf, startOfText, type View } from "./views.ts";

/** Told of a place that the user should look at after cleaning, and why. */
export type Warn = (place: { line: number; column: number }, warning: string) => void;

function uncleanable(reason: string, remedy: string): ZalgoError {
  return new ZalgoError({ code: "uncleanable", reason, remedy });
}

const JOINED =
  "a removal here joins two punctuation characters. In code, check that the meaning is the same.";
const TWO_SIGNS = /^[!-/:-@[-`{-~]{2}$/;

/** Makes a function that cleans the windows of one text in turn, and warns of what needs a look. */
function windowCleaner(warn: Warn): (window: Window) => string {
  let last = "";
  // A very long finding has windows of its own, so its two neighbours are in different ones.
  let long: DescribedFinding | undefined;
  return (window) => {
    const text = window.cleaned();
    if (long && TWO_SIGNS.test(last + text.charAt(0))) warn(long, JOINED);
    if (text !== "") [last, long] = [text.at(-1)!, undefined];
    if (window.original === "") long ??= window.findings[0];
    for (const finding of window.findings.filter(({ kind }) => kind === "lookalike"))
      warn(finding, `left the look-alike ${finding.preview}. Only you can say what it should be.`);
    for (const place of window.joins?.() ?? []) warn(place, JOINED);
    return text;
  };
}

/** Makes sure that writing the text of a view back would give the same bytes. */
function checkFaithful(file: ByteSource, view: View): void {
  let at = startOfText(file, view);
  for (const piece of piecesOf(file, view)) {
    const isSuspect = piece.includes("\ufffd");
    const length = view.name === "utf-8" ? Buffer.byteLength(piece) : 2 * piece.length;
    if (isSuspect && Buffer.compare(saveAs(piece, view), file.read(at, at + length)) !== 0) {
      // This throws the error that has the exact place.
      if (view.name === "utf-8") fromUtf8(file.read(at, at + length), at);
      const reason = "The UTF-16 text is damaged or cut short";
      throw new DecodeError({ code: "invalid-utf16", reason, remedy: "Save it again." }, at);
    }
    at += length;
  }
}

/** The rest of a scan that has met something to remove. */
interface Dirty {
  readonly view: View;
  /** How many bytes of text came before the first window that changes. */
  readonly cleanBytes: number;
  /** The cleaned text from that window on. */
  readonly rest: Iterable<string>;
}

/** Scans a view as far as the first window that changes, so that cleaning goes on with the same scan. */
function firstChange(content: Content, view: View, warn: Warn): Dirty | undefined {
  if (!view.readsAsText)
    return findingsInView(content, view, 0).next().done
      ? undefined
      : { view, cleanBytes: 0, rest: [] };
  const windows = windowsInView(content, view, 0);
  const cleanedOf = windowCleaner(warn);
  function* from(first: string): Generator<string> {
    yield first;
    for (const window of windows) yield cleanedOf(window);
  }
  let cleanBytes = 0;
  for (let next = windows.next(); !next.done; next = windows.next()) {
    const text = cleanedOf(next.value);
    if (text !== next.value.original) return { view, cleanBytes, rest: from(text) };
    cleanBytes += view.name === "utf-8" ? Buffer.byteLength(text) : 2 * text.length;
  }
  return undefined;
}

function* cleanedText(file: ByteSource, { view, cleanBytes, rest }: Dirty): Generator<Uint8Array> {
  checkFaithful(file, view);
  for (const block of blocks(file, 0, startOfText(file, view) + cleanBytes)) yield copyBytes(block);
  for (const text of rest) yield saveAs(text, view);
}

function cleanedCarrier({ file, carrier, options }: Content): Iterable<Uint8Array> | undefined {
  const { carried, remains, fault, trailing } = carrier ?? {};
  if (remains && options.looksInCarriers)
    throw uncleanable(
      `It holds a payload, but is damaged. ${fault!.reason}`,
      "Get a fresh copy of the file.",
    );
  const rest = carried && options.looksInCarriers ? carried.carrier() : undefined;
  if (!trailing || !options.also.includes("trailing")) return rest;
  const length = trailing.start - (rest ? lengthLost(file, carried!.carrier()) : 0);
  return cutTo(length, rest ?? blocks(file));
}

function lengthLost(file: ByteSource, rest: Iterable<Uint8Array>): number {
  let lost = file.length;
  for (const block of rest) lost -= block.length;
  return lost;
}

function* cutTo(length: number, all: Iterable<Uint8Array>): Generator<Uint8Array> {
  for (const block of all) {
    if (length > 0) yield block.subarray(0, length);
    length -= block.length;
  }
}

/** Whether offsets into a file are recorded in it, so that no character can be taken out. */
function hasOffsets({ file, carrier }: Content): boolean {
  return (
    carrier !== undefined &&
    losslessText(file.read(Math.max(0, file.length - 2048), file.length)).includes("startxref")
  );
}

/** The file without what it hides, or `undefined` if there is nothing to remove. */
export function cleaned(content: Content, warn: Warn): Iterable<Uint8Array> | undefined {
  const dirty = content.views.flatMap((view) => firstChange(content, view, warn) ?? []);
  const withoutCarried = cleanedCarrier(content);
  const hasPngText = !findingsInPngText(content).next().done;
  if (dirty.length === 0 && !hasPngText) return withoutCarried;
  if (isArchive(content.file)) throw archiveRefusal();
  if (
    hasPngText ||
    dirty.length > 1 ||
    !dirty[0]!.view.readsAsText ||
    withoutCarried ||
    hasOffsets(content)
  ) {
    const reason =
      "It hides something in its text, but is not plain text, so taking that out could break it";
    throw uncleanable(reason, "See zalgo scan, and make the file again from its source.");
  }
  return cleanedText(content.file, dirty[0]!);
}

/** Whether a pipe that begins with `head` is UTF-8 text, which can be cleaned as it comes. */
export function isPlainPipe(head: Uint8Array): boolean {
  return (
    !archiveKind(head) &&
    !/\0|%PDF|^[\udc80-\udcff]|^%P?D?$/u.test(losslessText(head.subarray(0, 8000)))
  );
}

/** UTF-8 without what it hides, as it comes. Bytes that are not UTF-8 are passed on as they are. */
export async function* cleanedLive(
  chunks: Chunks,
  options: FileOptions,
  warn: Warn,
): AsyncGenerator<Uint8Array> {
  const scanner = new LiveScanner({ ...options, longestPayload: 0 });
  const cleanedOf = windowCleaner(warn);
  const bytesOf = (windows: Iterable<Window>): Uint8Array =>
    losslessBytes(Array.from(windows, cleanedOf).join(""));
  for await (const chunk of convert(chunks, holdingBack(wholeUtf8Length)))
    yield bytesOf(scanner.write(losslessText(chunk)));
  yield bytesOf(scanner.end());
}
